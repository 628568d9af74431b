import { skipAsciiWhitespace } from '../../standard/ascii.ts';
import type { AttributeList } from '../../standard/attributes.ts';
import type { Name } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';

/** The rules of one insertion mode. To have a token read again, a rule changes the mode and says so. */
export interface ModeRules {
  /** Returns true to have the tag read again. */
  startTag(state: BuilderState, name: Name, attributes: AttributeList): boolean;
  /** Returns true to have the tag read again. */
  endTag(state: BuilderState, name: Name): boolean;
  /** Returns the rest of the text, to be read again. */
  text(state: BuilderState, text: string): string;
}

/** Whether a text is all ASCII whitespace. */
export function isWhitespace(text: string): boolean {
  return skipAsciiWhitespace(text, 0) === text.length;
}

/** Whether a frameset may still replace a body with this text. Chromium counts U+FFFD with the whitespace. */
export function allowsFrameset(text: string): boolean {
  return !/[^\t\n\f\r \ufffd]/.test(text);
}

/** Inserts the whitespace that a text starts with, and returns the rest. */
export function insertLeadingWhitespace(state: BuilderState, text: string): string {
  const length = skipAsciiWhitespace(text, 0);
  if (length > 0) state.insertText(text.slice(0, length));
  return text.slice(length);
}

/** Reports text other than whitespace, and returns the whitespace alone. */
export function keepWhitespace(state: BuilderState, text: string): string {
  if (!isWhitespace(text)) state.error('unexpected-text');
  return text.replace(/[^\t\n\f\r ]+/g, '');
}

/** Reports a start tag that is ignored. */
export function ignoreStartTag(state: BuilderState, name: Name): false {
  state.error('unexpected-start-tag', name);
  return false;
}

/** Reports an end tag that is ignored. */
export function ignoreEndTag(state: BuilderState, name: Name): false {
  state.error('unexpected-end-tag', name);
  return false;
}
