import { LimitError } from './errors.ts';
import { invalidArgument } from './options.ts';

/** Markup as text, or as bytes whose encoding is to be found. */
export type Input = string | Uint8Array | ArrayBuffer;

/** The default of `limits.maxInputLength`. */
export const MAX_INPUT_LENGTH = 100_000_000;
/** The default of `limits.maxDepth`. */
export const MAX_DEPTH = 250_000;

/** Whether a value is text or bytes. Bytes from another realm, such as a frame or a test sandbox, count too. */
export function isInput(value: unknown): value is Input {
  return (
    typeof value === 'string' ||
    ArrayBuffer.isView(value) ||
    Object.prototype.toString.call(value) === '[object ArrayBuffer]'
  );
}

/** Gives text as it is, and bytes as a `Uint8Array`. For anything else it throws in the name of `caller`. */
export function readInput(caller: string, input: Input): string | Uint8Array {
  if (!isInput(input)) throw invalidArgument(caller, 'a string, a Uint8Array or an ArrayBuffer', input);
  if (typeof input === 'string') return input;
  return ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
}

/** Throws if an input of `length` passes `limits.maxInputLength`. */
export function checkInputLength(length: number, limit: number): void {
  if (length > limit) throw new LimitError('The input is too long', 'limits.maxInputLength', limit);
}

/** Throws if an element at `depth`, counted from 1, passes `limits.maxDepth`. */
export function checkDepth(depth: number, limit: number): void {
  if (depth > limit) throw new LimitError('Elements are nested too deep', 'limits.maxDepth', limit);
}
