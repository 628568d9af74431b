import { isAsciiDigit } from '../standard/ascii.ts';
import { characterAt, characterBefore, mayFlank, sideOf } from './flanking.ts';

/** Where a run of inline Markdown will stand. */
export interface Setting {
  /** A heading or a table cell is one line, in which no block can start. */
  place: 'paragraph' | 'heading' | 'cell';
  /** Unknown Markdown may come to stand on either side. */
  readonly isPartial: boolean;
  readonly escapeUrls: boolean;
}

/** A stretch of a paragraph's source that is the document's text. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
  readonly isInLink: boolean;
}

// Each matches up to the character that takes the backslash. Indentation is at most a no-break space or the like.
const BLOCK_START =
  /[^\S\n]*(?:\d{1,9}(?=[.)](?:\s|$))|(?=#{1,6}(?:\s|$)|>|[-+*](?:\s|$)|-[- ]*$|[*_][*_ ]{2,}$|~~~|```|<[!?/a-z]))/imy;
const UNDERLINE = /[^\S\n]*(?==+\s*$|[|: ]*-[-|: ]*$)/my;
const PARAGRAPH_START = /\s*(?=\[(?:[^[]*\]:|[ x]\](?:\s|$)|!\w+\]))/iy;
const SPECIAL = /\*+|_+|~+|`+|[\\[\]<&!#@]|:(?=\/\/)|\.(?<=www\.)/gi;
const CHARACTER_REFERENCE = /&#?\w{1,32};/y;
const TAG_OR_AUTOLINK = /<(?:[!?/a-z]|[^\s<>@]+@)/iy;
const LINK_SCHEME = /(?<=https?|ftp):/iy;
const EMAIL_SIGN = /(?<=[\w.+-])@[\w-]+\.\w/y;
const CLOSING_HASHES = /(?<=^|\s)#+$/y;

/** Whether `text` has a character that can be markup in mid-line. */
export function hasSpecial(text: string): boolean {
  return /[*_~`\\[\]<&!#@]|:\/\/|www\./i.test(text);
}

function matchesAt(pattern: RegExp, source: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(source);
}

/** Decides which characters of a paragraph's text need a backslash, by looking at the whole paragraph. */
class Escaper {
  readonly #source: string;
  readonly #ranges: readonly TextRange[];
  readonly #setting: Setting;
  readonly #pairable = new Map<string, boolean>();
  readonly #firstBracket: number;
  readonly #lastAngle: number;

  constructor(source: string, ranges: readonly TextRange[], setting: Setting) {
    this.#source = source;
    this.#ranges = ranges;
    this.#setting = setting;
    this.#firstBracket = source.indexOf('[');
    this.#lastAngle = source.lastIndexOf('>');
  }

  /** The index of the character that would start a block in the text at `textStart`, or -1. */
  blockMarker(textStart: number): number {
    const source = this.#source;
    const setting = this.#setting;
    // A rule may have written the digits of what looks like an item's number.
    let start = textStart;
    while (start > textStart - 9 && isAsciiDigit(source.charCodeAt(start - 1))) start--;
    if (setting.place !== 'paragraph' || (start > 0 && source[start - 1] !== '\n')) return -1;
    if (matchesAt(BLOCK_START, source, start)) return BLOCK_START.lastIndex;
    const pattern = start === 0 ? PARAGRAPH_START : UNDERLINE;
    return matchesAt(pattern, source, start) ? pattern.lastIndex : -1;
  }

  /** Whether `run`, a match of SPECIAL at `index`, could be read as markup. */
  isActive(run: string, index: number, range: TextRange): boolean {
    const source = this.#source;
    const setting = this.#setting;
    const next = source.charAt(index + run.length);
    if (run === ':' || run === '.' || run === '@') {
      if (!setting.escapeUrls || range.isInLink) return false;
      return run === '.' || matchesAt(run === ':' ? LINK_SCHEME : EMAIL_SIGN, source, index);
    }
    if (run === '#') return setting.place === 'heading' && matchesAt(CLOSING_HASHES, source, index);
    if (setting.isPartial && (next === '' || !/[\\!_]/.test(run))) return true;
    switch (run[0]) {
      case '\\':
        return /[!-/:-@[-`{-~]/.test(next);
      case '[':
        return range.isInLink;
      case ']':
        return range.isInLink || (next === '(' && this.#firstBracket >= 0 && this.#firstBracket < index);
      case '!':
        return next === '[' && index + 1 === range.end;
      case '&':
        return matchesAt(CHARACTER_REFERENCE, source, index);
      case '<':
        return index < this.#lastAngle && matchesAt(TAG_OR_AUTOLINK, source, index);
      case '`':
        return range.isInLink || this.#canPair('`');
      default:
        // marked does not let strikethrough open after a bare star or underscore.
        if (next === '~' && index + run.length === range.end) return true;
        return this.#canPair(run[0]) && (this.#flanks(run, index, true) || this.#flanks(run, index, false));
    }
  }

  #flanks(run: string, index: number, isOpening: boolean): boolean {
    const before = sideOf(characterBefore(this.#source, index));
    const after = sideOf(characterAt(this.#source, index + run.length));
    if (this.#setting.isPartial && index === 0) return true;
    return isOpening ? mayFlank(run[0], after, before) : mayFlank(run[0], before, after);
  }

  #canPair(delimiter: string): boolean {
    const canPair = this.#pairable.get(delimiter) ?? (this.#setting.isPartial || this.#findPair(delimiter));
    this.#pairable.set(delimiter, canPair);
    return canPair;
  }

  /** Whether a run of `delimiter` could be closed by a later one, or is part of the paragraph's own markup. */
  #findPair(delimiter: string): boolean {
    const source = this.#source;
    const ranges = this.#ranges;
    let range = 0;
    let hasOpener = false;
    for (let start = source.indexOf(delimiter), end = 0; start >= 0; start = source.indexOf(delimiter, end)) {
      for (end = start; source[end] === delimiter; ) end++;
      while (range < ranges.length && ranges[range].end < end) range++;
      if (range === ranges.length || start < ranges[range].start) return true;
      const run = source.slice(start, end);
      if (hasOpener && (delimiter === '`' || this.#flanks(run, start, false))) return true;
      hasOpener ||= delimiter === '`' || this.#flanks(run, start, true);
    }
    return false;
  }
}

/** Puts a backslash before each character in the `ranges` of `source` that could be read as markup. */
export function escapeText(source: string, ranges: readonly TextRange[], setting: Setting): string {
  const escaper = new Escaper(source, ranges, setting);
  let result = '';
  let copied = 0;
  const escapeAt = (index: number): void => {
    if (index === copied && result !== '') return;
    result += `${source.slice(copied, index)}\\`;
    copied = index;
  };
  for (const range of ranges) {
    const marker = escaper.blockMarker(range.start);
    if (marker >= range.start && marker < range.end) escapeAt(marker);
    const text = source.slice(range.start, range.end);
    for (let match = SPECIAL.exec(text); match !== null; match = SPECIAL.exec(text)) {
      const index = range.start + match.index;
      const run = match[0];
      if (index !== marker && !escaper.isActive(run, index, range)) continue;
      for (let offset = 0; offset < run.length; offset++) escapeAt(index + offset);
    }
  }
  return result + source.slice(copied);
}
