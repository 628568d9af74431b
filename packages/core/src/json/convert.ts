import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';

/** Data that `JSON.stringify` and `postMessage` pass on unchanged. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** What shapes need to know of the options. */
export interface Settings {
  readonly allowExtraKeys?: boolean;
  readonly allowMissingKeys?: boolean;
  readonly raw?: 'copy' | 'reference';
}

/** Converts a value. For one that holds others, it returns a `Branch` instead of calling itself. */
export type Step = (value: unknown, settings: Settings) => unknown;

/** A value that does not fit its shape, or has no JSON form. */
export class JsonError extends CoppiceError {
  override name: string = 'JsonError';
  /** Where the value is, as in `$.users[2].name`. */
  readonly path: string;

  constructor(code: string, message: string, path: string, options?: { cause?: unknown }) {
    super(code, message, options);
    this.path = path;
  }
}

/** What a step throws. `convert` knows the path, and makes a `JsonError` of it. */
export class Problem extends CoppiceError {
  /** The way from the step's value to the faulty one. */
  readonly below: Path;

  constructor(code: string, message: string, below: Path = []) {
    super(code, message);
    this.below = below;
  }
}

/** Makes the problem of a value of the wrong type. */
export function mismatch(expected: string, value: unknown, below?: Path): Problem {
  return new Problem('type-mismatch', `expected ${expected}, but got ${describeValue(value)}.`, below);
}

/** One value inside another, with the key that leads to it, or null if it stands for the same place. */
export type Part = readonly [key: string | number | null, value: unknown, step: Step];

/** The parts of a value that are still to be converted, and how to put the results together. */
export class Branch {
  readonly parts: readonly Part[];
  readonly build: (results: unknown[]) => unknown;
  readonly results: unknown[] = [];
  /** What holds for the parts. Unless it is given, it is that of the branch above. */
  settings: Settings | undefined;
  /** The value that the parts are from. */
  source: unknown = null;

  constructor(parts: readonly Part[], build: (results: unknown[]) => unknown, settings?: Settings) {
    this.settings = settings;
    this.parts = parts;
    this.build = build;
  }
}

function formatPath(path: Path): string {
  const segments = path.map((key) => (/^[a-z_$][\w$]*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`));
  return `$${segments.join('')}`;
}

function locate(caller: string, error: unknown, branches: readonly Branch[]): JsonError {
  const keys = branches.map(({ parts, results }) => parts[results.length][0]).filter((key) => key !== null);
  const path = formatPath(error instanceof Problem ? [...keys, ...error.below] : keys);
  const place = path.length > 200 ? `${path.slice(0, 100)}…${path.slice(-100)}` : path;
  const message = `${caller}: at ${place}: ${error instanceof Error ? error.message : describeValue(error)}`;
  if (error instanceof Problem) return new JsonError(error.code, message, path);
  return new JsonError('conversion-failed', message, path, { cause: error });
}

/** Runs `step` on `value`, and on all the parts that come up, with a stack of its own. */
export function convert(caller: string, value: unknown, step: Step, settings: Settings): unknown {
  const top = new Branch([[null, value, step]], ([result]) => result, settings);
  const branches = [top];
  const open = new Set<unknown>();
  try {
    while (top.results.length === 0) {
      const branch = branches[branches.length - 1];
      if (branch.results.length === branch.parts.length) {
        branches.pop();
        open.delete(branch.source);
        branches[branches.length - 1].results.push(branch.build(branch.results));
        continue;
      }
      const [key, part, convertPart] = branch.parts[branch.results.length];
      const result = convertPart(part, branch.settings as Settings);
      if (!(result instanceof Branch)) {
        branch.results.push(result);
        continue;
      }
      const isHandedOn = key === null && part === branch.source;
      if (typeof part === 'object' && part !== null && !isHandedOn) {
        if (open.has(part)) throw new Problem('cycle', 'the value contains itself.');
        open.add(part);
      }
      result.source = part;
      result.settings ??= branch.settings;
      branches.push(result);
    }
  } catch (error) {
    throw locate(caller, error, branches);
  }
  return top.results[0];
}
