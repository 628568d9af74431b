import { RAW_TEXT_ELEMENTS } from '../../standard/elements.ts';
import { inlineStyle, PREFORMATTED_ELEMENTS } from '../../standard/rendering.ts';
import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { StartEvent } from '../../tree/events.ts';
import { type Filtered, runFilter } from './filter.ts';

function keepsWhitespace({ name, attributes, rawText }: StartEvent): boolean {
  if (rawText || PREFORMATTED_ELEMENTS.has(name) || RAW_TEXT_ELEMENTS.has(name)) return true;
  return attributes.some(({ name, value }) =>
    name === 'xml:space'
      ? value === 'preserve'
      : /^(?:pre|break)/.test(inlineStyle([name, value], 'white-space') ?? ''),
  );
}

/** Turns each run of whitespace in text into one space, except where it is code or is shown as it stands. */
export function collapseWhitespace<Source extends MarkupEventSource>(events: Source): Filtered<Source> {
  // The outermost element that keeps its whitespace, and how many of its name are open.
  let keeper = '';
  let depth = 0;
  let followsSpace = false;
  return runFilter('collapseWhitespace', events, (event) => {
    if (event === null) return [];
    if (event.kind === 'text' && depth === 0) {
      const data = event.data.replace(/[\t\n\f\r ]+/g, (_, offset) => (offset === 0 && followsSpace ? '' : ' '));
      if (data === '') return [];
      followsSpace = data.endsWith(' ');
      return [{ kind: 'text', data }];
    }
    followsSpace = false;
    if (event.kind === 'start' && !event.empty && (depth > 0 ? event.name === keeper : keepsWhitespace(event))) {
      keeper = event.name;
      depth++;
    } else if (event.kind === 'end' && event.name === keeper && depth > 0) depth--;
    return [event];
  });
}
