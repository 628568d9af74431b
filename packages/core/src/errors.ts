/** A place in a text. Offsets count UTF-16 code units from 0; lines and columns count from 1. */
export interface SourcePosition {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** A stretch of the source. The end is the position just after its last character. */
export interface SourceRange extends SourcePosition {
  readonly endOffset: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** A position together with the text around it. */
export interface ErrorPlace extends SourcePosition {
  /** The line in question, and a caret under the place. */
  readonly excerpt: string;
}

const EXCERPT_REACH = 40;

/** Shows the line of `source` that holds `offset`, cut to a readable width, with a caret below. */
export function excerptAt(source: string, offset: number): string {
  const before = source.slice(Math.max(0, offset - EXCERPT_REACH), offset).replace(/^[\s\S]*[\r\n]/, '');
  const after = source.slice(offset, offset + EXCERPT_REACH).replace(/[\r\n][\s\S]*/, '');
  // Control characters would move the caret, or be obeyed by a terminal.
  return `${(before + after).replace(/\p{Cc}/gu, ' ')}\n${' '.repeat([...before].length)}^`;
}

/** Finds the line, column and excerpt of an offset. It reads from the start, so call it once per failure. */
export function placeAt(source: string, offset: number): ErrorPlace {
  let line = 1;
  let lineStart = 0;
  for (const lineBreak of source.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = lineBreak.index + lineBreak[0].length;
  }
  return { offset, line, column: offset - lineStart + 1, excerpt: excerptAt(source, offset) };
}

/** The base of every error that Coppice throws. */
export class CoppiceError extends Error {
  override name: string = 'CoppiceError';
  /** Names the cause. Unlike the message, it stays the same in every release. */
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** An error at one place in a text. */
export class SourceError extends CoppiceError implements ErrorPlace {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
  readonly excerpt: string;

  constructor(code: string, message: string, place: ErrorPlace) {
    super(code, `${message} (line ${place.line}, column ${place.column})\n${place.excerpt}`);
    this.offset = place.offset;
    this.line = place.line;
    this.column = place.column;
    this.excerpt = place.excerpt;
  }
}

/** The earliest parse error of HTML parsed with `strict: true`. */
export class StrictModeError extends SourceError {
  override name: string = 'StrictModeError';
}

/** XML that is not well-formed. */
export class XmlError extends SourceError {
  override name: string = 'XmlError';
}

/** A selector that is not valid. */
export class SelectorError extends SourceError {
  override name: string = 'SelectorError';
}

/** A sanitizer policy that is malformed, unsafe or at odds with itself. */
export class PolicyError extends CoppiceError {
  override name: string = 'PolicyError';
}

/** Input that passes a limit. */
export class LimitError extends CoppiceError {
  override name: string = 'LimitError';
  /** The option that raises the limit, such as `limits.maxDepth`. */
  readonly option: string;
  /** The value that the option had. */
  readonly limit: number;

  constructor(problem: string, option: string, limit: number) {
    super('limit-exceeded', `${problem}: the limit is ${limit}. Raise the option ${option} to allow more.`);
    this.option = option;
    this.limit = limit;
  }
}

/** A lookup of a key that is not there. */
export class KeyError extends CoppiceError {
  override name: string = 'KeyError';
  readonly key: unknown;

  constructor(key: unknown, message: string) {
    super('key-not-found', message);
    this.key = key;
  }
}
