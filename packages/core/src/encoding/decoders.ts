import { legacyScheme, REPLACEMENT, type Scheme } from './legacy-schemes.ts';

export { resolveEncoding } from './labels.ts';

/** The part of `TextDecoder` that Coppice uses. */
export interface Decoder {
  /** Decodes more bytes. Without `stream`, they are the last. */
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/** Bounds the list of matches that `replace` builds. */
const BLOCK_LENGTH = 32_768;

function schemeDecoder({ sequences, lookahead, read }: Scheme, isFatal?: boolean): Decoder {
  const widener = new TextDecoder('utf-16le');
  let pending = '';

  function decodeBlock(block: Uint8Array, isLast: boolean): string {
    const input = pending + widener.decode(new Uint16Array(block));
    pending = '';
    const text = input.replace(sequences, (sequence, offset: number) => {
      const remaining = input.length - offset;
      if (isLast || remaining > lookahead) return read(sequence, remaining === 1);
      // The next bytes may lengthen this sequence, so it waits for them, with all that follows it.
      pending ||= input.slice(offset);
      return sequence;
    });
    if (isFatal && text.includes(REPLACEMENT)) throw new TypeError('The bytes are not valid in their encoding.');
    return text.slice(0, text.length - pending.length);
  }

  return {
    decode(bytes = new Uint8Array(), options = {}): string {
      let text = '';
      for (let start = 0; start <= bytes.length; start += BLOCK_LENGTH) {
        const end = start + BLOCK_LENGTH;
        text += decodeBlock(bytes.subarray(start, end), end > bytes.length && !options.stream);
      }
      return text;
    },
  };
}

/**
 * Makes a decoder, for one text, from a name that `resolveEncoding` gave. A byte-order mark is kept, as U+FEFF.
 * With `fatal`, malformed bytes throw a TypeError rather than give U+FFFD.
 */
export function createDecoder(encoding: string, options?: { fatal?: boolean }): Decoder {
  const scheme = legacyScheme(encoding);
  const fatal = options?.fatal;
  return scheme ? schemeDecoder(scheme, fatal) : new TextDecoder(encoding, { fatal, ignoreBOM: true });
}
