import type { ErrorMark, Scanner } from './scanner.ts';
import type { SourceMap } from './source-map.ts';
import { scanTokens } from './tokenizer.ts';

/** A suspended token is scanned again only while all its scans together stay within this multiple of its length. */
const RESCAN_BUDGET = 4;
/** A suspended token up to this length is scanned again whenever input arrives. It also covers any awaited text. */
const SHORT_TOKEN = 32;

const FORBIDDEN_CHARACTERS = /([^\P{Cc}\0\t\n\f\r])|(\p{Cs})|\p{Noncharacter_Code_Point}/gu;

/** Feeds chunks of text to the tokenizer, so that any split gives the same tokens and errors in linear time. */
export class InputStream {
  /** The errors for characters that no input may hold. They are found ahead of the tokenizer's. */
  readonly characterErrors: ErrorMark[] = [];
  /** Whether a byte-order mark would be at the start of a document. */
  dropsByteOrderMark = false;
  /** The end of the last chunk, if it may be half of a CRLF or of a surrogate pair. */
  #carried = '';
  #length = 0;
  #hasEnded = false;
  #hasFinished = false;
  /** Input that the scanner has not got yet. */
  #queue: string[] = [];
  #queueTail = '';
  #isAwaitedInQueue = false;
  /** How many characters have been scanned in vain for the suspended token. */
  #rescanned = 0;

  constructor(
    readonly scanner: Scanner,
    readonly map: SourceMap | null,
  ) {}

  /** How many characters have come in without being part of a whole token yet. */
  get backlog(): number {
    return this.#length - this.scanner.base - this.scanner.position;
  }

  /** Takes the next chunk, and tokenizes as far as it can. */
  write(chunk: string, isLast: boolean): void {
    let text = this.#carried + chunk;
    if (this.dropsByteOrderMark && text !== '') {
      this.dropsByteOrderMark = false;
      if (text[0] === '\ufeff') {
        text = text.slice(1);
        this.#length = this.scanner.base = 1;
        this.map?.addByteOrderMark();
      }
    }
    this.#hasEnded = isLast;
    this.#carried = !isLast && /[\r\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    if (this.#carried !== '') text = text.slice(0, -1);
    this.map?.add(text);
    this.#enqueue(text);
    if (isLast || this.#isWorthScanning()) this.run();
  }

  /** Tokenizes all that has come in, unless the scanner is paused. */
  run(): void {
    const { scanner } = this;
    if (scanner.isPaused || scanner.isInserted || this.#hasFinished) return;
    const start = scanner.base + scanner.position;
    const rest = scanner.text.slice(scanner.position);
    // Joining gives a flat string, which is quicker to read than a concatenation.
    scanner.load((rest === '' ? this.#queue : [rest].concat(this.#queue)).join(''), start);
    scanner.isFinal = this.#hasEnded;
    this.#queue = [];
    this.#queueTail = scanner.text.slice(-SHORT_TOKEN);
    this.#isAwaitedInQueue = false;
    scanTokens(scanner);
    this.#rescanned = scanner.base + scanner.position === start ? this.#rescanned + this.backlog : 0;
    if (!this.#hasEnded || scanner.isPaused) return;
    this.#hasFinished = true;
    scanner.tokenStart = scanner.position;
    scanner.handler.endOfFile();
  }

  #enqueue(text: string): void {
    const { scanner } = this;
    scanner.hasNul ||= /\0/.test(text);
    if (scanner.errors !== null) this.#checkCharacters(text);
    this.#length += text.length;
    this.#queue.push(text);
    if (this.#isAwaitedInQueue || this.#hasEnded) return;
    const recent = this.#queueTail + text;
    this.#isAwaitedInQueue = scanner.awaited?.test(recent) ?? true;
    this.#queueTail = recent.slice(-SHORT_TOKEN);
  }

  #isWorthScanning(): boolean {
    const { backlog } = this;
    return (
      backlog <= SHORT_TOKEN || (this.#isAwaitedInQueue && this.#rescanned <= RESCAN_BUDGET * Math.max(backlog, 1024))
    );
  }

  #checkCharacters(text: string): void {
    // This first look is several times quicker than the exact one, and clears most pages.
    if (!/[\x01-\x08\v\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]/.test(text)) return;
    for (const { index, 0: character, 1: control, 2: surrogate } of text.matchAll(FORBIDDEN_CHARACTERS)) {
      const kind = control ? 'control-character' : surrogate ? 'surrogate' : 'noncharacter';
      const start = this.#length + index;
      this.characterErrors.push({ code: `${kind}-in-input-stream`, start, end: start + character.length, name: '' });
    }
  }
}
