import { CoppiceError } from './errors.ts';

/** What one option may be: a `typeof` name, a list of the allowed values, or a described test. */
export type OptionRule =
  | 'boolean'
  | 'string'
  | 'number'
  | 'function'
  | readonly string[]
  | { readonly expected: string; readonly accepts: (value: unknown) => boolean };

/** A rule for every option of `Options`. */
export type OptionRules<Options> = { readonly [Name in keyof Options]-?: OptionRule };

/** Tells an object that can hold options from null, arrays and primitives. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Names a value briefly, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return isRecord(value) ? 'an object' : String(value);
}

/** Makes the error for an argument of the wrong type. */
export function invalidArgument(caller: string, expected: string, value: unknown): CoppiceError {
  return new CoppiceError('invalid-argument', `${caller}: expected ${expected}, but got ${describeValue(value)}.`);
}

function unmetExpectation(rule: OptionRule, value: unknown): string | false {
  if (typeof rule === 'string') return typeof value !== rule && `a ${rule}`;
  if ('accepts' in rule) return !rule.accepts(value) && rule.expected;
  return !rule.includes(value as string) && `one of ${rule.map(describeValue).join(', ')}`;
}

/** Throws for an unknown option or a wrong type, and names it. `undefined` counts as not given. */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options | undefined,
  rules: OptionRules<Options>,
): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw invalidArgument(caller, 'an object of options', options);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw new CoppiceError('unknown-option', `${caller}: unknown option "${name}". The options are ${known}.`);
    }
    const expected = value !== undefined && unmetExpectation(rules[name as keyof Options], value);
    if (expected) {
      const message = `${caller}: the option "${name}" must be ${expected}, but got ${describeValue(value)}.`;
      throw new CoppiceError('invalid-option', message);
    }
  }
}
