import { asciiLowercase, isAsciiWhitespace, skipAsciiWhitespace } from '../standard/ascii.ts';
import type { ParseErrorCode } from '../standard/parse-errors.ts';
import type { Doctype, Scanner } from './scanner.ts';

// https://html.spec.whatwg.org/multipage/parsing.html#doctype-state
// A doctype always ends at the first `>`, so it is read as one piece, from a known start to a known end.

class DoctypeReader {
  readonly doctype: Doctype = { name: null, publicId: null, systemId: null, forceQuirks: false };
  readonly #scanner: Scanner;
  #index: number;
  readonly #end: number;

  constructor(scanner: Scanner, index: number, end: number) {
    this.#scanner = scanner;
    this.#index = index;
    this.#end = end;
  }

  read(): void {
    const { doctype } = this;
    const scanner = this.#scanner;
    const end = this.#end;
    const { text } = scanner;
    if (!this.#skipSpace() && this.#index < end) scanner.error('missing-whitespace-before-doctype-name', this.#index);
    if (this.#index === end) return this.#fail('missing-doctype-name');
    const nameStart = this.#index;
    while (this.#index < end && !isAsciiWhitespace(text.charCodeAt(this.#index))) this.#index++;
    doctype.name = asciiLowercase(scanner.slice(nameStart, this.#index));
    this.#skipSpace();
    if (this.#index === end) return this.#finish();

    const keyword = asciiLowercase(text.slice(this.#index, this.#index + 6));
    if (keyword !== 'public' && keyword !== 'system')
      return this.#fail('invalid-character-sequence-after-doctype-name');
    this.#index += 6;
    if (!this.#readIdentifier(keyword, `missing-whitespace-after-doctype-${keyword}-keyword`)) return;
    const hasSystemId = keyword === 'public' && skipAsciiWhitespace(text, this.#index) < end;
    const unspaced = 'missing-whitespace-between-doctype-public-and-system-identifiers';
    if (hasSystemId && !this.#readIdentifier('system', unspaced)) return;
    this.#skipSpace();
    if (this.#index === end) return this.#finish();
    this.#ignoreRest('unexpected-character-after-doctype-system-identifier');
  }

  #skipSpace(): boolean {
    const start = this.#index;
    this.#index = skipAsciiWhitespace(this.#scanner.text, start);
    return this.#index > start;
  }

  /** Reads a quoted identifier, and tells whether it was whole. */
  #readIdentifier(kind: 'public' | 'system', unspacedError: ParseErrorCode): boolean {
    const scanner = this.#scanner;
    const end = this.#end;
    const isSpaced = this.#skipSpace();
    const quote = scanner.text[this.#index];
    if (quote !== '"' && quote !== "'") {
      this.#fail(`missing-${this.#index === end ? '' : 'quote-before-'}doctype-${kind}-identifier`);
      return false;
    }
    if (!isSpaced) scanner.error(unspacedError, this.#index);
    const start = ++this.#index;
    while (this.#index < end && scanner.text[this.#index] !== quote) this.#index++;
    this.doctype[`${kind}Id`] = scanner.slice(start, this.#index);
    const isClosed = this.#index < end;
    if (isClosed) this.#index++;
    else this.#fail(`abrupt-doctype-${kind}-identifier`);
    return isClosed;
  }

  #finish(): void {
    if (this.#end === this.#scanner.text.length) this.#fail('eof-in-doctype');
  }

  #fail(error: ParseErrorCode): void {
    this.doctype.forceQuirks = true;
    this.#ignoreRest(this.#index === this.#scanner.text.length ? 'eof-in-doctype' : error);
  }

  #ignoreRest(error: ParseErrorCode): void {
    this.#scanner.error(error, this.#index);
    this.#scanner.errorAtEach('unexpected-null-character', /\0/g, this.#index, this.#end);
  }
}

/** Scans a doctype from `start`, just after the keyword. */
export function scanDoctype(scanner: Scanner, start: number): void {
  const { text } = scanner;
  const close = text.indexOf('>', start);
  if (close < 0 && !scanner.isFinal) return scanner.suspend();
  const reader = new DoctypeReader(scanner, start, close < 0 ? text.length : close);
  reader.read();
  scanner.emit(close < 0 ? text.length : close + 1).doctype(reader.doctype);
}
