// The procedures of Nim's xmltree for which the tree has no name of its own. https://nim-lang.org/docs/xmltree.html

import {
  type Attribute,
  type ChildNode,
  CoppiceError,
  createDocumentFragment,
  type DocumentFragment,
  descendants,
  type Element,
  type Node,
  parseXml,
} from '@coppice/core';
import { type Attributes, isIterable, listAttributes } from './attributes.ts';
import { appendChildren, buildElement, type Child, flattenChildren, isNode } from './element.ts';
import { checkOptions, reject } from './errors.ts';

/** Attributes in the form that `element.attributes` gives and takes. */
export type XmlAttributes = readonly Pick<Attribute, 'name' | 'value'>[];

/** The declaration that starts a file. */
export const xmlHeader = '<?xml version="1.0" encoding="UTF-8" ?>\n';

const ESCAPES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };

const clientDataByNode = /* @__PURE__ */ new WeakMap<Node, unknown>();

function expectNode(caller: string, value: Node): Node {
  return isNode(value) ? value : reject(caller, 'a node', value);
}

function expectString(caller: string, value: string): string {
  return typeof value === 'string' ? value : reject(caller, 'a string', value);
}

function expectIndex(caller: string, value: number): number {
  return Number.isInteger(value) && value >= 0 ? value : reject(caller, 'a whole number from 0 up', value);
}

/** The node that holds the children of `node`: for a template, its content. */
function holder(caller: string, node: Node): Node {
  return (expectNode(caller, node) as Element).content ?? node;
}

function childAt(parent: Node, index: number): ChildNode | null {
  let found = parent.firstChild;
  for (let passed = 0; passed < index && found !== null; passed++) found = found.nextSibling;
  return found;
}

function toPairs(caller: string, attributes: Attributes | XmlAttributes): Attributes {
  if (typeof attributes !== 'object' || attributes === null) reject(caller, 'attributes', attributes);
  if (!isIterable(attributes)) return attributes;
  return Array.from(attributes as Iterable<unknown>, (item) => {
    const [name, value] = Array.isArray(item) ? item : [Object(item).name, Object(item).value];
    return typeof name === 'string' ? ([name, value] as const) : reject(caller, 'a name and a value', item);
  });
}

/** Makes an empty element without a namespace. */
export function newElement(tag: string): Element {
  return buildElement(null, tag, [], []);
}

/** Makes an element with children and attributes. */
export function newXmlTree(tag: string, children: Child, attributes: Attributes | XmlAttributes = []): Element {
  return buildElement(null, tag, toPairs('newXmlTree', attributes), [children]);
}

/** Makes nodes from XML that is already written. It must be well-formed, so that the output stays so. */
export function newVerbatimText(xml: string): DocumentFragment {
  const [wrapper] = parseXml(`<verbatim>${expectString('newVerbatimText', xml)}</verbatim>`).children;
  return appendChildren(createDocumentFragment(), wrapper.childNodes);
}

/** Converts an object, a `Map` or a `StringTable`. Assign the result to `element.attributes` to replace them all. */
export function toXmlAttributes(attributes: Attributes): XmlAttributes {
  return listAttributes('element', toPairs('toXmlAttributes', attributes));
}

/** The first child element with a name, or the child of any kind at an index. Null if there is none. */
export function child(node: Node, name: string): Element | null;
export function child(node: Node, index: number): ChildNode | null;
export function child(node: Node, key: string | number): ChildNode | null {
  const parent = holder('child', node);
  if (typeof key !== 'string') return childAt(parent, expectIndex('child', key));
  let found = parent.firstChild;
  while (found !== null && !(found.kind === 'element' && found.name === key)) found = found.nextSibling;
  return found;
}

/** The value of an attribute, or an empty string if the element lacks it. */
export function attr(element: Element, name: string): string {
  if (expectNode('attr', element).kind !== 'element') reject('attr', 'an element', `a node of kind ${element.kind}`);
  return element.getAttribute(name) ?? '';
}

/** All elements below `node` that have a name, in document order. */
export function findAll(node: Node, tag: string, options: { readonly caseInsensitive?: boolean } = {}): Element[] {
  checkOptions('findAll', options, { caseInsensitive: 'boolean' });
  const fold = (name: string): string => (options.caseInsensitive ? name.toLowerCase() : name);
  const wanted = fold(expectString('findAll', tag));
  const found: Element[] = [];
  for (const below of descendants(holder('findAll', node))) {
    if (below.kind === 'element' && fold(below.name) === wanted) found.push(below);
  }
  return found;
}

/** The text and CDATA of a node and all below it. An entity reference counts as its name. */
export function innerText(node: Node): string {
  let text = '';
  for (const part of [node, ...descendants(holder('innerText', node))]) {
    if (part.kind === 'text' || part.kind === 'cdata') text += part.data;
    else if (part.kind === 'entity') text += part.name;
  }
  return text;
}

/** Puts nodes or text before the child at `index`, or at the end if there are fewer children. */
export function insert(parent: Node, children: Child, index: number): void {
  const target = holder('insert', parent);
  let next = childAt(target, expectIndex('insert', index));
  for (const node of flattenChildren([children])) {
    if (node === next) next = next.nextSibling;
    else target.insertBefore(node, next);
  }
}

/** Takes out the child at `index`, or `count` children from there on, and returns them. */
export function deleteChild(parent: Node, index: number, count = 1): ChildNode[] {
  const removed: ChildNode[] = [];
  let next = childAt(holder('deleteChild', parent), expectIndex('deleteChild', index));
  for (expectIndex('deleteChild', count); removed.length < count; next = next.nextSibling) {
    if (next === null) {
      throw new CoppiceError(
        'index-out-of-range',
        `deleteChild: there is no child at index ${index + removed.length}.`,
      );
    }
    removed.push(next);
  }
  for (const node of removed) node.remove();
  return removed;
}

/** What `setClientData` has attached to a node, or undefined. */
export function clientData(node: Node): unknown {
  return clientDataByNode.get(expectNode('clientData', node));
}

/** Attaches any value to a node. It is neither written nor cloned, and lives as long as the node. */
export function setClientData(node: Node, data: unknown): void {
  clientDataByNode.set(expectNode('setClientData', node), data);
}

/** Escapes `&`, `<`, `>` and both quotes, for XML that is put together from strings. */
function escapeXml(text: string): string {
  return expectString('escape', text).replace(/[&<>"']/g, (character) => `&${ESCAPES[character]};`);
}

export { escapeXml as escape };
