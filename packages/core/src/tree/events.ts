import type { Attribute } from './types.ts';

/** A start tag. */
export interface StartEvent {
  readonly kind: 'start';
  readonly name: string;
  readonly namespace: string | null;
  readonly attributes: readonly Attribute[];
  /** No content and no end event belong to it: a void element, or a self-closed SVG or MathML tag. */
  readonly empty: boolean;
  /** A `noscript` whose text is unparsed markup, because scripting was on. */
  readonly rawText?: true;
}

/** An end tag. */
export interface EndEvent {
  readonly kind: 'end';
  readonly name: string;
  readonly namespace: string | null;
}

/** A whole run of text, with character references decoded. */
export interface TextEvent {
  readonly kind: 'text';
  readonly data: string;
}

/** A comment. */
export interface CommentEvent {
  readonly kind: 'comment';
  readonly data: string;
}

/** A doctype. Its missing parts are empty strings. */
export interface DoctypeEvent {
  readonly kind: 'doctype';
  readonly name: string;
  readonly publicId: string;
  readonly systemId: string;
}

/** A processing instruction. */
export interface InstructionEvent {
  readonly kind: 'instruction';
  readonly target: string;
  readonly data: string;
}

/** An entity reference of a built tree. The HTML parser yields none. */
export interface EntityEvent {
  readonly kind: 'entity';
  readonly name: string;
}

/** One piece of markup, as `stream` and `walk` yield it. */
export type MarkupEvent =
  StartEvent | EndEvent | TextEvent | CommentEvent | DoctypeEvent | InstructionEvent | EntityEvent;
