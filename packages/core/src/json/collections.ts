import { checkOptions } from '../options.ts';
import type { Comparator } from '../tables/b-tree.ts';
import { CountTable } from '../tables/count-table.ts';
import { DefaultTable } from '../tables/default-table.ts';
import { OrderedTable } from '../tables/ordered-table.ts';
import { SortedTable } from '../tables/sorted-table.ts';
import { STRING_TABLE_MODES, StringTable, type StringTableMode } from '../tables/string-table.ts';
import { assertFunction, Table } from '../tables/table.ts';
import { expectArray, handOn, listBranch, orNull, readEntries, writeEntries } from './branches.ts';
import { mismatch, Problem, type Step } from './convert.ts';
import { objectShape } from './objects.ts';
import { enumeration, number, string } from './scalars.ts';
import { Shape, type ShapeLike } from './shape.ts';
import { toShape } from './untyped.ts';

function keyed<Key, Value, Result extends { size: number }>(
  name: string,
  keyLike: ShapeLike<Key>,
  valueLike: ShapeLike<Value>,
  create: (pairs: [Key, Value][]) => Result,
): Shape<Result> {
  const key = toShape(`shape.${name}`, keyLike);
  const value = toShape(`shape.${name}`, valueLike);
  const build = (pairs: [unknown, unknown][]): Result => {
    const result = create(pairs as [Key, Value][]);
    // A count of 0 takes no entry.
    const expected = result instanceof CountTable ? pairs.filter(([, count]) => count !== 0) : pairs;
    if (result.size !== expected.length) throw new Problem('duplicate-key', 'a key is there twice.');
    return result;
  };
  return new Shape(
    (json) => readEntries(json, key.read, value.read, build),
    (entries) => {
      if (!(entries instanceof Map || entries instanceof Table)) throw mismatch('a Map or a table', entries);
      return writeEntries(entries, key.write, value.write, name === 'orderedTable');
    },
  );
}

/** A `Set`, as an array. */
export function set<Item>(item: ShapeLike<Item>): Shape<Set<Item>> {
  const { read, write } = toShape('shape.set', item);
  return new Shape(
    (json) => listBranch(expectArray(json), read, (items) => new Set(items)),
    (value) => {
      if (!(value instanceof Set)) throw mismatch('a Set', value);
      return listBranch(value, orNull(write));
    },
  );
}

/** A `Map`: an object if its keys are written as strings, and else an array of pairs. */
export function map<Key, Value>(key: ShapeLike<Key>, value: ShapeLike<Value>): Shape<Map<Key, Value>> {
  return keyed('map', key, value, (pairs) => new Map(pairs));
}

/** An `OrderedTable`, as an array of pairs. */
export function orderedTable<Key, Value>(
  key: ShapeLike<Key>,
  value: ShapeLike<Value>,
): Shape<OrderedTable<Key, Value>> {
  return keyed('orderedTable', key, value, (pairs) => new OrderedTable(pairs));
}

/** A `SortedTable`, in the form of a `Map`. */
export function sortedTable<Key, Value>(
  key: ShapeLike<Key>,
  value: ShapeLike<Value>,
  options?: { compare?: Comparator<Key> },
): Shape<SortedTable<Key, Value>> {
  checkOptions('shape.sortedTable', options, { compare: 'function' });
  return keyed('sortedTable', key, value, (pairs) => new SortedTable(pairs, options));
}

/** A `CountTable`, in the form of a `Map`. */
export function countTable<Key>(key: ShapeLike<Key>): Shape<CountTable<Key>> {
  return keyed('countTable', key, number, (pairs) => new CountTable(pairs));
}

/** A `DefaultTable`, in the form of a `Map`. */
export function defaultTable<Key, Value>(
  key: ShapeLike<Key>,
  value: ShapeLike<Value>,
  createDefault: (key: NoInfer<Key>) => NoInfer<Value>,
): Shape<DefaultTable<Key, Value>> {
  assertFunction('shape.defaultTable', createDefault);
  return keyed('defaultTable', key, value, (pairs) => new DefaultTable(createDefault, pairs));
}

const readStringTable: Step = (json) => {
  const form = objectShape({ mode: enumeration(STRING_TABLE_MODES), table: map(string, string) });
  return handOn(json, form.read, (checked) => {
    const { mode, table = new Map() } = checked as { mode?: StringTableMode; table?: Map<string, string> };
    const result = new StringTable(table, { mode });
    if (result.size < table.size) throw new Problem('duplicate-key', 'a key is there in two spellings.', ['table']);
    return result;
  });
};

/** A `StringTable`, as `{ "mode": …, "table": { … } }`. */
export const stringTable: Shape<StringTable> = /* @__PURE__ */ new Shape(readStringTable, (value) => {
  if (!(value instanceof StringTable)) throw mismatch('a StringTable', value);
  return value.toJSON();
});
