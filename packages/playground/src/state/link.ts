import { BLANK_WORK, changesFrom, MAX_SOURCE_LENGTH, readWork, type Work } from './work.ts';

// A link's fragment is "v1." and then JSON, compressed with zlib and written in base64url.
// zlib rather than raw deflate, because its checksum reveals a damaged link.
const VERSION = 1;

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  const reader = inflated.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    if (text.length > MAX_SOURCE_LENGTH) {
      await reader.cancel();
      throw new RangeError('This link holds more than 20 MB, which is too much to open.');
    }
  }
  return text;
}

/** Writes work as a URL fragment, without the `#`. */
export async function writeLink(work: Work): Promise<string> {
  const json = new Blob([JSON.stringify(changesFrom(BLANK_WORK, work))]);
  const compressed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  return `v${VERSION}.${toBase64Url(new Uint8Array(compressed))}`;
}

/** Reads a URL fragment, without the `#`. The message of a failure is meant for the user. */
export async function readLink(fragment: string): Promise<Work> {
  const [, version, data = ''] = /^v([1-9]\d*)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) throw new Error('This link was made by a newer release of the playground.');
  try {
    return readWork(JSON.parse(await inflate(fromBase64Url(data))));
  } catch (cause) {
    if (cause instanceof RangeError) throw cause;
    throw new Error('This link is damaged: it may have been cut short when it was copied.', { cause });
  }
}
