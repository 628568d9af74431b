import { LimitError, placeAt, XmlError } from '../errors.ts';
import { describeValue } from '../options.ts';
import { isAsciiAlpha } from '../standard/ascii.ts';
import { codePointLabel, isQualifiedName, NON_XML_CHARACTERS } from '../standard/xml.ts';

/** A text whose reading waits for the end of an entity that it refers to. */
interface Suspended {
  readonly text: string;
  /** Where the reference starts and ends. */
  readonly start: number;
  readonly end: number;
  readonly reference: string;
}

/** Whether a code unit is XML's white space. The other control characters are refused before reading starts. */
export function isSpace(code: number): boolean {
  return code <= 0x20;
}

/** A cursor over a document, and over the replacement texts of the entities that are being expanded in it. */
export class Scanner {
  /** The text being read: the document with its line ends normalized, or an entity. */
  text: string;
  index = 0;
  readonly #source: string;
  readonly #suspended: Suspended[] = [];
  readonly #openReferences = new Set<string>();
  readonly #maxExpansion: number;
  #expansion = 0;

  constructor(source: string, maxExpansion: number) {
    this.#source = source;
    this.#maxExpansion = maxExpansion;
    this.text = source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source;
    // This pattern is much quicker than the exact one, and rules out most documents.
    const invalid = /[^\t\n -\ud7ff]/.test(this.text) ? this.text.search(NON_XML_CHARACTERS) : -1;
    if (invalid >= 0) {
      this.fail('invalid-character', `XML does not allow the character ${codePointLabel(this.text[invalid])}`, invalid);
    }
  }

  /** How many entities are being expanded. */
  get entityDepth(): number {
    return this.#suspended.length;
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** Throws at an index of the current text. Inside an entity, the error is placed at the reference to it. */
  fail(code: string, message: string, index: number = this.index): never {
    const innermost = this.#suspended.at(-1);
    const inEntity = innermost ? `, in the entity ${innermost.reference}` : '';
    let offset = this.#suspended[0]?.start ?? index;
    for (const pair of this.#source.matchAll(/\r\n/g)) {
      if (pair.index >= offset) break;
      offset++;
    }
    throw new XmlError(code, message + inEntity, placeAt(this.#source, offset));
  }

  /** Throws because something else than `expected` comes next. */
  unexpected(expected: string): never {
    if (this.atEnd) this.fail('unexpected-end', `Expected ${expected}, but the text ends`);
    const found = String.fromCodePoint(this.text.codePointAt(this.index) as number);
    this.fail('unexpected-character', `Expected ${expected}, but found ${describeValue(found)}`);
  }

  /** Counts characters that the doctype adds to the document. */
  chargeExpansion(length: number): void {
    this.#expansion += length;
    if (this.#expansion <= this.#maxExpansion) return;
    const problem = "The doctype's entities and default attributes expand to too many characters";
    throw new LimitError(problem, 'limits.maxEntityExpansion', this.#maxExpansion);
  }

  /** Goes on in the replacement text of the reference that runs from `start` to the cursor. */
  enterEntity(start: number, replacement: string): void {
    const reference = this.text.slice(start, this.index);
    if (this.#openReferences.has(reference)) this.fail('recursive-entity', `${reference} refers to itself`, start);
    this.chargeExpansion(replacement.length);
    this.#openReferences.add(reference);
    this.#suspended.push({ text: this.text, start, end: this.index, reference });
    this.text = replacement;
    this.index = 0;
  }

  /** Goes on after the reference to the current entity. */
  leaveEntity(): void {
    const { text, end, reference } = this.#suspended.pop() as Suspended;
    this.#openReferences.delete(reference);
    this.text = text;
    this.index = end;
  }

  /** Skips white space, and tells whether there was any. */
  skipSpace(): boolean {
    const { text, index: start } = this;
    let index = start;
    while (index < text.length && isSpace(text.charCodeAt(index))) index++;
    this.index = index;
    return index > start;
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.unexpected('white space');
  }

  /** Skips `literal` if it comes next. */
  accept(literal: string): boolean {
    if (!this.text.startsWith(literal, this.index)) return false;
    this.index += literal.length;
    return true;
  }

  expect(literal: string): void {
    if (!this.accept(literal)) this.unexpected(`"${literal}"`);
  }

  /** Reads up to `end`, and skips that too. `what` began at `start`. */
  readUntil(end: string, what: string, start: number): string {
    const from = this.index;
    const to = this.text.indexOf(end, from);
    if (to < 0) this.fail('unexpected-end', `This ${what} is never closed by ${end}`, start);
    this.index = to + end.length;
    return this.text.slice(from, to);
  }

  /** Reads what stands between single or double quotes. */
  readQuoted(): string {
    const quote = this.text.charCodeAt(this.index);
    if (quote !== 0x22 && quote !== 0x27) this.unexpected('a value in quotes');
    return this.readUntil(quote === 0x22 ? '"' : "'", 'value', this.index++);
  }

  /**
   * Reads a name. That of an element or attribute is `qualified`, with one colon at most.
   * A `token` may start with any character of a name.
   */
  readName(form: 'qualified' | 'plain' | 'token' = 'plain'): string {
    const { text, index: start } = this;
    let index = start;
    // Most names are ASCII, with a letter at the start and after any one colon. Only the others need the full rule.
    let isUsual = isAsciiAlpha(text.charCodeAt(start));
    let colons = 0;
    for (; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (isAsciiAlpha(code) || (code >= 0x2d && code <= 0x39 && code !== 0x2f) || code === 0x5f) continue;
      if (code !== 0x3a && code < 0x80) break;
      isUsual &&= code === 0x3a && ++colons === 1 && isAsciiAlpha(text.charCodeAt(index + 1));
    }
    if (index === start) this.unexpected('a name');
    const name = text.slice(start, index);
    if (!isUsual) {
      const checked = form === 'qualified' ? name : (form === 'token' ? '_' : '') + name.replaceAll(':', '_');
      if (!isQualifiedName(checked)) this.fail('invalid-name', `${describeValue(name)} is not a valid name`);
    }
    this.index = index;
    return name;
  }

  /** Reads the rest of a comment, after `<!--`. */
  readComment(): string {
    const data = this.readUntil('--', 'comment', this.index - 4);
    if (!this.accept('>')) this.fail('invalid-comment', 'A comment cannot hold "--"', this.index - 2);
    return data;
  }

  /** Reads the rest of a processing instruction, after `<?`. */
  readInstruction(): [target: string, data: string] {
    const start = this.index - 2;
    const target = this.readName();
    if (target.toLowerCase() === 'xml') {
      this.fail(
        'invalid-declaration',
        'The declaration "<?xml" must be in lowercase, and have nothing before it',
        start,
      );
    }
    if (this.accept('?>')) return [target, ''];
    this.expectSpace();
    return [target, this.readUntil('?>', 'instruction', start)];
  }
}
