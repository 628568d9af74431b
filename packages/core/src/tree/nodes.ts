import { checkOptions, invalidArgument } from '../options.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { type AttributeList, attributeIndex, attributeValue } from '../standard/attributes.ts';
import { foreignAttributeNamespace, HTML_NAMESPACE } from '../standard/namespaces.ts';
import { prefixOf } from '../standard/xml.ts';
import { hierarchyError, insertNodes } from './edit.ts';
import { outline } from './inspect.ts';
import { linkLast, unlink, unlinkChildren } from './links.ts';
import { isNode, nextNode } from './traverse.ts';
import type {
  Attribute,
  ChildNode,
  DocumentFragment,
  DocumentMode,
  Element,
  ElementLocation,
  Node,
  ParentNode,
  ParseError,
  RareData,
  SourceRange,
  Text,
} from './types.ts';

// Four classes serve the nine kinds, because V8 keeps property reads fast for up to four shapes.
// Each constructor assigns the shared fields itself and in one order, which gives them the same offsets.

/** Throws, in the name of `caller`, unless `value` is a string. */
export function expectString(caller: string, value: unknown): string {
  if (typeof value !== 'string') throw invalidArgument(caller, 'a string', value);
  return value;
}

function toNodes(caller: string, items: readonly (Node | string)[]): Node[] {
  return items.map((item) => {
    if (typeof item === 'string') return new DataNode('text', item) as Text;
    if (isNode(item)) return item;
    throw invalidArgument(caller, 'a node or a string', item);
  });
}

abstract class TreeNode {
  declare parent: ParentNode | null;
  declare previousSibling: ChildNode | null;
  declare nextSibling: ChildNode | null;
  abstract readonly firstChild: ChildNode | null;

  /** The node alone, without children. */
  abstract copy(): TreeNode;

  get childNodes(): ChildNode[] {
    const nodes: ChildNode[] = [];
    for (let child = this.firstChild; child !== null; child = child.nextSibling) nodes.push(child);
    return nodes;
  }

  get children(): Element[] {
    return this.childNodes.filter((child) => child.kind === 'element');
  }

  get textContent(): string {
    const root = asNode(this);
    if ('data' in root) return root.data;
    let text = '';
    for (let node = root.firstChild; node !== null; node = nextNode(node, root)) {
      if (node.kind === 'text' || node.kind === 'cdata') text += node.data;
    }
    return text;
  }

  set textContent(text: string) {
    const node = asNode(this);
    expectString('textContent', text);
    if ('data' in node) node.data = text;
    else {
      unlinkChildren(node as ParentNode);
      if (text !== '') this.append(text);
    }
  }

  append(...nodes: (Node | string)[]): void {
    insertNodes(asNode(this), toNodes('append', nodes), null);
  }

  prepend(...nodes: (Node | string)[]): void {
    insertNodes(asNode(this), toNodes('prepend', nodes), this.firstChild);
  }

  insertBefore<Inserted extends Node | string>(node: Inserted, reference: Node | null = null): Inserted {
    if (reference !== null && reference.parent !== asNode(this)) {
      throw hierarchyError('insertBefore: the reference is not a child of this node.');
    }
    insertNodes(asNode(this), toNodes('insertBefore', [node]), reference as ChildNode | null);
    return node;
  }

  replaceWith(...nodes: (Node | string)[]): void {
    const parent = this.parent;
    if (parent === null) throw hierarchyError('replaceWith: the node has no parent.');
    insertNodes(parent, toNodes('replaceWith', nodes), this.nextSibling);
    if (!nodes.includes(asNode(this))) this.remove();
  }

  remove(): void {
    unlink(asNode(this) as ChildNode);
  }

  clone(options?: { deep?: boolean }): this {
    checkOptions('clone', options, { deep: 'boolean' });
    return (options?.deep === false ? this.copy() : copyTree(asNode(this))) as this;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return outline(asNode(this));
  }
}

function asNode(node: TreeNode): Node {
  return node as unknown as Node;
}

function copyTree(root: Node): TreeNode {
  const copyOf = (node: Node): Node => asNode((node as unknown as TreeNode).copy());
  const result = copyOf(root);
  // Pairs of an original and its copy, whose children are still to be copied.
  const pending = [[root, result]];
  for (const [original, copy] of pending) {
    for (let child = original.firstChild; child !== null; child = child.nextSibling) {
      const childCopy = copyOf(child);
      linkLast(copy as ParentNode, childCopy as ChildNode);
      if (child.kind === 'element') pending.push([child, childCopy]);
    }
    const content = original.kind === 'element' && original.rare !== null && original.content;
    if (content) pending.push([content, (copy as Element).content as DocumentFragment]);
  }
  return result as unknown as TreeNode;
}

abstract class LeafNode extends TreeNode {
  declare location: SourceRange | null;

  get firstChild(): null {
    return null;
  }

  get lastChild(): null {
    return null;
  }
}

/** Text, a comment or a CDATA section. */
export class DataNode<Kind extends 'text' | 'comment' | 'cdata'> extends LeafNode {
  declare readonly kind: Kind;
  declare data: string;

  constructor(kind: Kind, data: string) {
    super();
    this.kind = kind;
    this.parent = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.location = null;
    this.data = data;
  }

  copy(): DataNode<Kind> {
    const copy = new DataNode(this.kind, this.data);
    copy.location = this.location;
    return copy;
  }
}

/** A doctype, a processing instruction or an entity reference. */
export class NamedNode<Kind extends 'doctype' | 'instruction' | 'entity'> extends LeafNode {
  declare readonly kind: Kind;
  declare name: string;
  declare data: string;
  declare publicId: string;
  declare systemId: string;

