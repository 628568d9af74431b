import { invalidArgument, type OptionRules } from '../options.ts';
import { asciiLowercase, wordSet } from '../standard/ascii.ts';
import { NO_ATTRIBUTES } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { EndEvent, MarkupEvent, StartEvent } from '../tree/events.ts';
import { expectString } from '../tree/nodes.ts';
import { escapeHtml } from './html-escape.ts';
import { attributeStartsOf, tagOf } from './html-names.ts';
import { HtmlWriter } from './html-writer.ts';

/** How events are written. With no options, the result is that of `toHtml`. */
export interface SerializeOptions {
  /** The quote around attribute values. `auto` is `"`, unless `'` saves escaping it. */
  readonly quote?: '"' | "'" | 'auto';
  /** Quote only the values that need it. */
  readonly omitOptionalQuotes?: boolean;
  /** Write `disabled` for `disabled=""` and `disabled="disabled"`. */
  readonly minimizeBooleanAttributes?: boolean;
  /** Write `<br />` for `<br>`. */
  readonly trailingSolidus?: boolean;
  /** Escape the text of `script`, `style` and their like too, for a reader that is not an HTML parser. */
  readonly escapeRawText?: boolean;
  /** Write a CR as `&#13;`, so that it is not read as a line feed. The default is true. */
  readonly escapeCarriageReturns?: boolean;
}

/** The rules for `SerializeOptions`. */
export const SERIALIZE_OPTION_RULES: OptionRules<SerializeOptions> = {
  quote: ['"', "'", 'auto'],
  omitOptionalQuotes: 'boolean',
  minimizeBooleanAttributes: 'boolean',
  trailingSolidus: 'boolean',
  escapeRawText: 'boolean',
  escapeCarriageReturns: 'boolean',
};

/** https://html.spec.whatwg.org/multipage/indices.html#attributes-3, and obsolete ones. */
const BOOLEAN_ATTRIBUTES = /* @__PURE__ */ wordSet(`
  allowfullscreen alpha async autofocus autoplay checked compact controls declare default defer disabled formnovalidate
  hidden inert irrelevant ismap itemscope loop multiple muted nohref nomodule noresize noshade novalidate nowrap open
  playsinline readonly required reversed scoped seamless selected shadowrootclonable shadowrootdelegatesfocus
  shadowrootserializable truespeed`);

/** Turns events into HTML, one at a time. They need not be balanced. */
export class EventWriter {
  readonly #caller: string;
  readonly #options: SerializeOptions;
  readonly #textSpecials: RegExp;
  readonly #valueSpecials: Readonly<Record<string, RegExp>>;
  readonly #writer: HtmlWriter;
  /** How many void elements of each name did not say that they are empty, and so may have an end event. */
  readonly #unendedVoids = new Map<string, number>();

  constructor(caller: string, options: SerializeOptions) {
    const specials = (quote: string): RegExp =>
      new RegExp(`[&<>\xa0${quote}${options.escapeCarriageReturns === false ? '' : '\r'}]`, 'g');
    this.#caller = caller;
    this.#options = options;
    this.#textSpecials = specials('');
    this.#valueSpecials = { '': this.#textSpecials, '"': specials('"'), "'": specials("'") };
    this.#writer = new HtmlWriter(this.#textSpecials);
  }

  /** Writes one event. */
  write(event: MarkupEvent): void {
    const writer = this.#writer;
    switch (event?.kind) {
      case 'start':
        this.#start(event);
        break;
      case 'end':
        this.#end(event);
        break;
      case 'text': {
        const data = expectString(this.#caller, event.data);
        writer.text(this.#options.escapeRawText && writer.rawName ? escapeHtml(data, this.#textSpecials) : data);
        break;
      }
      case 'comment':
      case 'instruction':
        expectString(this.#caller, event.data);
        writer.leaf(event);
        break;
      case 'doctype':
        for (const identifier of [event.publicId, event.systemId]) expectString(this.#caller, identifier);
        writer.leaf(event);
        break;
      case 'entity':
        writer.leaf(event);
        break;
      default:
        throw invalidArgument(this.#caller, 'an event of a known kind', (event as MarkupEvent)?.kind ?? event);
    }
  }

  /** Hands over the output so far if it has at least `length` characters that are final, and otherwise ''. */
  take(length: number): string {
    const { html, rawName } = this.#writer;
    if (rawName !== '' || html.length < length) return '';
    this.#writer.html = '';
    return html;
  }

  /** Hands over the rest of the output. */
  finish(): string {
    if (this.#writer.rawName !== '') this.#writer.endRawText();
    return this.take(0);
  }

  #start(event: StartEvent): void {
    const { attributes, namespace } = event;
    if (!Array.isArray(attributes)) throw invalidArgument(this.#caller, 'an array of attributes', attributes);
    const writer = this.#writer;
    const tag = tagOf(event.name);
    let html = tag.start;
    for (let index = 0; index < attributes.length; index++) html += this.#attribute(event, index);
    // How a tag with the name of a void element ends depends on its namespace, which the writer knows.
    writer.html += tag.isVoid ? html : `${html}>`;

    const needsList = tag.key === 'font' || tag.key === 'annotation-xml';
    const list = needsList ? attributes.flatMap(({ name, value }) => [name, value]) : NO_ATTRIBUTES;
    const isVoid = writer.opened(tag, namespace, list, event.rawText);
    if (tag.isVoid) writer.html += isVoid && this.#options.trailingSolidus ? ' />' : '>';
    if (isVoid) {
      writer.closing(tag);
      if (!event.empty) this.#unendedVoids.set(tag.key, (this.#unendedVoids.get(tag.key) ?? 0) + 1);
    } else if (event.empty) {
      writer.closing(tag);
      // An empty HTML element is taken for a void one, unless it would then change how the rest is read.
      if (namespace !== HTML_NAMESPACE || tag.isSpecial) writer.html += tag.end;
    }
  }

  #end(event: EndEvent): void {
    const tag = tagOf(event.name);
    const unended = tag.isVoid && this.#unendedVoids.get(tag.key);
    if (unended) this.#unendedVoids.set(tag.key, unended - 1);
    else {
      this.#writer.closing(tag);
      this.#writer.html += tag.end;
    }
  }

  #attribute({ attributes, namespace }: StartEvent, index: number): string {
    const { name, value } = attributes[index];
    const [start] = attributeStartsOf(name);
    expectString(this.#caller, value);
    const isMinimized =
      this.#options.minimizeBooleanAttributes &&
      (namespace ?? HTML_NAMESPACE) === HTML_NAMESPACE &&
      BOOLEAN_ATTRIBUTES.has(name) &&
      (value === '' || asciiLowercase(value) === name) &&
      // A name that starts with `=` would be read as this attribute's value.
      !attributes[index + 1]?.name.startsWith('=');
    if (isMinimized) return ` ${name}`;
    const quote = this.#quoteFor(value);
    return (quote === '"' ? start : ` ${name}=${quote}`) + escapeHtml(value, this.#valueSpecials[quote]) + quote;
  }

  #quoteFor(value: string): string {
    const { quote = '"', omitOptionalQuotes } = this.#options;
    if (omitOptionalQuotes && /^[^\t\n\f\r "'=>`]+$/.test(value)) return '';
    if (quote !== 'auto') return quote;
    return value.includes('"') && !value.includes("'") ? "'" : '"';
  }
}
