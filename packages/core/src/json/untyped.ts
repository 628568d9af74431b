import { describeValue, invalidArgument } from '../options.ts';
import { OrderedTable } from '../tables/ordered-table.ts';
import { Table } from '../tables/table.ts';
import { isNode } from '../tree/traverse.ts';
import { handOn, listBranch, recordBranch, writeEntries } from './branches.ts';
import { Problem, type Step } from './convert.ts';
import { bigint, date, number } from './scalars.ts';
import { isShapeLike, Shape, type ShapeLike } from './shape.ts';
import { writeTree } from './tree-writer.ts';

function noForm(what: string): Problem {
  return new Problem('unsupported-value', `${what} has no JSON form.`);
}

const writeItem: Step = (value, settings) => writeUntyped(value, settings) ?? null;

function writeProperties(value: object): unknown {
  // Built-in objects such as a RegExp or an Error hide their data, and would come out empty.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== 'Object') throw noForm(`this ${tag}`);
  return recordBranch(value, writeUntyped);
}

/** Writes a value as what it is. Undefined stays undefined, for the caller to leave out. */
export const writeUntyped: Step = (value, settings) => {
  if (typeof value === 'number') return number.write(value, settings);
  if (typeof value === 'bigint') return bigint.write(value, settings);
  if (typeof value === 'function' || typeof value === 'symbol') throw noForm(describeValue(value));
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return date.write(value, settings);
  if (isNode(value) && typeof value.clone === 'function') return writeTree(value);
  const hook = (value as { toJSON?: unknown }).toJSON;
  if (typeof hook === 'function' && hook !== Table.prototype.toJSON) {
    const form: unknown = hook.call(value);
    return form === value ? writeProperties(value) : handOn(form, writeItem);
  }
  if (value instanceof Map || value instanceof Table) {
    return writeEntries(value, writeUntyped, writeUntyped, value instanceof OrderedTable);
  }
  const isList = Array.isArray(value) || value instanceof Set || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? listBranch(value as Iterable<unknown>, writeItem) : writeProperties(value);
};

/** The shape itself, or the one that a class's hooks make. */
export function toShape<Value>(caller: string, like: ShapeLike<Value>): Shape<Value> {
  if (!isShapeLike(like)) throw invalidArgument(caller, 'a shape, or a class with a static fromJSON method', like);
  return like instanceof Shape ? like : new Shape((json) => like.fromJSON(json as never), writeUntyped);
}
