import type { AttributeList } from '../standard/attributes.ts';
import type { DocumentMode } from '../tree/types.ts';

/**
 * What the parser builds a tree with. A handle stands for a node and may be any value: the parser only passes it back.
 * Attributes come as one list of name, value, name, value…, which the sink may keep but must not change.
 */
export interface TreeSink<Handle> {
  /** Starts the tree. If the encoding changes and the parse starts again, this is called again. */
  createRoot(kind: 'document' | 'fragment'): Handle;
  createElement(name: string, namespace: string, attributes: AttributeList): Handle;
  createComment(data: string): Handle;
  createInstruction(target: string, data: string): Handle;
  createDoctype(name: string, publicId: string, systemId: string): Handle;
  /** The node that holds a template's content. */
  templateContent(template: Handle): Handle;
  /** Makes `node`, which has no parent, the last child of `parent`. */
  append(parent: Handle, node: Handle): void;
  /** Adds text at the end of `parent`, joined to any text that is there. */
  appendText(parent: Handle, text: string): void;
  /** Puts `node`, which has no parent, before `reference`. */
  insertBefore(reference: Handle, node: Handle): void;
  /** Puts text before `reference`, joined to any text that is there. */
  insertTextBefore(reference: Handle, text: string): void;
  hasParent(node: Handle): boolean;
  /** Takes `node` out of its parent, if it has one. */
  remove(node: Handle): void;
  /** Moves all children of `from` to the end of `to`. */
  moveChildren(from: Handle, to: Handle): void;
  /** Gives `html` or `body` further attributes, none of which it had from the parser. */
  addAttributes(element: Handle, attributes: AttributeList): void;
  /** Replaces the children of `to` by deep copies of those of `from`. Without it, `selectedcontent` is not filled. */
  copyChildren?(from: Handle, to: Handle): void;
  setMode?(root: Handle, mode: DocumentMode): void;
}
