import { isRecord } from '../options.ts';
import { Branch, mismatch, type Part, Problem, type Step } from './convert.ts';

type Pair = [unknown, unknown];

/** Converts `value` with `step`, and passes the result through `finish`. */
export function handOn(value: unknown, step: Step, finish = (result: unknown): unknown => result): Branch {
  return new Branch([[null, value, step]], ([result]) => finish(result));
}

/** Converts each item. */
export function listBranch(items: Iterable<unknown>, step: Step, build = (all: unknown[]): unknown => all): Branch {
  return new Branch(
    Array.from(items, (item, index): Part => [index, item, step]),
    build,
  );
}

/** Converts properties, and leaves out those that come out undefined. `__proto__` becomes an own key like any other. */
export function objectBranch(parts: readonly Part[]): Branch {
  return new Branch(parts, (results) =>
    Object.fromEntries(parts.map(([key], index) => [key, results[index]]).filter(([, value]) => value !== undefined)),
  );
}

/** Converts each property of an object with the same step. */
export function recordBranch(object: object, step: Step): Branch {
  return objectBranch(Object.entries(object).map(([key, value]) => [key, value, step]));
}

/** Throws unless `value` is an array. */
export function expectArray(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw mismatch('an array', value);
  return value;
}

/** Throws unless `value` is an object that keeps its data in properties. */
export function expectObject(value: unknown): Record<string, unknown> {
  if (!isRecord(value)) throw mismatch('an object', value);
  if (Symbol.iterator in value) throw new Problem('type-mismatch', 'expected an object, but got a collection.');
  return value;
}

/** Converts an array of a fixed length, each item with its own step. */
export function tupleBranch(value: unknown, steps: readonly Step[]): Branch {
  const { length } = expectArray(value);
  if (length !== steps.length) throw new Problem('wrong-length', `expected ${steps.length} items, but got ${length}.`);
  return new Branch(
    steps.map((step, index) => [index, (value as unknown[])[index], step]),
    (results) => results,
  );
}

/** JSON has no undefined: where it cannot be left out, it is null. */
export function orNull(step: Step): Step {
  return (value, settings) => step(value, settings) ?? null;
}

/** Converts pairs, each named in paths by its key if that is a string. */
function keyedBranch(pairs: Pair[], keyStep: Step, valueStep: Step, build: (pairs: Pair[]) => unknown): Branch {
  const parts = pairs.flatMap(([key, value], index): Part[] => {
    const name = typeof key === 'string' ? key : index;
    return [
      [name, key, keyStep],
      [name, value, valueStep],
    ];
  });
  return new Branch(parts, (results) => build(pairs.map((_, index) => [results[2 * index], results[2 * index + 1]])));
}

/** Writes a map as an object if its keys come out as distinct strings and their order is free, and else as pairs. */
export function writeEntries(entries: Iterable<Pair>, keyStep: Step, valueStep: Step, isOrdered: boolean): Branch {
  return keyedBranch([...entries], orNull(keyStep), orNull(valueStep), (pairs) => {
    if (isOrdered || pairs.some(([key]) => typeof key !== 'string')) return pairs;
    const object = Object.fromEntries(pairs);
    return Object.keys(object).length === pairs.length ? object : pairs;
  });
}

/** Reads a map from either of its forms. */
export function readEntries(json: unknown, keyStep: Step, valueStep: Step, build: (pairs: Pair[]) => unknown): Branch {
  if (isRecord(json)) return keyedBranch(Object.entries(expectObject(json)), keyStep, valueStep, build);
  if (!Array.isArray(json)) throw mismatch('an object or an array of pairs', json);
  return listBranch(
    json,
    (pair) => tupleBranch(pair, [keyStep, valueStep]),
    (pairs) => build(pairs as Pair[]),
  );
}
