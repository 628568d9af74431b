import { isAsciiAlpha, isAsciiWhitespace } from '../standard/ascii.ts';
import { codeSpan } from './code.ts';
import { settleEmphasis } from './emphasis.ts';
import { escapeText, hasSpecial, type Setting, type TextRange } from './escape.ts';
import { isAutolink } from './links.ts';
import type { Marks } from './marks.ts';
import { type Mark, Token } from './tokens.ts';

/** A link around blocks is repeated in each. The limit keeps a long URL around many from squaring the output. */
const MAX_LINK_REPEATS = 32;

/** A run of whitespace that is not one space already. Some renderers end a line at U+2028 and U+2029. */
const COLLAPSIBLE = /[\t-\r\u2028\u2029][\t-\r \u2028\u2029]*| [\t-\r \u2028\u2029]+/g;

/**
 * Collects the content of one paragraph, heading or cell at a time. Marks open only when content comes, and gaps are
 * held back until then, so no mark is empty or has whitespace at its inner edge.
 */
export class InlineWriter {
  readonly #head = new Token('markup', '');
  #tail = this.#head;
  readonly #openers: Token[] = [];
  /** The marks that `openers` stand for. */
  #written: Marks = [];
  /** How many of them have stayed in force since the last content. */
  #unbroken = 0;
  #hasEmphasis = false;
  #gap = '';
  #lineBreak = '';

  /** Whether there is no content yet. */
  get isEmpty(): boolean {
    return this.#tail === this.#head;
  }

  /** Whether a line break is waiting for content. */
  get endsInBreak(): boolean {
    return this.#lineBreak !== '';
  }

  /** Adds text or code, with its whitespace collapsed. */
  words(kind: 'text' | 'code', data: string, marks: Marks): void {
    // Most text nodes are only the indentation of the source, or words with single spaces between them.
    const start = data.charCodeAt(0) > 0x20 ? 0 : data.search(/[^\t\n\f\r ]/);
    if (start !== 0 && data !== '') this.space(marks);
    if (start < 0) return;
    let end = data.length;
    while (isAsciiWhitespace(data.charCodeAt(end - 1))) end--;
    const words = data.slice(start, end);
    if (/[^\S ]| {2}/.test(words)) this.#spacedWords(kind, words.replace(COLLAPSIBLE, ' '), marks);
    else this.add(kind, words, marks);
    if (end < data.length) this.space(marks);
  }

