import { CoppiceError } from '../errors.ts';
import { invalidArgument } from '../options.ts';

/** A `WritableStream` of the web that takes strings. */
interface WebWritable {
  getWriter(): { write(chunk: string): Promise<void>; releaseLock(): void };
}

/** A writable stream of Node. */
interface NodeWritable {
  write(chunk: string, callback: (error?: Error | null) => void): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
}

/** Where chunks go: a web stream, a Node stream, or anything with a `write` method, which may return a promise. */
export type Destination = WebWritable | NodeWritable | { write(chunk: string): unknown };

/** A destination in use. `write` settles when it is ready for more. */
export interface Channel {
  write(chunk: string): unknown;
  releaseLock(): void;
}

function nodeChannel(stream: NodeWritable): Channel {
  let failure: Error | undefined;
  let rejectWrite: ((error: Error) => void) | undefined;
  const fail = (error?: Error): void => {
    failure ??= error || new CoppiceError('destination-closed', 'writeEvents: the stream closed before the end.');
    rejectWrite?.(failure);
  };
  stream.on('error', fail);
  stream.on('close', fail);
  return {
    write: (chunk) =>
      new Promise<void>((resolve, reject) => {
        rejectWrite = reject;
        if (failure) reject(failure);
        else stream.write(chunk, (error) => (error ? fail(error) : resolve()));
      }),
    releaseLock(): void {
      stream.off('close', fail);
      // A failed write is followed by an error event, which would end the process if nothing listened.
      if (!failure) stream.off('error', fail);
    },
  };
}

/** Starts to use a destination. */
export function openChannel(destination: Destination): Channel {
  if (typeof destination === 'object' && destination !== null) {
    if ('getWriter' in destination) return destination.getWriter();
    if (typeof destination.write === 'function') {
      if ('off' in destination) return nodeChannel(destination);
      return { write: (chunk) => destination.write(chunk), releaseLock(): void {} };
    }
  }
  throw invalidArgument('writeEvents', 'a writable stream, or an object with a write method', destination);
}
