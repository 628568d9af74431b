import { type AttributeList, attributeValue } from '../standard/attributes.ts';
import { resolveEncoding } from './labels.ts';

/** A declaration that could be read as ASCII cannot be in UTF-16. */
function declaredEncoding(label: string | null | undefined): string | null {
  return resolveEncoding(label ?? '')?.replace(/utf-16../, 'utf-8') ?? null;
}

/**
 * The encoding that a `meta` element declares, or null.
 * https://html.spec.whatwg.org/multipage/urls-and-fetching.html#algorithm-for-extracting-a-character-encoding-from-a-meta-element
 */
export function encodingOfMeta(attributes: AttributeList): string | null {
  const isPragma = /^content-type$/i.test(attributeValue(attributes, 'http-equiv') ?? '');
  const content = (isPragma && attributeValue(attributes, 'content')) || '';
  const match = /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:(["'])(.*?)\1|([^\t\n\f\r ;]*))/is.exec(content);
  const encoding =
    declaredEncoding(attributeValue(attributes, 'charset')) ?? declaredEncoding(match?.[2] ?? match?.[3]);
  return encoding === 'x-user-defined' ? 'windows-1252' : encoding;
}

function findMeta(head: string): string | null {
  const markup = /<!(?=--).*?(?:-->|$)|<(meta)[\t\n\f\r /]|<(\/?[a-z])[^\t\n\f\r >]*|<[!/?][^>]*/gis;
  const attribute =
    /[\t\n\f\r /]*(?:([^>][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:(["'])(.*?)(?:\2|$)|([^\t\n\f\r >]*)))?|>|$)/gs;
  for (const tag of iterate(markup, head)) {
    if (!tag[1] && !tag[2]) continue;
    const attributes: string[] = [];
    attribute.lastIndex = markup.lastIndex;
    for (const [text, name, , quoted, plain] of iterate(attribute, head)) {
      if (name) attributes.push(name.toLowerCase(), quoted ?? plain ?? '');
      else if (text.endsWith('>')) break;
      else return null;
    }
    const encoding = tag[1] && encodingOfMeta(attributes);
    if (encoding) return encoding;
    markup.lastIndex = attribute.lastIndex;
  }
  return null;
}

/** Unlike `matchAll`, this heeds changes to `lastIndex`. */
function* iterate(pattern: RegExp, text: string): Generator<RegExpExecArray> {
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) yield match;
}

/**
 * The encoding that the start of a document declares, or null. `head` has a character for each byte.
 * https://html.spec.whatwg.org/multipage/parsing.html#prescan-a-byte-stream-to-determine-its-encoding
 */
export function prescan(head: string): string | null {
  if (head.startsWith('<\0?\0x\0')) return 'utf-16le';
  if (head.startsWith('\0<\0?\0x')) return 'utf-16be';
  return findMeta(head) ?? declaredEncoding(/^<\?xml[^>]*?encoding[\0- ]*=[\0- ]*(["'])([^\0- >]*?)\1/.exec(head)?.[2]);
}
