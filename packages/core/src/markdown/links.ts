import { collapseWhitespace } from '../serialize/text-display.ts';
import { attributeValue } from '../standard/attributes.ts';
import type { Element } from '../tree/types.ts';

/** Most URLs have nothing to clean or escape. */
const PLAIN_URL = /^(?:https?:|[/#])[!$-'*-:=?-Z_a-z~]*$/;

/** Takes out what the URL parser ignores, and percent-encodes what a renderer might trim or trip over. */
function cleanUrl(url: string): string {
  if (!/[\s\p{Cc}]/u.test(url)) return url;
  let start = 0;
  let end = url.length;
  while (start < end && url[start] <= ' ') start++;
  while (end > start && url[end - 1] <= ' ') end--;
  const kept = url.slice(start, end).replace(/[\t\n\r]/g, '');
  return kept.replace(/(?! )[\s\p{Cc}]/gu, encodeURIComponent);
}

/** `&amp;` rather than `\&`, because some renderers leave the ampersand bare for the browser to decode. */
function escapeReferences(text: string): string {
  return text.replace(/&(?=#|\w{1,32};)/g, '&amp;');
}

/** Escapes a destination or a title. Parentheses and brackets may stay if they form simple pairs. */
function escapePart(text: string, specials: RegExp): string {
  if (!/[&\\<>`"()[\]]/.test(text)) return text;
  const escaped = escapeReferences(text).replace(specials, '\\$&');
  const isPaired = !/[()[\]]/.test(text.replace(/\([^()[\]]*\)|\[[^()[\]]*\]/g, ''));
  return isPaired ? escaped : escaped.replace(/[()[\]]/g, '\\$&');
}

/**
 * The `](url "title")` that ends a link or an image, whose URL is in the attribute `name`.
 * Null if there is no URL, or one that runs code: renderers refuse those, and show the brackets instead.
 */
export function linkEnding(element: Element, name: 'href' | 'src'): string | null {
  const value = attributeValue(element.attributeList, name);
  if (value === null) return null;
  const title = attributeValue(element.attributeList, 'title');
  const ending = title ? ` "${escapePart(collapseWhitespace(title), /[\\<`"]/g)}")` : ')';
  if (PLAIN_URL.test(value)) return `](${value}${ending}`;
  const url = cleanUrl(value);
  if (/^(?:javascript|vbscript|data):/i.test(url) && !(name === 'src' && /^data:image\//i.test(url))) return null;
  const escaped = escapePart(url, /[\\<>`]/g);
  return `](${url === '' || url.includes(' ') ? `<${escaped}>` : escaped}${ending}`;
}

/** Whether a link can be written as `<text>`. https://spec.commonmark.org/0.31.2/#autolinks */
export function isAutolink(text: string, ending: string): boolean {
  if (!text.includes(':') && !text.includes('@')) return false;
  if (ending === `](${text})`) return /^https?:\/\/[!#$&-;=?-Z_a-z~]+$/i.test(text) && !/&#?\w+;/.test(text);
  return ending === `](mailto:${text})` && /^[\w.+-]+@[a-z\d]{1,63}(?:\.[a-z\d]{1,63})+$/i.test(text);
}
