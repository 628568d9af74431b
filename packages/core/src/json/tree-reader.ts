import { describeValue } from '../options.ts';
import { NO_ATTRIBUTES } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { linkLast } from '../tree/links.ts';
import { DataNode, ElementNode, NamedNode, RootNode } from '../tree/nodes.ts';
import type { ChildNode, DocumentMode, Element, Node, ParseError } from '../tree/types.ts';
import { expectArray, expectObject, handOn, listBranch, tupleBranch } from './branches.ts';
import { Branch, mismatch, Problem, type Settings, type Step } from './convert.ts';
import { nullableShape, objectShape, optionalShape } from './objects.ts';
import { boolean, enumeration, integer, string } from './scalars.ts';
import { Shape } from './shape.ts';
import { TREE_FORMAT, TREE_VERSION } from './tree-writer.ts';

/** The properties of the records of all kinds. Their shapes say which belong to which. */
interface NodeRecord {
  kind: Node['kind'];
  parent?: number;
  location?: Node['location'];
  name: string;
  data: string;
  target: string;
  publicId: string;
  systemId: string;
  namespace?: string | null;
  attributes?: [string, string][];
  prefixes?: [string, string][];
  xml?: boolean;
  rawText?: boolean;
  mode?: DocumentMode;
  encoding?: string;
  errors?: ParseError[];
}

function listOf(read: Step): Shape<unknown> {
  const step: Step = (json) => listBranch(expectArray(json), read);
  return new Shape(step, step);
}

function recordShapes(): Map<unknown, Shape<unknown>> {
  const start = { offset: integer, line: integer, column: integer };
  const range = { ...start, endOffset: integer, endLine: integer, endColumn: integer };
  const child = { kind: string, parent: optionalShape(integer), location: optionalShape(objectShape(range)) };
  const pairs = optionalShape(listOf((pair) => tupleBranch(pair, [string.read, string.read])));
  const elementLocation = objectShape({
    ...range,
    startTag: objectShape(range),
    endTag: nullableShape(objectShape(range)),
    attributes: listOf(objectShape({ ...range, name: string }).read),
  });
  const element = objectShape({
    ...child,
    location: optionalShape(elementLocation),
    name: string,
    namespace: nullableShape(optionalShape(string)),
    attributes: pairs,
    prefixes: pairs,
    xml: optionalShape(boolean),
    rawText: optionalShape(boolean),
  });
  const root = objectShape({
    kind: string,
    parent: optionalShape(integer),
    mode: optionalShape(enumeration(['no-quirks', 'limited-quirks', 'quirks'])),
    encoding: optionalShape(string),
    errors: optionalShape(listOf(objectShape({ ...range, code: string, message: string }).read)),
  });
  const data = objectShape({ ...child, data: string });
  return new Map([
    ['element', element],
    ['document', root],
    ['fragment', root],
    ['text', data],
    ['comment', data],
    ['cdata', data],
    ['instruction', objectShape({ ...child, target: string, data: string })],
    ['entity', objectShape({ ...child, name: string })],
    ['doctype', objectShape({ ...child, name: string, publicId: string, systemId: string })],
  ]);
}

function createElement(record: NodeRecord): Element {
  const { name, namespace = HTML_NAMESPACE, attributes = [], xml, prefixes, rawText } = record;
  if (attributes.length > 1 && new Map(attributes).size < attributes.length) {
    throw new Problem('invalid-tree', 'an attribute is there twice.', ['attributes']);
  }
  const element = new ElementNode(name, namespace, attributes.length === 0 ? NO_ATTRIBUTES : attributes.flat());
  if (xml) element.rare = { xml };
  if (prefixes) element.rare = { ...element.rare, prefixes: new Map(prefixes) };
  if (rawText !== undefined) element.rare = { ...element.rare, rawText };
  return element;
}

function createNode(record: NodeRecord): Node {
  const { kind, mode = 'no-quirks', encoding = null, errors = [] } = record;
  switch (kind) {
    case 'element':
      return createElement(record);
    case 'document':
    case 'fragment':
      return Object.assign(new RootNode(kind), { mode, encoding, errors }) as Node;
    case 'doctype':
      return new NamedNode(kind, record.name, '', record.publicId, record.systemId);
    case 'instruction':
      return new NamedNode(kind, record.target, record.data);
    case 'entity':
      return new NamedNode(kind, record.name);
    default:
      return new DataNode(kind, record.data) as Node;
  }
}

/** Puts a node into its parent, which must be among the `earlier` ones. */
function attach(node: Node, parentIndex: number | undefined, earlier: readonly Node[]): void {
  if (earlier.length === 0 && parentIndex === undefined) return;
  const parent = earlier[parentIndex ?? -1] as Node | undefined;
  if (parent?.kind !== 'element' && parent?.kind !== 'document' && parent?.kind !== 'fragment') {
    throw new Problem('invalid-tree', 'expected the index of an earlier node that can have children.', ['parent']);
  }
  if (node.kind === 'fragment' && parent.kind === 'element' && !parent.rare?.content) {
    node.host = parent;
    parent.rare = { ...parent.rare, content: node };
  } else if (node.kind === 'fragment' || node.kind === 'document') {
    throw new Problem('invalid-tree', `a ${node.kind} cannot stand here.`);
  } else linkLast(parent, node as ChildNode);
}

const STRICT: Settings = {};

let shapesByKind: Map<unknown, Shape<unknown>> | undefined;

/** Rebuilds a tree from its JSON form. Nothing in it is taken on trust, and the options do not loosen that. */
export const readTree: Step = (json) => {
  const { format, version, nodes: records } = expectObject(json);
  if (format !== TREE_FORMAT) throw mismatch(`"${TREE_FORMAT}"`, format, ['format']);
  if (version !== TREE_VERSION) {
    const message = `this release reads trees of version ${TREE_VERSION}, not ${describeValue(version)}.`;
    throw new Problem('unsupported-version', message, ['version']);
  }
  if (!Array.isArray(records) || records.length === 0) throw mismatch('at least one node', records, ['nodes']);
  shapesByKind ??= recordShapes();
  const shapes = shapesByKind;
  const nodes: Node[] = [];
  const add = (record: NodeRecord): void => {
    const node = createNode(record);
    node.location = record.location ?? null;
    attach(node, record.parent, nodes);
    nodes.push(node);
  };
  const readRecord: Step = (record) => {
    const { kind } = expectObject(record);
    const shape = shapes.get(kind);
    if (shape === undefined) throw mismatch('a kind of node', kind, ['kind']);
    return handOn(record, shape.read, (checked) => add(checked as NodeRecord));
  };
  return new Branch([['nodes', records, listOf(readRecord).read]], () => nodes[0], STRICT);
};
