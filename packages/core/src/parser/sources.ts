import { charsetOfContentType } from '../encoding/content-type.ts';
import { CoppiceError } from '../errors.ts';
import type { Input } from '../input.ts';
import { invalidArgument, isRecord, type OptionRule } from '../options.ts';

/** Markup that arrives over time. The chunks must be all text or all bytes. */
export type StreamSource = Response | Request | ReadableStream<Input> | AsyncIterable<Input>;

/** The rule for the option `signal`. */
export const SIGNAL_RULE: OptionRule = {
  expected: 'an AbortSignal',
  accepts: (value) => isRecord(value) && typeof value.throwIfAborted === 'function',
};

/** The pulling end of a source. */
interface Puller {
  next(): Promise<{ done?: boolean; value?: Input }>;
  /** Lets go of the source, and tells it to stop unless it is done. */
  release(isDone: boolean, reason: unknown): void;
}

function isMessage(source: StreamSource): source is Response | Request {
  return 'bodyUsed' in source;
}

/** Checks a source, and returns the charset of its Content-Type if it has one. */
export function inspectSource(caller: string, source: StreamSource): string | undefined {
  if (!isRecord(source) || !(isMessage(source) || 'getReader' in source || Symbol.asyncIterator in source)) {
    throw invalidArgument(caller, 'a Response, a Request, a ReadableStream or an async iterable', source);
  }
  if (!isMessage(source)) return undefined;
  if (source.bodyUsed) throw new CoppiceError('body-used', `${caller}: the body has been read already.`);
  return charsetOfContentType(source.headers.get('content-type') ?? '') ?? undefined;
}

// A source that fails while it is stopped has nothing to add to the error that stopped it.
const ignore = (): void => {};

function pull(source: ReadableStream<Input> | AsyncIterable<Input>): Puller {
  if ('getReader' in source) {
    const reader = source.getReader();
    return {
      next: () => reader.read(),
      release(isDone, reason) {
        if (!isDone) reader.cancel(reason).catch(ignore);
        reader.releaseLock();
      },
    };
  }
  const iterator = source[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    release(isDone) {
      if (isDone) return;
      // Neither is awaited: `return` waits for a pending `next`, which in a Node stream only `destroy` ends.
      Promise.resolve(iterator.return?.()).catch(ignore);
      (source as { destroy?: () => void }).destroy?.();
    },
  };
}

/** Yields the chunks of a source, and releases it when it ends or fails, on abort, and when the reader stops. */
export async function* readChunks(source: StreamSource, signal: AbortSignal | undefined): AsyncGenerator<Input, void> {
  const body = isMessage(source) ? source.body : source;
  if (body === null) return signal?.throwIfAborted();
  const puller = pull(body);
  let abort: (reason: unknown) => void = ignore;
  const onAbort = (): void => abort(signal?.reason);
  let isDone = false;
  signal?.addEventListener('abort', onAbort);
  try {
    while (!isDone) {
      signal?.throwIfAborted();
      // A race with one long-lived promise would keep every chunk alive.
      const result = await new Promise<{ done?: boolean; value?: Input }>((resolve, reject) => {
        abort = reject;
        Promise.resolve(puller.next()).then(resolve, reject);
      });
      isDone = result.done === true;
      if (!isDone) yield result.value as Input;
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    puller.release(isDone, signal?.reason);
  }
}
