import type { AttributeList } from '../standard/attributes.ts';
import { NEWLINE_DROPPING_ELEMENTS, RAW_TEXT_ELEMENTS } from '../standard/elements.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { MarkupEvent } from '../tree/events.ts';
import type { Element } from '../tree/types.ts';
import { ForeignContent } from './foreign-content.ts';
import {
  checkName,
  commentMarkup,
  defuseEndTags,
  doctypeMarkup,
  escapeHtml,
  instructionMarkup,
  sealRawText,
  TEXT_SPECIALS,
} from './html-escape.ts';
import type { Tag } from './html-names.ts';

/** An event or a node that is neither a tag nor text. */
export type Leaf = Exclude<MarkupEvent, { kind: 'start' | 'end' | 'text' }>;

/**
 * Collects HTML for the serializers. They write tags to `html` themselves and report each one, so that the writer
 * knows how a parser will read the text between them, and can keep that text from turning into markup.
 */
export class HtmlWriter {
  /** The output. Inside a raw text element, it is only that element's content so far. */
  html = '';
  /** The raw text element that is open, or ''. Its content is held back, to be sealed as a whole. */
  rawName = '';
  #beforeRaw = '';
  /** How many elements are open inside the raw text element, and how many of those have its name. */
  #depthInRaw = 0;
  #nestedRaw = 0;
  readonly #specials: RegExp;
  #foreign: ForeignContent | undefined;
  /** How many are open of each element that a parser may be reading as text, such as `title` and `noscript`. */
  #textHolders: Map<string, number> | undefined;
  #dropsNewline = false;
  #previousTag = '';
  #templates = 0;
  /** From this depth of templates on, a parser ignores most start tags: after a frameset, or a template's `col`. */
  #ignoredFrom = Infinity;

  constructor(specials = TEXT_SPECIALS) {
    this.#specials = specials;
  }

  /**
   * Notes the start tag just written, and returns whether the element is void. One in no namespace is taken for what
   * a parser will make of it. `isRawNoscript` says whether a parsed `noscript` holds unparsed markup.
   */
  opened(tag: Tag, namespace: string | null, attributes: AttributeList, isRawNoscript?: boolean): boolean {
    const { key } = tag;
    let isHtml = true;
    this.#dropsNewline = false;
    if (this.rawName !== '') {
      this.#depthInRaw++;
      if (key === this.rawName) this.#nestedRaw++;
    } else if (tag.isSpecial || namespace !== HTML_NAMESPACE || this.#foreign?.frames.length) {
      this.#foreign ??= new ForeignContent();
      isHtml = this.#foreign.enter(key, namespace, attributes);
      if (isHtml && (RAW_TEXT_ELEMENTS.has(key) || (isRawNoscript && key === 'noscript'))) {
        this.rawName = key;
        this.#beforeRaw = this.html;
        this.html = '';
      } else if (tag.holdsText) {
        const holdsMarkup = isHtml ? key === 'noscript' && isRawNoscript === false : this.#foreign.isSurelyForeign();
        if (!holdsMarkup || this.#textHolders?.size || this.#ignoredFrom < Infinity) this.#countTextHolder(key, 1);
      } else if (key === 'template') this.#templates++;
      else if (key === 'frameset' && (isHtml || !this.#foreign.isSurelyForeign())) this.#ignoredFrom = 0;
      else if (key === 'col' && this.#templates > 0 && !/^(?:col|colgroup|table)$/.test(this.#previousTag)) {
        this.#ignoredFrom = Math.min(this.#ignoredFrom, this.#templates);
      }
      this.#dropsNewline = isHtml && NEWLINE_DROPPING_ELEMENTS.has(key);
    }
    this.#previousTag = key;
    return tag.isVoid && (namespace === null ? isHtml : namespace === HTML_NAMESPACE);
  }

  /** Notes that an element ends, before its end tag is written. */
  closing(tag: Tag, element?: Element): void {
    const { key } = tag;
    this.#dropsNewline = false;
    this.#previousTag = key;
    if (this.rawName !== '') {
      if (this.#depthInRaw > 0) this.#depthInRaw--;
      if (key !== this.rawName) return;
      if (this.#nestedRaw > 0) {
        this.#nestedRaw--;
        return;
      }
      this.endRawText(element);
    } else if (tag.holdsText) this.#countTextHolder(key, -1);
    else if (tag.isSpecial && key === 'template' && this.#templates > 0 && --this.#templates < this.#ignoredFrom) {
      this.#ignoredFrom = Infinity;
    }
    if (this.#foreign?.frames.length) this.#foreign.leave(key);
  }

  /** Seals the content of the open raw text element, and adds it to the output. */
  endRawText(element?: Element): void {
    const name = this.rawName;
    let text = this.html;
    if (text.includes('<')) {
      const mayBeMarkup =
        this.#foreign?.isInDoubt ||
        (this.#ignoredFrom <= this.#templates && (name !== 'noframes' || this.#templates > 0));
      text =
        mayBeMarkup && /<[a-z/!?]/i.test(text)
          ? escapeHtml(text, this.#specials)
          : this.#guard(sealRawText(name, text, element), name === 'script' || name === 'style');
    }
    this.html = this.#beforeRaw + text;
    this.rawName = '';
    this.#depthInRaw = 0;
  }

  /** Writes text. */
  text(data: string): void {
    if (this.#dropsNewline && data !== '') {
      if (data[0] === '\n') this.html += '\n';
      this.#dropsNewline = false;
    }
    this.html += this.rawName === '' || this.#depthInRaw > 0 ? escapeHtml(data, this.#specials) : data;
  }

  /** Writes a comment, a doctype, an instruction or an entity reference. */
  leaf(leaf: Leaf): void {
    this.#dropsNewline = false;
    this.html += this.#guard(leafMarkup(leaf), false);
  }

  /** Forgets the start tag just written, for output that is only the content of its element. */
  dropStartTag(): void {
    this.html = this.#beforeRaw = '';
    this.#dropsNewline = false;
  }

  #countTextHolder(name: string, change: number): void {
    this.#textHolders ??= new Map();
    const count = (this.#textHolders.get(name) ?? 0) + change;
    if (count > 0) this.#textHolders.set(name, count);
    else this.#textHolders.delete(name);
  }

  /** Keeps unescaped data from ending an element around it. */
  #guard(text: string, isCode: boolean): string {
    const holders = this.#textHolders;
    return holders?.size ? defuseEndTags(text, isCode, (name) => holders.has(name)) : text;
  }
}

function leafMarkup(leaf: Leaf): string {
  switch (leaf.kind) {
    case 'comment':
      return commentMarkup(leaf.data);
    case 'instruction':
      return instructionMarkup(leaf.target, leaf.data);
    case 'doctype':
      return doctypeMarkup(leaf.name, leaf.publicId, leaf.systemId);
    case 'entity':
      return `&${checkName('entity', leaf.name, /^(?:[a-z][a-z\d]*|#\d+|#x[\da-f]+)$/i)};`;
  }
}