  /** Adds a space, unless one is there. */
  space(marks: Marks): void {
    if (this.#gap !== ' ') this.#gap += ' ';
    this.#keepShared(marks);
  }

  /** Ends the line with `source`, if content stands before it and after it. */
  breakLine(source: string, marks: Marks): void {
    if (!this.isEmpty) this.#lineBreak = source;
    this.#gap = '';
    this.#keepShared(marks);
  }

  /** Adds content as it stands. */
  add(kind: 'text' | 'code' | 'markup', source: string, marks: Marks): void {
    this.#keepShared(marks);
    this.#closeDownTo(this.#unbroken);
    if (this.#lineBreak !== '') this.#append('markup', this.#lineBreak);
    if (this.#gap !== '') this.#writeGap();
    for (let index = this.#unbroken; index < marks.length; index++) this.#open(marks[index]);
    this.#written = marks;
    this.#unbroken = marks.length;
    this.#gap = this.#lineBreak = '';
    this.#append(kind, source);
  }

  /** Adds an image. `ending` is its `](url)`. */
  image(alt: string, ending: string, marks: Marks): void {
    const image: Mark = { kind: 'link', opening: '![', closing: ending };
    this.add('text', alt.replace(COLLAPSIBLE, ' '), [...marks, image]);
  }

  /** Returns the Markdown of all that was added, and starts afresh. */
  finish(setting: Setting): string {
    this.#gap = this.#lineBreak = '';
    if (this.isEmpty) return '';
    this.#closeDownTo(0);
    const head = this.#head;
    const tail = this.#tail;
    this.#unbroken = 0;
    spellCodeAndAutolinks(head, setting);
    if (this.#hasEmphasis) settleEmphasis(head, tail);
    this.#hasEmphasis = false;
    const markdown = joinTokens(head, setting);
    head.next = null;
    this.#tail = head;
    return markdown;
  }

  /** No-break spaces and their like do not collapse, but emphasis cannot start or end with them either. */
  #spacedWords(kind: 'text' | 'code', text: string, marks: Marks): void {
    const words = text.trim();
    const start = text.length - text.trimStart().length;
    this.#gap += text.slice(0, start);
    this.#keepShared(marks);
    if (words !== '') this.add(kind, words, marks);
    this.#gap += text.slice(start + words.length);
  }

  #keepShared(marks: Marks): void {
    if (marks === this.#written) return;
    let shared = 0;
    while (shared < this.#unbroken && marks[shared] === this.#written[shared]) shared++;
    this.#unbroken = shared;
  }

  #writeGap(): void {
    const gap = this.#gap === ' ' ? ' ' : this.#gap.replace(COLLAPSIBLE, ' ').replaceAll('\ufeff', '');
    const startsLine = this.isEmpty || this.#lineBreak !== '';
    const shown = startsLine && gap.startsWith(' ') ? gap.slice(1) : gap;
    if (shown !== '') this.#append('text', shown);
  }

  #append(kind: 'text' | 'code' | 'markup', source: string): void {
    if (kind === this.#tail.kind && kind !== 'markup') this.#tail.source += source;
    else this.#tail = this.#tail.insertAfter(new Token(kind, source));
  }

  #open(mark: Mark): void {
    const opener = new Token('open', mark.opening, mark);
    this.#openers.push(opener);
    this.#hasEmphasis ||= mark.kind !== 'link';
    if (mark.uses !== undefined && ++mark.uses > MAX_LINK_REPEATS) return;
    this.#tail = this.#tail.insertAfter(opener);
  }

  #closeDownTo(count: number): void {
    while (this.#openers.length > count) {
      const opener = this.#openers.pop() as Token;
      if (opener.previous === null) continue;
      this.#tail = this.#tail.insertAfter(new Token('close', (opener.mark as Mark).closing, opener.mark));
      this.#tail.partner = opener;
      opener.partner = this.#tail;
    }
  }
}

function spellCodeAndAutolinks(head: Token, setting: Setting): void {
  let isInLink = false;
  for (let token = head.next; token !== null; token = token.next) {
    const { source, next, partner } = token;
    if (token.kind === 'code') {
      // No escape works between backticks, yet `]:` would make a link a definition, and `\|` would end a cell.
      if ((isInLink && source.includes(']:')) || (setting.place === 'cell' && source.includes('\\|'))) {
        token.source = '<code>';
        token.insertAfter(new Token('text', source)).insertAfter(new Token('markup', '</code>'));
      } else token.source = codeSpan(source);
    } else if (token.mark?.opening === '[') {
      isInLink = token.kind === 'open';
      if (isInLink && next?.kind === 'text' && next.next === partner && isAutolink(next.source, partner.source)) {
        token.source = `<${next.source}`;
        partner.source = '>';
        next.remove();
      }
    }
  }
}

function mayNeedEscapes({ source, previous, next }: Token): boolean {
  const mayStartBlock = previous?.kind === 'markup' && !isAsciiAlpha(source.charCodeAt(0));
  return mayStartBlock || previous?.kind === 'text' || next?.kind === 'text' || hasSpecial(source);
}

function joinTokens(head: Token, setting: Setting): string {
  const ranges: TextRange[] = [];
  let source = '';
  let links = 0;
  for (let token = head.next; token !== null; token = token.next) {
    const end = source.length + token.source.length;
    if (token.mark?.kind === 'link') links += token.kind === 'open' ? 1 : -1;
    else if (token.kind === 'text' && mayNeedEscapes(token)) {
      const start = token.previous?.kind === 'text' ? (ranges.pop() as TextRange).start : source.length;
      ranges.push({ start, end, isInLink: links > 0 });
    }
    source += token.source;
  }
  return ranges.length === 0 ? source : escapeText(source, ranges, setting);
}
