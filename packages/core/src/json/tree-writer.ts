import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { Element, Node } from '../tree/types.ts';
import type { Json } from './convert.ts';

/** Names the JSON form of a tree. */
export const TREE_FORMAT = 'coppice-tree';

/** Grows with each change to that form. Every earlier version stays readable. */
export const TREE_VERSION = 1;

type NodeRecord = Record<string, Json>;

/** Copies the parser's plain data, so that the result shares nothing with the tree. */
function copyOf(data: object): Json {
  return JSON.parse(JSON.stringify(data));
}

function describeElement({ name, namespace, attributeList, rare }: Element, record: NodeRecord): void {
  record.name = name;
  if (namespace !== HTML_NAMESPACE) record.namespace = namespace;
  if (attributeList.length > 0) {
    record.attributes = Array.from({ length: attributeList.length / 2 }, (_, index) =>
      attributeList.slice(2 * index, 2 * index + 2),
    );
  }
  if (rare?.xml) record.xml = true;
  if (rare?.prefixes) record.prefixes = [...rare.prefixes];
  if (rare?.rawText !== undefined) record.rawText = rare.rawText;
}

function describe(node: Node, parent: number): NodeRecord {
  const record: NodeRecord = parent < 0 ? { kind: node.kind } : { kind: node.kind, parent };
  switch (node.kind) {
    case 'element':
      describeElement(node, record);
      break;
    case 'document':
    case 'fragment':
      if (node.mode !== 'no-quirks') record.mode = node.mode;
      if (node.encoding !== null) record.encoding = node.encoding;
      if (node.errors.length > 0) record.errors = copyOf(node.errors);
      break;
    case 'doctype':
      Object.assign(record, { name: node.name, publicId: node.publicId, systemId: node.systemId });
      break;
    case 'instruction':
      Object.assign(record, { target: node.target, data: node.data });
      break;
    case 'entity':
      record.name = node.name;
      break;
    default:
      record.data = node.data;
  }
  if (node.location !== null) record.location = copyOf(node.location);
  return record;
}

/** Lists `root` and all below it in document order. The list is flat, because `JSON.stringify` recurses. */
export function writeTree(root: Node): Json {
  const nodes: NodeRecord[] = [];
  const pending: [Node, number][] = [[root, -1]];
  for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
    const [node, parent] = entry;
    const index = nodes.push(describe(node, parent)) - 1;
    if (node !== root && node.nextSibling !== null) pending.push([node.nextSibling, parent]);
    if (node.firstChild !== null) pending.push([node.firstChild, index]);
    if (node.kind === 'element' && node.rare?.content?.firstChild) pending.push([node.rare.content, index]);
  }
  return { format: TREE_FORMAT, version: TREE_VERSION, nodes };
}
