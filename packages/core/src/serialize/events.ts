import { checkOptions } from '../options.ts';
import { isAsyncSource, type MarkupEventSource } from '../tree/event-source.ts';
import type { MarkupEvent } from '../tree/events.ts';
import { type Destination, openChannel } from './destination.ts';
import { EventWriter, SERIALIZE_OPTION_RULES, type SerializeOptions } from './event-writer.ts';

/** The options of `writeEvents`. */
export interface WriteOptions extends SerializeOptions {
  /** How many characters to gather before each write. The default is 16,384. */
  readonly chunkSize?: number;
}

const DEFAULT_CHUNK_SIZE = 16_384;

async function serializeAsync(events: AsyncIterable<MarkupEvent>, writer: EventWriter): Promise<string> {
  for await (const event of events) writer.write(event);
  return writer.finish();
}

/** Writes events as HTML, with the escaping of `toHtml`. For asynchronous events, it returns a promise. */
export function serializeEvents(events: Iterable<MarkupEvent>, options?: SerializeOptions): string;
export function serializeEvents(events: AsyncIterable<MarkupEvent>, options?: SerializeOptions): Promise<string>;
export function serializeEvents(events: MarkupEventSource, options: SerializeOptions = {}): string | Promise<string> {
  checkOptions('serializeEvents', options, SERIALIZE_OPTION_RULES);
  const writer = new EventWriter('serializeEvents', options);
  if (isAsyncSource('serializeEvents', events)) return serializeAsync(events, writer);
  for (const event of events) writer.write(event);
  return writer.finish();
}

/** Writes events as HTML to a stream, in chunks, at the pace of the stream. It leaves the stream open. */
export async function writeEvents(
  events: MarkupEventSource,
  destination: Destination,
  options: WriteOptions = {},
): Promise<void> {
  checkOptions<WriteOptions>('writeEvents', options, {
    ...SERIALIZE_OPTION_RULES,
    chunkSize: { expected: 'a whole number above 0', accepts: (size) => Number.isInteger(size) && Number(size) > 0 },
  });
  const isAsync = isAsyncSource('writeEvents', events);
  const writer = new EventWriter('writeEvents', options);
  const channel = openChannel(destination);
  const chunkAfter = (event: MarkupEvent): string => {
    writer.write(event);
    return writer.take(options.chunkSize ?? DEFAULT_CHUNK_SIZE);
  };
  try {
    // Awaiting each event of a synchronous source would cost more than writing it.
    if (isAsync) {
      for await (const event of events) {
        const chunk = chunkAfter(event);
        if (chunk !== '') await channel.write(chunk);
      }
    } else {
      for (const event of events) {
        const chunk = chunkAfter(event);
        if (chunk !== '') await channel.write(chunk);
      }
    }
    const rest = writer.finish();
    if (rest !== '') await channel.write(rest);
  } finally {
    channel.releaseLock();
  }
}
