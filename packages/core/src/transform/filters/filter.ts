import { invalidArgument, isRecord } from '../../options.ts';
import { isAsyncSource, type MarkupEventSource } from '../../tree/event-source.ts';
import type { MarkupEvent } from '../../tree/events.ts';

/** What a filter returns: a generator, asynchronous if its source is. */
export type Filtered<Source extends MarkupEventSource> =
  Source extends Iterable<MarkupEvent> ? Generator<MarkupEvent, void> : AsyncGenerator<MarkupEvent, void>;

/** Takes the next event, or null at the end, and gives the events to pass on. */
export type Step = (event: MarkupEvent | null) => Iterable<MarkupEvent>;

function expectEvent(caller: string, event: MarkupEvent): MarkupEvent {
  if (!isRecord(event)) throw invalidArgument(caller, 'an event', event);
  return event;
}

function* runSync(caller: string, events: Iterable<MarkupEvent>, step: Step): Generator<MarkupEvent, void> {
  for (const event of events) yield* step(expectEvent(caller, event));
  yield* step(null);
}

async function* runAsync(
  caller: string,
  events: AsyncIterable<MarkupEvent>,
  step: Step,
): AsyncGenerator<MarkupEvent, void> {
  for await (const event of events) {
    for (const result of step(expectEvent(caller, event))) yield result;
  }
  yield* step(null);
}

/** Runs a filter, written once as a step, over either kind of source. */
export function runFilter<Source extends MarkupEventSource>(
  caller: string,
  events: Source,
  step: Step,
): Filtered<Source> {
  const source: MarkupEventSource = events;
  return (
    isAsyncSource(caller, source) ? runAsync(caller, source, step) : runSync(caller, source, step)
  ) as Filtered<Source>;
}
