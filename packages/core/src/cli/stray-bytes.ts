import { Buffer, isUtf8 } from 'node:buffer';
import { placeAt } from '../errors.ts';

/** A well-formed sequence of UTF-8 beyond ASCII, or else a single byte beyond ASCII. */
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/**
 * Describes the damage if input is UTF-8 but for some stray bytes. A browser says nothing of it, though a single such
 * byte turns all of an undeclared page into windows-1252.
 */
export function describeStrayBytes(bytes: Uint8Array, encoding: string | null): string | undefined {
  if ((encoding !== 'utf-8' && encoding !== 'windows-1252') || isUtf8(bytes)) return undefined;
  const text = Buffer.from(bytes).toString('latin1');
  let first = -1;
  let sequencesOverStrays = 0;
  for (const { 0: found, index } of text.matchAll(NON_ASCII)) {
    if (found.length === 1 && first < 0) first = index;
    sequencesOverStrays += found.length === 1 ? -1 : 1;
  }
  if (first < 0 || (encoding !== 'utf-8' && sequencesOverStrays < 0)) return undefined;
  const problem = `line ${placeAt(text, first).line} has the byte 0x${bytes[first].toString(16)}, which is not UTF-8`;
  return encoding === 'utf-8'
    ? `${problem} and is read as U+FFFD; if the encoding is another, give --encoding`
    : `${problem}, and all is read as windows-1252; if the rest is UTF-8, give --encoding utf-8`;
}
