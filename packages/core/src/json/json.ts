import { checkOptions, type OptionRules } from '../options.ts';
import { convert, type Json } from './convert.ts';
import { isShapeLike, type ShapeLike } from './shape.ts';
import { toShape, writeUntyped } from './untyped.ts';

/** The options of `fromJson`. */
export interface FromJsonOptions {
  /** Ignores keys that an object's shape does not name. */
  allowExtraKeys?: boolean;
  /** Leaves out keys that an object's shape names, but the object lacks. */
  allowMissingKeys?: boolean;
  /** Whether values of `shape.raw` are checked and copied, which is the default, or passed on as they are. */
  raw?: 'copy' | 'reference';
}

/** The options of `toJson`. */
export interface ToJsonOptions<Value = unknown> extends FromJsonOptions {
  /** Checks the value, and tells what it cannot: the names of enums, raw values and custom forms. */
  shape?: ShapeLike<Value>;
}

/** A value whose plain objects may lack any key. */
type Incomplete<Value> = Value extends readonly unknown[]
  ? { [Index in keyof Value]: Incomplete<Value[Index]> }
  : [Extract<Value[keyof Value], (...parameters: never) => unknown>] extends [never]
    ? { [Key in keyof Value]?: Incomplete<Value[Key]> }
    : Value;

const JSON_OPTION_RULES: OptionRules<FromJsonOptions> = {
  allowExtraKeys: 'boolean',
  allowMissingKeys: 'boolean',
  raw: ['copy', 'reference'],
};

/** Turns a value into plain data, ready for `JSON.stringify` or `postMessage`. */
export function toJson<Value>(value: NoInfer<Value>, options: ToJsonOptions<Value> = {}): Json {
  checkOptions('toJson', options, { ...JSON_OPTION_RULES, shape: { expected: 'a shape', accepts: isShapeLike } });
  const write = options.shape === undefined ? writeUntyped : toShape('toJson', options.shape).write;
  return (convert('toJson', value, write, options) ?? null) as Json;
}

/** Checks plain data, such as `JSON.parse` returns, against a shape, and builds the value that it stands for. */
export function fromJson<Value>(
  json: unknown,
  shape: ShapeLike<Value>,
  options?: FromJsonOptions & { allowMissingKeys?: false },
): Value;
export function fromJson<Value>(json: unknown, shape: ShapeLike<Value>, options: FromJsonOptions): Incomplete<Value>;
export function fromJson(json: unknown, shape: ShapeLike, options: FromJsonOptions = {}): unknown {
  const { read } = toShape('fromJson', shape);
  checkOptions('fromJson', options, JSON_OPTION_RULES);
  return convert('fromJson', json, read, options);
}
