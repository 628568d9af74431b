import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { EndEvent, MarkupEvent, StartEvent } from '../../tree/events.ts';
import { type Filtered, runFilter } from './filter.ts';
import { HEAD_ELEMENTS } from './head-elements.ts';
import { OpenElements } from './open-elements.ts';

// https://html.spec.whatwg.org/multipage/syntax.html#optional-tags
// The standard's rules are for valid documents. So that no other tree changes either, each also names the parents
// in which it holds. `$` stands for no parent, and among the followers for the end of the parent.

/** By element: the parents, and the followers, with which its end tag can go. */
const END_TAG_RULES: Readonly<Record<string, readonly [parents: string, followers: string]>> = {
  li: ['ul ol menu $', 'li $'],
  dt: ['dl div $', 'dt dd'],
  dd: ['dl div $', 'dt dd $'],
  rt: ['ruby', 'rt rp $'],
  rp: ['ruby', 'rt rp $'],
  optgroup: ['select', 'optgroup $'],
  option: ['select optgroup datalist $', 'option optgroup $'],
  caption: ['table', 'colgroup thead tbody tfoot tr $'],
  thead: ['table', 'tbody tfoot'],
  tbody: ['table', 'tbody tfoot $'],
  tfoot: ['table', 'tbody $'],
  tr: ['thead tbody tfoot table $', 'tr $'],
  td: ['tr $', 'td th $'],
  th: ['tr $', 'td th $'],
  p: [
    'address article aside blockquote body caption center dd details dialog div dt fieldset figcaption figure footer ' +
      'form header hgroup li main nav search section td template th $',
    'address article aside blockquote details dialog dir div dl fieldset figcaption figure footer form ' +
      'h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre search section table ul $',
  ],
};

function isListed(list: string, name: string): boolean {
  return name !== '' && ` ${list} `.includes(` ${name} `);
}

/** The name of the element that starts next, `$` at the end of the parent, or ''. */
function followerOf(next: MarkupEvent | null): string {
  if (next === null || next.kind === 'end') return '$';
  return next.kind === 'start' && next.namespace === HTML_NAMESPACE ? next.name : '';
}

/** Whether a parser would put the event elsewhere if the tag before it were only implied. */
function clingsToTag(next: MarkupEvent | null): boolean {
  if (next?.kind === 'text') return !/^[^\t\n\f\r ]/.test(next.data);
  return next?.kind === 'comment' || next?.kind === 'instruction';
}

class OptionalTags {
  readonly #open = new OpenElements();
  #followsOmittedEnd = '';
  #hasStandardDoctype = false;

  /** Takes each event in turn, with the one after it. */
  canOmit(event: MarkupEvent, next: MarkupEvent | null): boolean {
    if (event.kind === 'doctype') this.#hasStandardDoctype = event.name === 'html' && event.publicId === '';
    if (event.kind !== 'start' && event.kind !== 'end') return false;
    const isPlainHtml = event.namespace === HTML_NAMESPACE && !this.#open.has('svg') && !this.#open.has('math');
    const canOmit =
      isPlainHtml && (event.kind === 'start' ? this.#canOmitStart(event, next) : this.#canOmitEnd(event, next));
    this.#followsOmittedEnd = canOmit && event.kind === 'end' ? event.name : '';
    this.#open.follow(event);
    return canOmit;
  }

  #canOmitStart({ name, attributes }: StartEvent, next: MarkupEvent | null): boolean {
    if (attributes.length > 0) return false;
    const parent = this.#open.stack.at(-1)?.name ?? '$';
    const follower = followerOf(next);
    switch (name) {
      case 'html':
        return parent === '$' && !clingsToTag(next);
      case 'head':
        return isListed('html $', parent) && (next?.kind === 'start' || (next?.kind === 'end' && next.name === 'head'));
      case 'body':
        return isListed('html $', parent) && !clingsToTag(next) && !HEAD_ELEMENTS.has(follower);
      case 'colgroup':
        return parent === 'table' && follower === 'col' && this.#followsOmittedEnd !== name;
      case 'tbody':
        return parent === 'table' && follower === 'tr' && !isListed('thead tbody tfoot', this.#followsOmittedEnd);
      default:
        return false;
    }
  }

  #canOmitEnd({ name }: EndEvent, next: MarkupEvent | null): boolean {
    const { stack } = this.#open;
    // This end tag has more to close than its own element, or is a stray one.
    if (stack.length > 0 && stack[stack.length - 1].name !== name) return false;
    const parent = stack.at(-2)?.name ?? '$';
    const follower = followerOf(next);
    if (name === 'html' || name === 'body') return !clingsToTag(next);
    if (name === 'head') return !clingsToTag(next) && !HEAD_ELEMENTS.has(follower);
    if (name === 'colgroup') {
      return isListed('table $', parent) && !clingsToTag(next) && !isListed('col template', follower);
    }
    if (!Object.hasOwn(END_TAG_RULES, name)) return false;
    const [parents, followers] = END_TAG_RULES[name];
    // Events that begin in mid-document show no tree to keep. They get html5lib's rules, which know `datagrid`.
    if (stack.length === 0) return isListed(followers, follower) || (name === 'p' && follower === 'datagrid');
    // In quirks mode, a table does not close a paragraph.
    if (name === 'p' && follower === 'table' && this.#open.has('html') && !this.#hasStandardDoctype) return false;
    return isListed(parents, parent) && isListed(followers, follower);
  }
}

/** Leaves out the start and end tags that a parser implies, such as `<tbody>` and `</li>`. Use it last. */
export function omitOptionalTags<Source extends MarkupEventSource>(events: Source): Filtered<Source> {
  const tags = new OptionalTags();
  let waiting: MarkupEvent | null = null;
  return runFilter('omitOptionalTags', events, (next) => {
    const event = waiting;
    waiting = next;
    return event === null || tags.canOmit(event, next) ? [] : [event];
  });
}
