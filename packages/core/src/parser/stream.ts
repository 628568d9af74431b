import { type Input, isInput, readInput } from '../input.ts';
import { checkOptions } from '../options.ts';
import type { MarkupEvent } from '../tree/events.ts';
import { EventReader } from './event-reader.ts';
import { CONTEXT_RULE, type FragmentContext } from './fragment.ts';
import { READ_OPTION_RULES, type ReadOptions } from './options.ts';
import { inspectSource, readChunks, SIGNAL_RULE, type StreamSource } from './sources.ts';

/** How events are read. `limits.maxInputLength` bounds each token rather than the whole input. */
export interface StreamOptions extends ReadOptions {
  /** If given, the input is a fragment inside this element. */
  context?: FragmentContext;
  /** Stops the reading, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** Input is read this much at a time, so that few events wait to be taken. */
const PIECE_LENGTH = 16_384;

function pieceOf(chunk: string | Uint8Array, start: number): string | Uint8Array {
  const end = start + PIECE_LENGTH;
  return typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
}

/** Yields the events of one chunk. */
export function* readEvents(
  reader: EventReader,
  chunk: string | Uint8Array,
  isLast: boolean,
  signal?: AbortSignal,
): Generator<MarkupEvent, void> {
  for (let start = 0; start === 0 || start < chunk.length; start += PIECE_LENGTH) {
    signal?.throwIfAborted();
    const events = reader.read(pieceOf(chunk, start), isLast && start + PIECE_LENGTH >= chunk.length);
    for (let index = 0; index < events.length; index++) yield events[index];
  }
}

async function* readSource(
  reader: EventReader,
  source: StreamSource,
  signal?: AbortSignal,
): AsyncGenerator<MarkupEvent, void> {
  for await (const chunk of readChunks(source, signal)) {
    for (const event of readEvents(reader, readInput('stream', chunk), false, signal)) yield event;
  }
  for (const event of reader.read('', true)) yield event;
}

/**
 * Yields an event for each tag, text, comment and doctype as it is written, and builds no tree.
 * It is synchronous for whole input and asynchronous for a stream.
 */
export function stream(input: Input, options?: StreamOptions): Generator<MarkupEvent, void>;
export function stream(source: StreamSource, options?: StreamOptions): AsyncGenerator<MarkupEvent, void>;
export function stream(source: Input | StreamSource, options: StreamOptions = {}): unknown {
  checkOptions('stream', options, { ...READ_OPTION_RULES, context: CONTEXT_RULE, signal: SIGNAL_RULE });
  if (isInput(source))
    return readEvents(new EventReader('stream', options), readInput('stream', source), true, options.signal);
  const reader = new EventReader('stream', { ...options, transportEncoding: inspectSource('stream', source) });
  return readSource(reader, source, options.signal);
}
