import { checkOptions, describeValue, invalidArgument, isRecord } from '../options.ts';
import { listBranch, recordBranch } from './branches.ts';
import { type Json, mismatch, type Step } from './convert.ts';
import { Shape } from './shape.ts';

function check(expected: string, accepts: (value: unknown) => boolean): Step {
  return (value) => {
    if (!accepts(value)) throw mismatch(expected, value);
    return value;
  };
}

function unchanged<Value>(expected: string, accepts: (value: unknown) => boolean): Shape<Value> {
  return new Shape(check(expected, accepts), check(expected, accepts));
}

/** A string. */
export const string: Shape<string> = /* @__PURE__ */ unchanged('a string', (value) => typeof value === 'string');

/** True or false. */
export const boolean: Shape<boolean> = /* @__PURE__ */ unchanged('a boolean', (value) => typeof value === 'boolean');

/** A whole number that a `number` holds exactly. */
export const integer: Shape<number> = /* @__PURE__ */ unchanged('an integer', (value) => Number.isSafeInteger(value));

/** A number. NaN and the infinities are `"nan"`, `"inf"` and `"-inf"`. */
export const number: Shape<number> = /* @__PURE__ */ new Shape(
  (json) => {
    if (typeof json === 'number') return json;
    if (json === 'nan') return Number.NaN;
    if (json === 'inf' || json === '-inf') return json === 'inf' ? Infinity : -Infinity;
    throw mismatch('a number', json);
  },
  (value) => {
    if (typeof value !== 'number') throw mismatch('a number', value);
    if (Number.isFinite(value)) return value;
    return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  },
);

/** A bigint, as a string of digits. */
export const bigint: Shape<bigint> = /* @__PURE__ */ new Shape(
  (json) => {
    if (Number.isSafeInteger(json) || (typeof json === 'string' && /^-?\d+$/.test(json))) return BigInt(json as string);
    throw mismatch('an integer or a string of digits', json);
  },
  (value) => {
    if (typeof value !== 'bigint') throw mismatch('a bigint', value);
    return String(value);
  },
);

/** A date, as an ISO 8601 string. */
export const date: Shape<Date> = /* @__PURE__ */ new Shape(
  (json) => {
    const time =
      typeof json === 'string' && /^[+-]?\d{4,6}-\d\d-\d\d(?:T|$)/.test(json) ? Date.parse(json) : Number.NaN;
    if (Number.isNaN(time)) throw mismatch('an ISO 8601 date', json);
    return new Date(time);
  },
  (value) => {
    if (!(value instanceof Date) || Number.isNaN(value.getTime())) throw mismatch('a valid date', value);
    return value.toISOString();
  },
);

const passRaw: Step = (value, settings) => {
  if (value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  const prototype = isRecord(value) ? Object.getPrototypeOf(value) : undefined;
  const isPlain = prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
  if (!isPlain && !Array.isArray(value)) throw mismatch('plain JSON data', value);
  if (settings.raw === 'reference') return value;
  return Array.isArray(value) ? listBranch(value, passRaw) : recordBranch(value as object, passRaw);
};

/** Any JSON data, passed on as a copy or, with the option `raw: 'reference'`, as it is. */
export const raw: Shape<Json> = /* @__PURE__ */ new Shape(passRaw, passRaw);

/**
 * A member of a TypeScript enum, of an object of constants, or of a list of names. It is read by its name or its
 * value, and written as `by` says. The values of a list's names are their indexes.
 */
export function enumeration<const Members extends readonly string[] | Readonly<Record<string, string | number>>>(
  members: Members,
  options?: { by?: 'name' | 'value' },
): Shape<Members extends readonly string[] ? Members[number] : Members[keyof Members]> {
  if (typeof members !== 'object' || members === null) throw invalidArgument('shape.enum', 'an enum', members);
  checkOptions('shape.enum', options, { by: ['name', 'value'] });
  const table = members as Readonly<Record<string, string | number>>;
  const all = Array.isArray(members)
    ? members.map((name, index) => ({ name, value: index, member: name }))
    : Object.entries(table)
        // A numeric enum also maps each number back to its name.
        .filter(([name, value]) => typeof table[value] !== 'number' || String(table[value]) !== name)
        .map(([name, value]) => ({ name, value, member: value }));
  const expected = `one of ${all.map(({ name }) => describeValue(name)).join(', ')}`;
  const by = options?.by ?? 'name';
  return new Shape(
    (json) => {
      const found =
        all.find((entry) => entry[by] === json) ?? all.find(({ name, value }) => name === json || value === json);
      if (found === undefined) throw mismatch(expected, json);
      return found.member;
    },
    (value) => {
      const found = all.find(({ member }) => member === value);
      if (found === undefined) throw mismatch(expected, value);
      return found[by];
    },
  );
}
