import { looksLikeDomain } from './endings.ts';
import {
  hasEnding,
  isHostName,
  isIpv4Address,
  isScriptChange,
  MAX_HOST_LENGTH,
  readName,
  skipAuthority,
  skipPort,
} from './host.ts';
import { skipPath } from './path.ts';

/** What counts as a link. */
export interface FindSettings {
  readonly schemes: ReadonlySet<string>;
  readonly defaultScheme: string;
  readonly bareDomains: boolean;
  readonly extraEndings: ReadonlySet<string>;
  readonly email: boolean;
  readonly ipAddresses: boolean;
  readonly protocolRelative: boolean;
}

/** A link in a text. */
export interface FoundLink {
  readonly start: number;
  readonly end: number;
  /** What the text lacks to be a URL: a scheme, or nothing. */
  readonly prefix: string;
}

const MAX_SCHEME_LENGTH = 32;
const MAX_MAILBOX_LENGTH = 64;
const NAME_CHARACTER = /[\p{L}\p{N}\p{M}_\p{Join_C}-]/u;
const MAILBOX_CHARACTER = /[\p{L}\p{N}\p{M}_.+'-]/u;
const REST_OF_MAILBOX = /[\w.+'-]{0,64}@[\p{L}\p{N}]/uy;

/**
 * Finds links by their marks (`//`, `@`, or a dot within a word) and reads outward from each.
 * It never goes back past what it has judged, which keeps it linear.
 */
class LinkFinder {
  readonly links: FoundLink[] = [];
  readonly #text: string;
  readonly #settings: FindSettings;
  readonly #unclosed = new Set<number>();

  constructor(text: string, settings: FindSettings) {
    this.#text = text;
    this.#settings = settings;
  }

  /** Judges the mark at `index`, and returns the index from which to look for the next. */
  read(index: number): number {
    const mark = this.#text[index];
    if (mark === '.') return this.#readBareHost(index);
    return mark === '@' ? this.#readEmail(index) : this.#readUrl(index);
  }

  #add(start: number, end: number, prefix: string): number {
    this.links.push({ start, end, prefix });
    return end;
  }

  #skipPath(index: number): number {
    return skipPath(this.#text, index, this.#unclosed);
  }

  /** The start of the word that ends at `end`. A change between a spaced script and an unspaced one parts words. */
  #wordStart(end: number, characters: RegExp, maxLength: number): number {
    const text = this.#text;
    const limit = Math.max(this.links.at(-1)?.end ?? 0, end - maxLength);
    let start = end;
    while (start > limit && characters.test(text[start - 1]) && !isScriptChange(text, start)) start--;
    return start;
  }

  #readUrl(slashes: number): number {
    const text = this.#text;
    const hostEnd = skipAuthority(text, slashes + 2);
    if (hostEnd < 0) return slashes + 2 + readName(text, slashes + 2).length;
    const end = this.#skipPath(hostEnd);
    if (text[slashes - 1] !== ':') {
      const standsAlone = !/[\w/]/.test(text[slashes - 1] ?? '');
      const isHost = /\.|^localhost\b/.test(text.slice(slashes + 2, hostEnd));
      return this.#settings.protocolRelative && standsAlone && isHost ? this.#add(slashes, end, '') : end;
    }
    // A scheme may hold dots and dashes, and so may the sentence before it: try each word of `see-also.http`.
    for (let start = this.#wordStart(slashes - 1, /[\w+.-]/, MAX_SCHEME_LENGTH); start < slashes - 1; start++) {
      if (/\w/.test(text[start - 1] ?? '')) continue;
      if (this.#settings.schemes.has(text.slice(start, slashes - 1).toLowerCase())) return this.#add(start, end, '');
    }
    return end;
  }

  #readBareHost(dot: number): number {
    const text = this.#text;
    let start = this.#wordStart(dot, NAME_CHARACTER, MAX_HOST_LENGTH + 1);
    while (text[start] === '-') start++;
    if (start >= dot) return dot + 1;
    const host = readName(text, start);
    const hostEnd = start + host.length;
    if (hostEnd <= dot) return dot + 1;
    const portEnd = skipPort(text, hostEnd);
    if (portEnd < 0 || !this.#isSite(host, portEnd) || this.#isPartOfOtherName(start, hostEnd)) return hostEnd;
    return this.#add(start, this.#skipPath(portEnd), `${this.#settings.defaultScheme}://`);
  }

  #isSite(host: string, end: number): boolean {
    const { bareDomains, extraEndings, ipAddresses } = this.#settings;
    if (!hasEnding(host)) return ipAddresses && isIpv4Address(host);
    if (!isHostName(host)) return false;
    const hasPath = /^\/[\p{L}\p{N}@~]/u.test(this.#text.slice(end, end + 2));
    return /^www\..+\./i.test(host) || (bareDomains && looksLikeDomain(host, hasPath, extraEndings));
  }

  /** Whether a host is only a piece of a path, an address, a call such as `console.info(`, or a longer name. */
  #isPartOfOtherName(start: number, end: number): boolean {
    const text = this.#text;
    const before = text.slice(Math.max(0, start - 2), start);
    REST_OF_MAILBOX.lastIndex = end;
    return (
      /(?:[\w@/\\$%]|(?<!\.)\.)$/.test(before) ||
      /^(?:\(|:\/\/)/.test(text.slice(end, end + 3)) ||
      REST_OF_MAILBOX.test(text)
    );
  }

  #readEmail(at: number): number {
    const text = this.#text;
    const host = readName(text, at + 1);
    const end = at + 1 + host.length;
    if (!this.#settings.email || !isHostName(host) || /^:\S/.test(text.slice(end, end + 2))) return at + 1;
    let start = this.#wordStart(at, MAILBOX_CHARACTER, MAX_MAILBOX_LENGTH);
    const ellipsis = text.slice(start, at).lastIndexOf('..');
    if (ellipsis >= 0) start += ellipsis + 2;
    while (text[start] === "'" || text[start] === '-') start++;
    if (start === at || text[start] === '.' || text[at - 1] === '.') return at + 1;
    const before = text.slice(Math.max(this.links.at(-1)?.end ?? 0, start - 8), start);
    if (/\bmailto:$/i.test(before)) return this.#add(start - 7, text[end] === '?' ? this.#skipPath(end) : end, '');
    // `@name@host` is a handle, and `logo@2x.png` a file.
    if (/[\w@%&]$/.test(before) || !hasEnding(host) || /^[\d.]+x\.\w+$/.test(host)) return at + 1;
    return this.#add(start, end, 'mailto:');
  }
}

/** The links in plain text, in order. */
export function findLinks(text: string, settings: FindSettings): readonly FoundLink[] {
  const marks = /\/(?=\/)|@|\.(?=[^\s.])/g;
  let finder: LinkFinder | undefined;
  while (marks.test(text)) {
    finder ??= new LinkFinder(text, settings);
    marks.lastIndex = finder.read(marks.lastIndex - 1);
  }
  return finder?.links ?? [];
}
