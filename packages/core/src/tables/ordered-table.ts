import { assertFunction, assertIterable, type Entries, isSame, Table } from './table.ts';

/** Puts the entries of a table that keeps its order of insertion into the order of `compare`. */
export function sortEntries<Key, Value>(
  table: Table<Key, Value>,
  compare: (first: [Key, Value], second: [Key, Value]) => number,
): void {
  assertFunction('sort', compare);
  const sorted = [...table].sort(compare);
  table.clear();
  table.setAll('sort', sorted);
}

/** A table in the order of insertion. Two are equal only if their keys are in the same order. */
export class OrderedTable<Key, Value> extends Table<Key, Value> {
  constructor(entries?: Entries<Key, Value> | null) {
    super(new Map());
    this.setAll('OrderedTable', entries);
  }

  /** Reorders the entries. The sort is stable. */
  sort(compare: (first: [Key, Value], second: [Key, Value]) => number): this {
    sortEntries(this, compare);
    return this;
  }

  /** @internal */
  override hasKeysOf(other: this): boolean {
    const otherKeys = other.keys();
    for (const key of this.keys()) if (!isSame(key, otherKeys.next().value)) return false;
    return true;
  }
}

/** Makes a table of the items by the key that `keyOf` gives each. Of items with the same key, the last is kept. */
export function indexBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): OrderedTable<Key, Item> {
  assertIterable('indexBy', 'an iterable', items);
  assertFunction('indexBy', keyOf);
  const table = new OrderedTable<Key, Item>();
  let index = 0;
  for (const item of items) table.set(keyOf(item, index++), item);
  return table;
}
