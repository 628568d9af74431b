import type { AttributeList } from '../standard/attributes.ts';
import type { ParseErrorCode } from '../standard/parse-errors.ts';
import type { Name } from '../standard/tags.ts';
import { Char } from './characters.ts';

/** How text is read: the tokenizer states that the tree builder chooses from. */
export const enum Content {
  Data,
  Rcdata,
  RawText,
  Script,
  Plaintext,
}

/** A doctype as it was written. Missing parts are null. */
export interface Doctype {
  name: string | null;
  publicId: string | null;
  systemId: string | null;
  forceQuirks: boolean;
}

/** Receives the tokens. During a call, the scanner's `tokenStart` and `position` enclose the token. */
export interface TokenHandler {
  startTag(name: Name, attributes: AttributeList, selfClosing: boolean): void;
  endTag(name: Name): void;
  /** A whole run of text. A NUL is left in it where the tree builder decides its fate. */
  text(data: string): void;
  comment(data: string): void;
  instruction(target: string, data: string): void;
  doctype(doctype: Doctype): void;
  endOfFile(): void;
  /** Whether `<![CDATA[` starts a section here. */
  allowsCdata(): boolean;
}

/** A parse error before it has a message and a line. */
export interface ErrorMark {
  readonly code: ParseErrorCode;
  readonly start: number;
  readonly end: number;
  readonly name: string;
}

const ANY_TAG_END = />/;

/** The state that the scanning functions share. Each of them reads one whole token, or suspends. */
export class Scanner {
  handler!: TokenHandler;
  /** The input at hand. Line ends are normalized in what is taken from it, since copying it all costs more. */
  text = '';
  /** The length of `text`. */
  end = 0;
  /** Where the next token starts in `text`. */
  position = 0;
  tokenStart = 0;
  /** The offset of `text` in the whole input. */
  base = 0;
  /** No input comes after `text`. */
  isFinal = false;
  isPaused = false;
  content: Content = Content.Data;
  /** The name of the end tag that ends raw text. */
  rawTextName = '';
  /** Whether any input so far had a NUL. */
  hasNul = false;
  /** No ampersand lies between `position` and this index. */
  nextAmpersand = 0;
  /** No carriage return lies between `position` and this index. */
  #nextReturn = 0;
  /** What the suspended token needs in order to end. Null if there is none. */
  awaited: RegExp | null = null;
  /** Whether a script wrote `text`. Text at its end is then given out at once, as the script expects. */
  isInserted = false;
  /** Tells, by its offsets, whether to give out as text what the standard drops: `</>`, or a tag that is cut off. */
  keepsUnfinished: ((start: number, end: number) => boolean) | null = null;
  processingInstructions = true;
  /** Null unless errors are wanted. */
  errors: ErrorMark[] | null = null;
  /** The start and end of each attribute of the last tag. Null unless locations are wanted. */
  attributeBounds: number[] | null = null;
  /** The offset after the last script that inserted text. That text is all there, with no width in the source. */
  insertionOffset = 0;

  /** Goes on in `text`, which starts at the offset `base`. */
  load(text: string, base: number): void {
    this.text = text;
    this.end = text.length;
    this.base = base;
    this.position = this.tokenStart = this.nextAmpersand = this.#nextReturn = 0;
  }

  // V8 has many kinds of string. Once a line has met five, each `text.charCodeAt` or `text.length` on it is a slow
  // lookup, which halves the speed of parsing. So hot code reads `text` only through `end` and these three methods.

  /** The code unit at `index`, or `Char.None`. */
  codeAt(index: number): number {
    return index < this.end ? String.prototype.charCodeAt.call(this.text, index) : Char.None;
  }

  /** The index of the next `wanted` at or after `start`, or else `end`. */
  find(wanted: string, start: number): number {
    const index = String.prototype.indexOf.call(this.text, wanted, start);
    return index < 0 ? this.end : index;
  }

  /** The text between two indices, as it stands. */
  raw(start: number, end: number): string {
    return String.prototype.slice.call(this.text, start, end);
  }

  /** The offset in the whole input of an index in `text`. */
  offsetOf(index: number): number {
    return this.isInserted ? this.insertionOffset : Math.max(this.base + index, this.insertionOffset);
  }

  error(code: ParseErrorCode, start: number, name = '', end = Math.min(start + 1, this.end)): void {
    this.errors?.push({ code, start: this.offsetOf(start), end: this.offsetOf(end), name });
  }

  /** Reports an error at each match of a global `pattern` between `start` and `end`. */
  errorAtEach(code: ParseErrorCode, pattern: RegExp, start: number, end: number): void {
    if (this.errors === null) return;
    const stretch = this.raw(start, end);
    while (pattern.test(stretch)) this.error(code, start + pattern.lastIndex - 1);
  }

  /** Gives up on the current token until `awaited` has arrived. */
  suspend(awaited = ANY_TAG_END): void {
    this.awaited = awaited;
  }

  /** Handles a token that `text` ends in, and that is dropped if the input ends there too. */
  stopUnfinished(error: ParseErrorCode): void {
    const { base, tokenStart, end } = this;
    if (!this.isFinal) return this.suspend();
    this.error(error, end);
    const handler = this.emit(end);
    if (this.keepsUnfinished?.(base + tokenStart, base + end)) handler.text(this.tokenSource());
  }

  /** Marks the end of the token, and returns the handler to give it to. */
  emit(end: number): TokenHandler {
    this.position = end;
    return this.handler;
  }

  /** The text between two indices, with its line ends normalized. Each call must start after the one before. */
  copy(start: number, end: number): string {
    return this.#nextReturn < end ? this.#copyLines(start, end) : this.raw(start, end);
  }

  /** The current token as it was typed. */
  tokenSource(): string {
    return this.raw(this.tokenStart, this.position).replace(/\r\n?/g, '\n');
  }

  /** As `copy`, with each NUL replaced and reported. */
  slice(start: number, end: number): string {
    return this.replaceNul(this.copy(start, end), start, end);
  }

  /** Replaces and reports each NUL in `data`, which was read between two indices. */
  replaceNul(data: string, start: number, end: number): string {
    if (!this.hasNul) return data;
    this.errorAtEach('unexpected-null-character', /\0/g, start, end);
    return data.replaceAll('\0', '\ufffd');
  }

  /** https://html.spec.whatwg.org/multipage/parsing.html#preprocessing-the-input-stream */
  #copyLines(start: number, end: number): string {
    let lines = '';
    let copied = start;
    let index = this.#nextReturn;
    if (index < start || this.codeAt(index) !== Char.Return) index = this.find('\r', start);
    for (; index < end; index = this.find('\r', copied)) {
      lines += this.raw(copied, index);
      copied = index + 1;
      if (copied === end || this.codeAt(copied) !== Char.LineFeed) lines += '\n';
    }
    this.#nextReturn = index;
    return lines + this.raw(copied, end);
  }
}
