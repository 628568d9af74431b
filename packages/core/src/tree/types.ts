import type { SourceRange } from '../errors.ts';
import type { AttributeList } from '../standard/attributes.ts';

export type { SourceRange };

/** Where an attribute stands, from its name to its closing quote. */
export interface AttributeLocation extends SourceRange {
  readonly name: string;
}

/** Where an element stands, with its content. */
export interface ElementLocation extends SourceRange {
  readonly startTag: SourceRange;
  /** Null when the source has no end tag for the element. */
  readonly endTag: SourceRange | null;
  readonly attributes: readonly AttributeLocation[];
}

/** A mistake in the markup that the parser recovered from. */
export interface ParseError extends SourceRange {
  readonly code: string;
  readonly message: string;
}

/** How closely a browser follows the standards for a document. Its doctype decides. */
export type DocumentMode = 'no-quirks' | 'limited-quirks' | 'quirks';

/** One attribute. The name includes any prefix, as in `xlink:href`. */
export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly namespace: string | null;
}

/** What every node has. An edit moves the nodes it is given; a string stands for text, a fragment for its children. */
export interface NodeBase {
  readonly parent: ParentNode | null;
  readonly previousSibling: ChildNode | null;
  readonly nextSibling: ChildNode | null;
  readonly firstChild: ChildNode | null;
  readonly lastChild: ChildNode | null;
  /** The children of every kind, as a new array. */
  readonly childNodes: ChildNode[];
  /** The children that are elements, as a new array. */
  readonly children: Element[];
  /** All text below the node, or a leaf's own data. Setting it replaces that. */
  textContent: string;
  /** Adds nodes after the last child. */
  append(...nodes: (Node | string)[]): void;
  /** Adds nodes before the first child. */
  prepend(...nodes: (Node | string)[]): void;
  /** Adds a node before the child `reference`, or at the end if that is null. */
  insertBefore<Inserted extends Node | string>(node: Inserted, reference: Node | null): Inserted;
  /** Puts nodes in this node's place. */
  replaceWith(...nodes: (Node | string)[]): void;
  /** Takes the node out of its parent. */
  remove(): void;
  /** Copies the node and, unless `deep` is false, all below it. */
  clone(options?: { deep?: boolean }): this;
}

/** An element of HTML, SVG, MathML or any XML vocabulary. */
export interface Element extends NodeBase {
  readonly kind: 'element';
  /** The name as markup has it: `div`, `foreignObject`, `dc:title`. Assign to it to rename the element. */
  name: string;
  /** The name without its XML prefix. In HTML a colon is part of the name. */
  readonly localName: string;
  /** The namespace URI, or null for an XML element that has none. */
  namespace: string | null;
  /** The attributes in source order, as a new array. Assign to it to replace them all. */
  get attributes(): readonly Attribute[];
  set attributes(attributes: Iterable<{ name: string; value: string; namespace?: string | null }>);
  /** What a `template` holds, which is not among its children. Null for other elements. */
  readonly content: DocumentFragment | null;
  /** Null unless parsed with `locations`, and for elements that the parser implied. */
  location: ElementLocation | null;
  /** The attribute's value, or null. On HTML elements, the name's case does not matter. */
  getAttribute(name: string): string | null;
  hasAttribute(name: string): boolean;
  /** Changes an attribute where it stands, or adds it at the end. */
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  /** @internal The store behind `attributes`. Replace it to change it. */
  attributeList: AttributeList;
  /** @internal */
  rare: RareData | null;
}

/** What few elements have, kept apart so that the others stay small. */
export interface RareData {
  content?: DocumentFragment;
  /** The element follows XML's rules: names keep their case, and a colon ends a prefix. */
  readonly xml?: true;
  /** The namespaces of its attributes' prefixes. `xmlns` counts as its own prefix. */
  readonly prefixes?: ReadonlyMap<string, string>;
  /** For a parsed `noscript`: whether scripting was on, so that its text is unparsed markup. */
  readonly rawText?: boolean;
}

interface Root extends NodeBase {
  mode: DocumentMode;
  /** The encoding that the bytes were read in, named as `TextDecoder` names it. Null if the input was text. */
  encoding: string | null;
  /** The parse errors in source order. Empty unless parsed with `collectErrors`. */
  errors: readonly ParseError[];
  location: null;
}

/** A whole document. */
export interface Document extends Root {
  readonly kind: 'document';
}

/** A list of nodes without an element around them. */
export interface DocumentFragment extends Root {
  readonly kind: 'fragment';
  /** @internal The template whose content this is. */
  host: Element | null;
}

interface Leaf extends NodeBase {
  /** Null unless parsed with `locations`. */
  location: SourceRange | null;
}

/** A run of text, with character references decoded. */
export interface Text extends Leaf {
  readonly kind: 'text';
  data: string;
}

/** A comment. */
export interface Comment extends Leaf {
  readonly kind: 'comment';
  data: string;
}

/** Text that XML writes between `<![CDATA[` and `]]>`. */
export interface CDATASection extends Leaf {
  readonly kind: 'cdata';
  data: string;
}

/** `<?target data?>`. */
export interface ProcessingInstruction extends Leaf {
  readonly kind: 'instruction';
  target: string;
  data: string;
}

/** `&name;`, written as it stands. */
export interface EntityReference extends Leaf {
  readonly kind: 'entity';
  name: string;
}

/** A doctype. Its missing parts are empty strings. */
export interface DocumentType extends Leaf {
  readonly kind: 'doctype';
  name: string;
  publicId: string;
  systemId: string;
}

/** A node that can have children. */
export type ParentNode = Document | DocumentFragment | Element;

/** A node that can have a parent. */
export type ChildNode =
  Element | Text | Comment | CDATASection | ProcessingInstruction | EntityReference | DocumentType;

/** Any node. Its `kind` tells which. */
export type Node = ParentNode | ChildNode;
