import { createDecoder, resolveEncoding } from '../encoding/decoders.ts';
import { placeAt, XmlError } from '../errors.ts';

/** How many bytes are searched for the declaration. */
const HEAD_LENGTH = 1024;

const DECLARED_ENCODING = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])([^"']*)/;

function encodingOfByteOrderMark(head: string): string | null {
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  return head.startsWith('\xfe\xff') ? 'utf-16be' : null;
}

/** https://www.w3.org/TR/xml/#sec-guessing */
function encodingOfContent(head: string): string {
  // A document starts with an ASCII character, so a zero byte is the other half of it.
  if (head[1] === '\0') return 'utf-16le';
  if (head[0] === '\0') return 'utf-16be';
  const [, before, label] = DECLARED_ENCODING.exec(head) ?? [];
  if (label === undefined) return 'utf-8';
  const encoding = resolveEncoding(label);
  if (encoding === null || encoding === 'replacement') {
    throw new XmlError('unknown-encoding', `The encoding "${label}" is not supported`, placeAt(head, before.length));
  }
  // The declaration could be read as ASCII, so the file was saved in something else than it says.
  return encoding.startsWith('utf-16') ? 'utf-8' : encoding;
}

/** Decodes bytes, without a byte-order mark. Null if they are malformed. With `stream`, more may follow. */
function tryDecoding(bytes: Uint8Array, encoding: string, stream: boolean): string | null {
  try {
    return createDecoder(encoding, { fatal: true })
      .decode(bytes, { stream })
      .replace(/^\ufeff/, '');
  } catch (error) {
    if (error instanceof TypeError) return null;
    throw error;
  }
}

/** Makes the error for malformed bytes. A decoder does not tell where it failed, so the place is found by halving. */
function malformedBytes(bytes: Uint8Array, encoding: string): XmlError {
  let before = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = Math.floor((good + bad) / 2);
    const text = tryDecoding(bytes.subarray(0, middle), encoding, true);
    if (text === null) bad = middle;
    else [good, before] = [middle, text];
  }
  const text = createDecoder(encoding)
    .decode(bytes)
    .replace(/^\ufeff/, '');
  const message = `These bytes are not valid ${encoding}. Name the file's encoding in its declaration, or in the option "encoding"`;
  return new XmlError('invalid-bytes', message, placeAt(text, before.length));
}

/** Reads bytes by their byte-order mark, else in the `given` encoding, else as they declare, else as UTF-8. */
export function decodeXml(bytes: Uint8Array, given: string | null): { text: string; encoding: string } {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH));
  if (/^(?:\0\0|[\s\S]{2}\0\0)/.test(head)) {
    throw new XmlError('unknown-encoding', 'This is UTF-32, which is not supported, or no text at all', placeAt('', 0));
  }
  const encoding = encodingOfByteOrderMark(head) ?? given ?? encodingOfContent(head);
  const text = tryDecoding(bytes, encoding, false);
  if (text === null) throw malformedBytes(bytes, encoding);
  return { text, encoding };
}
