import { invalidArgument } from '../options.ts';
import type { MarkupEvent } from './events.ts';

/** Events that are at hand, or that arrive over time. */
export type MarkupEventSource = Iterable<MarkupEvent> | AsyncIterable<MarkupEvent>;

/** Whether events must be awaited. Throws, in the name of `caller`, for what is no source of events. */
export function isAsyncSource(caller: string, events: MarkupEventSource): events is AsyncIterable<MarkupEvent> {
  if (typeof events === 'object' && events !== null) {
    if (Symbol.iterator in events) return false;
    if (Symbol.asyncIterator in events) return true;
  }
  throw invalidArgument(caller, 'events, such as walk(node) or stream(input) yield', events);
}
