import { HtmlDecoder, type HtmlDecoderOptions } from '../encoding/html-decoder.ts';
import { CoppiceError } from '../errors.ts';

/** Turns chunks, which must be all text or all bytes, into text. */
export class ChunkReader {
  /** Null while the chunks are text. */
  decoder: HtmlDecoder | null = null;
  #hasText = false;
  readonly #caller: string;
  readonly #settings: Omit<HtmlDecoderOptions, 'canRestart'>;
  readonly #canRestart: boolean;

  constructor(caller: string, settings: Omit<HtmlDecoderOptions, 'canRestart'>, canRestart: boolean) {
    this.#caller = caller;
    this.#settings = settings;
    this.#canRestart = canRestart;
    // An unknown encoding is an error even if no bytes come.
    if (settings.encoding !== undefined || settings.fallbackEncoding !== undefined) this.#createDecoder();
  }

  read(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk !== 'string') this.decoder ??= this.#createDecoder();
    else if (chunk !== '') this.#hasText = true;
    if (this.decoder === null) return chunk as string;
    if (this.#hasText) throw new CoppiceError('mixed-input', `${this.#caller}: chunks must be all text or all bytes.`);
    return (typeof chunk === 'string' ? '' : this.decoder.write(chunk)) + (isLast ? this.decoder.end() : '');
  }

  #createDecoder(): HtmlDecoder {
    const { encoding, fallbackEncoding, transportEncoding } = this.#settings;
    return new HtmlDecoder({ encoding, fallbackEncoding, transportEncoding, canRestart: this.#canRestart });
  }
}
