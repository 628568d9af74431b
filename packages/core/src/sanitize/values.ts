import { skipAsciiWhitespace, splitOnAsciiWhitespace, trimAsciiWhitespace } from '../standard/ascii.ts';
import { parseSrcset } from '../url/srcset.ts';
import { cssUrl, type Declaration, readDeclarations } from './css.ts';
import type { FindingCode } from './policy.ts';

/** Notes that a value, or a part of one, is removed. */
export type Reject = (code: FindingCode, value: string) => null;

/** Gives what may stay of a value, or null for nothing. A value that is in order comes back untouched. */
export type ValueCleaner = (value: string, reject: Reject) => string | null;

/** Replaces NUL, which no markup can hold. Only a built tree has any. */
export function withoutNul(text: string): string {
  // In V8, `includes` is slow to look for NUL in text that is not all Latin-1.
  return /\0/.test(text) ? text.replaceAll('\0', '\ufffd') : text;
}

/** Joins what is left of a value's parts. */
function rejoin(value: string, parts: string[], cleaned: (string | null)[], separator: string): string | null {
  if (cleaned.every((part, index) => part === parts[index])) return value;
  return cleaned.filter((part) => part !== null).join(separator) || null;
}

/** Cleans each word of a value. */
export function eachWord(cleanWord: ValueCleaner): ValueCleaner {
  return (value, reject) => {
    const words = splitOnAsciiWhitespace(value);
    const cleaned = words.map((word) => cleanWord(word, reject));
    return rejoin(value, words, cleaned, ' ');
  };
}

/** Cleans the URL of each candidate of a `srcset`. */
export function eachCandidate(cleanUrl: ValueCleaner): ValueCleaner {
  return (value, reject) => {
    const candidates = parseSrcset(value);
    const parts = candidates.map(({ url, descriptor }) => url + (descriptor && ` ${descriptor}`));
    const cleaned = candidates.map(({ url }, index) => {
      const tail = parts[index].slice(url.length);
      // Browsers differ on where a descriptor with brackets ends.
      const kept = /[()]/.test(tail) ? reject('url-not-allowed', parts[index]) : cleanUrl(url, reject);
      return kept ? kept.replace(/[\t\n\f\r ]|^,|,$/g, encodeURIComponent) + tail : null;
    });
    return rejoin(value, parts, cleaned, ', ');
  };
}

/** Cleans the declarations of a `style` attribute, and the URLs in them. */
export function eachDeclaration(isAllowed: (property: string) => unknown, cleanUrl: ValueCleaner): ValueCleaner {
  return (css, reject) => {
    const declarations = readDeclarations(css);
    const parts = declarations.map(({ start, end }) => css.slice(start, end));
    const cleanDeclaration = ({ start, end, property, urls }: Declaration, index: number): string | null => {
      if (!property || !isAllowed(property)) return reject('style-not-allowed', trimAsciiWhitespace(parts[index]));
      let text = '';
      let copied = start;
      for (const [urlStart, urlEnd, url] of urls) {
        const kept = cleanUrl(url, reject);
        if (kept === null) return null;
        if (kept === url) continue;
        text += css.slice(copied, urlStart) + cssUrl(kept);
        copied = urlEnd;
      }
      return text + css.slice(copied, end);
    };
    const kept = rejoin(css, parts, declarations.map(cleanDeclaration), ';');
    return kept === css || kept === null ? kept : kept.slice(skipAsciiWhitespace(kept, 0));
  };
}

/** Cleans an SVG attribute, such as `fill`, that holds the value of the CSS property of its name. */
export function asDeclaration(name: string, cleanUrl: ValueCleaner): ValueCleaner {
  const cleanStyle = eachDeclaration(() => true, cleanUrl);
  return (value, reject) => {
    if (!value.includes('(')) return value;
    const css = `${name}:${value}`;
    if (readDeclarations(css).length > 1) return reject('style-not-allowed', value);
    return cleanStyle(css, reject)?.slice(name.length + 1) ?? null;
  };
}