  constructor(kind: Kind, name: string, data = '', publicId = '', systemId = '') {
    super();
    this.kind = kind;
    this.parent = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.location = null;
    this.data = data;
    this.name = name;
    this.publicId = publicId;
    this.systemId = systemId;
  }

  get target(): string {
    return this.name;
  }

  set target(target: string) {
    this.name = target;
  }

  copy(): NamedNode<Kind> {
    const copy = new NamedNode(this.kind, this.name, this.data, this.publicId, this.systemId);
    copy.location = this.location;
    return copy;
  }
}

/** A document or a fragment. */
export class RootNode<Kind extends 'document' | 'fragment'> extends TreeNode {
  declare readonly kind: Kind;
  declare location: null;
  declare firstChild: ChildNode | null;
  declare lastChild: ChildNode | null;
  declare mode: DocumentMode;
  declare encoding: string | null;
  declare errors: readonly ParseError[];
  declare host: Element | null;

  constructor(kind: Kind, host: Element | null = null) {
    super();
    this.kind = kind;
    this.parent = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.location = null;
    this.firstChild = null;
    this.lastChild = null;
    this.mode = 'no-quirks';
    this.encoding = null;
    this.errors = [];
    this.host = host;
  }

  copy(): RootNode<Kind> {
    const { mode, encoding, errors } = this;
    return Object.assign(new RootNode(this.kind), { mode, encoding, errors });
  }
}

/** Whether HTML's rules hold for an element: it is in HTML's namespace, and is not from an XML document. */
export function followsHtmlRules(element: Element): boolean {
  return element.namespace === HTML_NAMESPACE && element.rare?.xml !== true;
}

function attributePrefix(name: string): string {
  return name === 'xmlns' ? name : prefixOf(name);
}

/** The namespace of an element's attribute. */
export function attributeNamespace(element: Element, name: string): string | null {
  const declared = element.rare?.prefixes?.get(attributePrefix(name));
  return declared ?? (followsHtmlRules(element) ? null : foreignAttributeNamespace(name));
}

function attributeName(caller: string, element: Element, name: string): string {
  return /[A-Z]/.test(expectString(caller, name)) && followsHtmlRules(element) ? asciiLowercase(name) : name;
}

/** An element. */
export class ElementNode extends TreeNode implements Element {
  declare readonly kind: 'element';
  declare location: ElementLocation | null;
  declare firstChild: ChildNode | null;
  declare lastChild: ChildNode | null;
  declare name: string;
  declare namespace: string | null;
  declare attributeList: AttributeList;
  declare rare: RareData | null;

  constructor(name: string, namespace: string | null, attributeList: AttributeList, rare: RareData | null = null) {
    super();
    this.kind = 'element';
    this.parent = null;
    this.previousSibling = null;
    this.nextSibling = null;
    this.location = null;
    this.firstChild = null;
    this.lastChild = null;
    this.name = name;
    this.namespace = namespace;
    this.attributeList = attributeList;
    this.rare = rare;
  }

  get localName(): string {
    return this.rare?.xml ? this.name.slice(this.name.indexOf(':') + 1) : this.name;
  }

  get content(): DocumentFragment | null {
    if (this.name !== 'template' || !followsHtmlRules(this)) return null;
    // Rare data may be shared between elements, so it is replaced rather than changed.
    if (!this.rare?.content) this.rare = { ...this.rare, content: new RootNode('fragment', this) };
    return this.rare.content as DocumentFragment;
  }

  get attributes(): readonly Attribute[] {
    const list = this.attributeList;
    const attributes: Attribute[] = [];
    for (let index = 0; index < list.length; index += 2) {
      attributes.push({ name: list[index], value: list[index + 1], namespace: attributeNamespace(this, list[index]) });
    }
    return attributes;
  }

  set attributes(attributes: Iterable<{ name: string; value: string; namespace?: string | null }>) {
    const list: string[] = [];
    // A map costs more than searching the first names does, so it holds only the places of the later ones.
    let later: Map<string, number> | undefined;
    let prefixes: Map<string, string> | undefined;
    for (const { name, value, namespace } of attributes) {
      const key = attributeName('attributes', this, name);
      let index = later?.get(key) ?? 0;
      while (index < list.length && list[index] !== key) index = index < 32 ? index + 2 : list.length;
      if (index > 32) later = (later ?? new Map()).set(key, index);
      list[index] = key;
      list[index + 1] = expectString('attributes', value);
      if (!namespace || !attributePrefix(name)) continue;
      prefixes ??= new Map(this.rare?.prefixes);
      prefixes.set(attributePrefix(name), namespace);
    }
    // A copy has no spare capacity.
    this.attributeList = list.slice();
    if (prefixes) this.rare = { ...this.rare, prefixes };
  }

  getAttribute(name: string): string | null {
    const list = this.attributeList;
    return attributeValue(list, name) ?? attributeValue(list, attributeName('getAttribute', this, name));
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  setAttribute(name: string, value: string): void {
    const key = attributeName('setAttribute', this, name);
    const list = this.attributeList.slice();
    const index = attributeIndex(list, key);
    list.splice(index < 0 ? list.length : index, 2, key, expectString('setAttribute', value));
    this.attributeList = list;
  }

  removeAttribute(name: string): void {
    const list = this.attributeList;
    const index = attributeIndex(list, attributeName('removeAttribute', this, name));
    if (index >= 0) this.attributeList = list.slice(0, index).concat(list.slice(index + 2));
  }

  copy(): ElementNode {
    const rare = this.rare?.content ? { ...this.rare, content: undefined } : this.rare;
    const copy = new ElementNode(this.name, this.namespace, this.attributeList, rare);
    copy.location = this.location;
    return copy;
  }
}
