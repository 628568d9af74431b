import type { AttributeList } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { linkBefore, linkLast, moveChildren, unlink, unlinkChildren } from '../tree/links.ts';
import { DataNode, ElementNode, NamedNode, RootNode } from '../tree/nodes.ts';
import type { ChildNode, Document, DocumentFragment, DocumentMode, Element, Node, ParentNode } from '../tree/types.ts';
import type { TreeSink } from './tree-sink.ts';

/** Builds Coppice's own tree. */
export class NodeSink implements TreeSink<Node> {
  /** The lists that `addAttributes` made, and so may extend without copying them each time. */
  #ownLists: Set<AttributeList> | undefined;
  readonly #scripting: boolean;

  constructor(scripting: boolean) {
    this.#scripting = scripting;
  }

  createRoot(kind: 'document' | 'fragment'): Node {
    return new RootNode(kind) as Document | DocumentFragment;
  }

  createElement(name: string, namespace: string, attributes: AttributeList): Element {
    const rare = name === 'noscript' && namespace === HTML_NAMESPACE ? { rawText: this.#scripting } : null;
    return new ElementNode(name, namespace, attributes, rare);
  }

  createComment(data: string): Node {
    return new DataNode('comment', data);
  }

  createInstruction(target: string, data: string): Node {
    return new NamedNode('instruction', target, data);
  }

  createDoctype(name: string, publicId: string, systemId: string): Node {
    return new NamedNode('doctype', name, '', publicId, systemId);
  }

  templateContent(template: Element): Node {
    return template.content as DocumentFragment;
  }

  append(parent: ParentNode, node: ChildNode): void {
    linkLast(parent, node);
  }

  appendText(parent: ParentNode, text: string): void {
    const last = parent.lastChild;
    if (last !== null && last.kind === 'text') last.data += text;
    else linkLast(parent, new DataNode('text', text));
  }

  insertBefore(reference: ChildNode, node: ChildNode): void {
    linkBefore(reference.parent as ParentNode, node, reference);
  }

  insertTextBefore(reference: ChildNode, text: string): void {
    const previous = reference.previousSibling;
    if (previous?.kind === 'text') previous.data += text;
    else this.insertBefore(reference, new DataNode('text', text));
  }

  hasParent(node: Node): boolean {
    return node.parent !== null;
  }

  remove(node: ChildNode): void {
    unlink(node);
  }

  moveChildren(from: ParentNode, to: ParentNode): void {
    moveChildren(from, to);
  }

  addAttributes(element: Element, attributes: AttributeList): void {
    this.#ownLists ??= new Set();
    if (!this.#ownLists.has(element.attributeList)) element.attributeList = element.attributeList.slice();
    this.#ownLists.add(element.attributeList);
    for (const item of attributes) (element.attributeList as string[]).push(item);
  }

  copyChildren(from: ParentNode, to: ParentNode): void {
    const copy = from.clone();
    unlinkChildren(to);
    moveChildren(copy, to);
  }

  setMode(root: Document, mode: DocumentMode): void {
    root.mode = mode;
  }
}
