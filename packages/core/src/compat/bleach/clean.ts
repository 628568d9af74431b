import { parseFragment } from '../../parser/parse.ts';
import { createSanitizer } from '../../sanitize/sanitize.ts';
import { serializeEvents } from '../../serialize/events.ts';
import { walk } from '../../serialize/walk.ts';
import { type Filtered, runFilter } from '../../transform/filters/filter.ts';
import { toFindSettings } from '../../transform/links/options.ts';
import { escapeUrlAmpersands } from '../../transform/links/source.ts';
import type { MarkupEventSource } from '../../tree/event-source.ts';
import type { MarkupEvent } from '../../tree/events.ts';
import { expectString } from '../../tree/nodes.ts';
import { type CleanOptions, toPolicy } from './options.ts';

function eventsOf(html: string): Iterable<MarkupEvent> {
  return walk(parseFragment(html, { context: 'div' }));
}

/** Checks Bleach's options in the name of `caller`, and makes the function that cleans by them. */
export function createClean(caller: string, options: CleanOptions | undefined): (html: string) => string {
  const sanitizer = createSanitizer(toPolicy(caller, options));
  const filters = [...(options?.filters ?? [])];
  const urls = toFindSettings({});
  return (html) => {
    const cleaned = sanitizer.sanitize(escapeUrlAmpersands(expectString(caller, html), urls));
    if (filters.length === 0) return cleaned;
    return serializeEvents(filters.reduce((events, filter) => filter(events), eventsOf(cleaned)));
  };
}

/** Sanitizes HTML with Bleach's options and defaults. */
export function clean(html: string, options?: CleanOptions): string {
  return createClean('clean', options)(html);
}

/** `clean` with options that are checked and compiled once. */
export class Cleaner {
  /** Sanitizes HTML. It does not depend on `this`, so it can be passed around. */
  readonly clean: (html: string) => string;

  constructor(options?: CleanOptions) {
    this.clean = createClean('Cleaner', options);
  }
}

/**
 * `clean` as a filter of events. It yields nothing until its source has ended, because only the whole shows how a
 * browser will read a part.
 */
export function sanitizeFilter<Source extends MarkupEventSource>(
  events: Source,
  options?: CleanOptions,
): Filtered<Source> {
  const cleanHtml = createClean('sanitizeFilter', options);
  const gathered: MarkupEvent[] = [];
  return runFilter('sanitizeFilter', events, (event) => {
    if (event === null) return eventsOf(cleanHtml(serializeEvents(gathered)));
    gathered.push(event);
    return [];
  });
}
