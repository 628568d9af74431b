export { resolveEncoding } from './labels.ts';

/** The part of `TextDecoder` that Coppice uses. */
export interface Decoder {
  /** Decodes more bytes. Without `stream`, they are the last. */
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

/**
 * Makes a decoder for a name that `resolveEncoding` gave. A byte-order mark is kept, as U+FEFF.
 * With `fatal`, malformed bytes throw a TypeError rather than give U+FFFD.
 */
export function createDecoder(encoding: string, options?: { fatal?: boolean }): Decoder {
  return new TextDecoder(encoding, { fatal: options?.fatal, ignoreBOM: true });
}
