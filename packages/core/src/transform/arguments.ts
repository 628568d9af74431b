import { CoppiceError } from '../errors.ts';
import {
  checkOptions,
  describeValue,
  invalidArgument,
  isRecord,
  type OptionRule,
  type OptionRules,
} from '../options.ts';
import { isNode } from '../tree/traverse.ts';

/** Whether a value is an array of strings. */
export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** Tells an object literal from a Map or a promise, which would pass for an empty one. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Whether a value is a plain object whose values are strings. */
export function isStringRecord(value: unknown): value is Record<string, string> {
  return isPlainObject(value) && isStringList(Object.values(value));
}

/** The option rule for a list of names. */
export const STRING_LIST: OptionRule = { expected: 'an array of strings', accepts: isStringList };

/** The option rule for attributes to set. */
export const STRING_RECORD: OptionRule = { expected: 'an object of strings', accepts: isStringRecord };

/** The option rule for a selector, which is compiled later. */
export const SELECTOR: OptionRule = {
  expected: 'a selector',
  accepts: (value) => typeof value === 'string' || isRecord(value),
};

/** Throws, in the name of `caller`, unless `value` is a function. */
export function assertFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(caller, 'a function', value);
}

/** Makes the error for a callback that returned the wrong thing. */
export function invalidResult(caller: string, expected: string, value: unknown): CoppiceError {
  const message = `${caller}: the callback must return ${expected}, but returned ${describeValue(value)}.`;
  return new CoppiceError('invalid-callback-result', message);
}

/** `checkOptions` for a function that makes a step. If it is given a tree, it was put in the list without a call. */
export function checkStepOptions<Options extends object>(
  caller: string,
  options: Options | undefined,
  rules: OptionRules<Options>,
): void {
  if (isNode(options)) {
    throw new CoppiceError('invalid-transform', `${caller} makes a step, and is not one itself: write ${caller}().`);
  }
  checkOptions(caller, options, rules);
}

/** Throws, in the name of `caller`, unless `value` is a node that can have children. */
export function assertParentNode(caller: string, value: unknown): void {
  if (!isNode(value) || !['document', 'fragment', 'element'].includes(value.kind)) {
    throw invalidArgument(caller, 'a document, a fragment or an element', value);
  }
}
