import type { AttributeList } from '../standard/attributes.ts';
import { createDecoder, type Decoder } from './decoders.ts';
import { encodingOption, resolveEncoding } from './labels.ts';
import { encodingOfMeta, prescan } from './prescan.ts';

/** What is known about the bytes beforehand. */
export interface HtmlDecoderOptions {
  /** The user's choice. Only a byte-order mark overrules it. */
  encoding?: string;
  /** For bytes that declare nothing, instead of trying UTF-8 and then windows-1252. */
  fallbackEncoding?: string;
  /** The charset of the Content-Type. An unknown one is ignored. */
  transportEncoding?: string;
  /** Whether the caller can start again. If not, few bytes are kept, and the first evidence is final. */
  canRestart: boolean;
}

const PRESCAN_LENGTH = 1024;
/** How far a decoder that cannot restart looks for a `meta`, as long as all is ASCII. */
const ASCII_PRESCAN_LENGTH = 65_536;
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/**
 * Finds the encoding of an HTML document while decoding it. The result is the same for any split of the bytes.
 * https://html.spec.whatwg.org/multipage/parsing.html#determining-the-character-encoding
 */
export class HtmlDecoder {
  /** The encoding in use. It is final after `end` and the last `declare`. */
  encoding = 'utf-8';
  readonly #given: string | null;
  readonly #fallback: string | null;
  readonly #canRestart: boolean;
  #decoder: Decoder | undefined;
  /** Whether the encoding may still change. Until then, the bytes and the text are kept. */
  #isTentative = true;
  /** Whether nothing is declared, and the bytes are being tried as UTF-8. */
  #isGuess = false;
  #hasEnded = false;
  #bytes = NO_BYTES;
  #length = 0;
  #text = '';
  #restart: string | null = null;

  constructor(options: HtmlDecoderOptions) {
    this.#given = encodingOption('encoding', options.encoding) ?? resolveEncoding(options.transportEncoding ?? '');
    this.#fallback = encodingOption('fallbackEncoding', options.fallbackEncoding);
    this.#canRestart = options.canRestart;
  }

  /** Takes more bytes, and returns the text that is ready. The caller may reuse its buffer afterwards. */
  write(bytes: Uint8Array): string {
    if (this.#isTentative) this.#keep(bytes);
    try {
      if (!this.#decoder) return this.#sniff();
      const text = this.#decoder.decode(bytes, { stream: !this.#hasEnded });
      if (this.#isTentative) this.#text += text;
      return text;
    } catch (error) {
      if (!this.#isGuess) throw error;
      const before = this.#text;
      const text = this.#decodeAll('windows-1252');
      if (text.startsWith(before)) return text.slice(before.length);
      this.#restart = text;
      return '';
    }
  }

  /** Returns the rest of the text. */
  end(): string {
    this.#hasEnded = true;
    return this.write(NO_BYTES);
  }

  /**
   * Takes the attributes of a `meta` element that the parser has met.
   * https://html.spec.whatwg.org/multipage/parsing.html#changing-the-encoding-while-parsing
   */
  declare(attributes: AttributeList): void {
    const encoding = this.#isTentative && this.#canRestart && encodingOfMeta(attributes);
    if (!encoding) return;
    if (this.#isGuess || (encoding !== this.encoding && !this.encoding.startsWith('utf-16'))) {
      const before = this.#text;
      if (this.#decodeAll(encoding) !== before) this.#restart = this.#text;
    }
    this.#settle();
  }

  /** If the text given out so far has proved wrong, returns all of it anew, once. Otherwise null. */
  takeRestart(): string | null {
    const text = this.#restart;
    this.#restart = null;
    return text;
  }

  #keep(bytes: Uint8Array): void {
    const length = this.#length + bytes.length;
    if (length > this.#bytes.length) {
      const larger = new Uint8Array(length + this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, this.#length);
    this.#length = length;
  }

  #settle(): void {
    this.#isTentative = false;
    this.#bytes = NO_BYTES;
    this.#text = '';
  }

  #decodeAll(encoding: string, start = 0, isGuess = false): string {
    this.encoding = encoding;
    this.#isGuess = isGuess;
    this.#decoder = createDecoder(encoding, { fatal: isGuess });
    this.#text = this.#decoder.decode(this.#bytes.subarray(start, this.#length), { stream: !this.#hasEnded });
    return this.#text;
  }

  #commit(encoding: string, start?: number): string {
    const text = this.#decodeAll(encoding, start);
    this.#settle();
    return text;
  }

  /** Chooses the encoding once there are enough bytes. */
  #sniff(): string {
    if (this.#text === '') {
      const start = this.#peek(3);
      const mark = /^(?:\xef\xbb\xbf|\xfe\xff|\xff\xfe)/.exec(start)?.[0];
      if (mark) return this.#commit(mark[2] ? 'utf-8' : mark[0] === '\xff' ? 'utf-16le' : 'utf-16be', mark.length);
      if (start.length < 3 && !this.#hasEnded) return '';
      if (this.#given) return this.#commit(this.#given);
    }
    const ascii = this.#canRestart ? '' : this.#takeAscii();
    const missing = PRESCAN_LENGTH - this.#text.length;
    // Four bytes hold any character of UTF-8.
    if (this.#length < Math.max(missing, 4) && !this.#hasEnded) return ascii;
    const encoding = prescan(this.#text + this.#peek(missing)) ?? this.#fallback;
    if (this.#canRestart) return this.#decodeAll(encoding ?? 'utf-8', 0, !encoding);
    const isUtf8 =
      this.#peek(3) === '\xef\xbf\xbd' ||
      new TextDecoder().decode(this.#bytes.subarray(0, Math.min(4, this.#length)))[0] !== '\ufffd';
    return ascii + this.#commit(encoding ?? (isUtf8 ? 'utf-8' : 'windows-1252'));
  }

  /** The first bytes kept, as a character each. */
  #peek(count: number): string {
    return String.fromCharCode(...this.#bytes.subarray(0, Math.max(0, Math.min(count, this.#length))));
  }

  /** Gives out the leading bytes that mean the same in every encoding that may yet be chosen. */
  #takeAscii(): string {
    if (this.#fallback?.startsWith('utf-16') || (this.#text === '' && this.#peek(2).includes('\0'))) return '';
    const text = createDecoder('utf-8').decode(this.#bytes.subarray(0, this.#length));
    // An escape may shift ISO-2022-JP.
    const ascii = text.slice(0, text.search(/[\x1b\x80-\uffff]|$/));
    this.#bytes.copyWithin(0, ascii.length, this.#length);
    this.#length -= ascii.length;
    this.#text += ascii.slice(0, ASCII_PRESCAN_LENGTH - this.#text.length);
    return ascii;
  }
}
