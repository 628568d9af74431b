import { asciiLowercase } from '../../standard/ascii.ts';
import { EXTENDED_LANGUAGES, GRANDFATHERED_TAGS, LANGUAGE_BITS, REGIONS, SCRIPTS, VARIANTS } from '../facts/subtags.ts';
import { quote } from '../words.ts';
import type { Problem } from './problem.ts';

function isLanguage(subtag: string): boolean {
  if (!/^[a-z]{2,3}$/.test(subtag)) return false;
  const [first, second, third = 26] = Array.from(subtag, (letter) => letter.charCodeAt(0) - 0x61);
  return ((Number.parseInt(LANGUAGE_BITS[first * 26 + second], 36) >> third) & 1) === 1;
}

/** Checks a language tag's form, and that its subtags are registered. https://www.rfc-editor.org/rfc/rfc5646#section-2.1 */
export function languageProblem(value: string): Problem {
  const tag = asciiLowercase(value);
  if (GRANDFATHERED_TAGS.has(tag)) return undefined;
  const subtags = tag.split('-');
  if (!subtags.every((subtag) => /^[a-z\d]{1,8}$/.test(subtag))) {
    return 'Write a language tag such as "en" or "pt-BR": parts of up to eight letters or digits, joined by hyphens';
  }
  let index = 0;
  if (subtags[0] !== 'x') {
    if (!isLanguage(subtags[index++]))
      return `Write a registered language, in its shortest code, for ${quote(subtags[0])}`;
    if (EXTENDED_LANGUAGES.get(subtags[index]) === subtags[0]) index++;
    if (SCRIPTS.has(subtags[index])) index++;
    if (REGIONS.has(subtags[index])) index++;
    const seen = new Set<string>();
    const isNew = (subtag: string): boolean => seen.size < seen.add(subtag).size;
    while (VARIANTS.has(subtags[index]) && isNew(subtags[index])) index++;
    // An extension is one character, then longer subtags.
    while (/^[^x]$/.test(subtags[index] ?? '') && subtags[index + 1]?.length > 1 && isNew(subtags[index])) {
      do index++;
      while (subtags[index]?.length > 1);
    }
  }
  if (index === subtags.length || (subtags[index] === 'x' && index + 1 < subtags.length)) return undefined;
  return `Remove or correct ${quote(subtags[index])}: after the language come a registered script, region and variants`;
}
