import { invalidArgument } from '../options.ts';
import { sortEntries } from './ordered-table.ts';
import { assertIterable, checkedEntries, type Entries, Table } from './table.ts';

function checkCount(count: number): number {
  if (!Number.isFinite(count)) throw invalidArgument('CountTable', 'a finite number', count);
  return count;
}

/** Counts how often each key occurs. A missing key counts 0, and a key whose count becomes 0 is removed. */
export class CountTable<Key> extends Table<Key, number> {
  /** Takes `[key, count]` pairs. To count items, use `CountTable.from`. */
  constructor(entries?: Entries<Key, number> | null) {
    super(new Map());
    this.setAll('CountTable', entries);
  }

  /** Counts the items. */
  static from<Key>(items: Iterable<Key>): CountTable<Key> {
    assertIterable('CountTable.from', 'an iterable', items);
    const table = new CountTable<Key>();
    for (const item of items) table.increment(item);
    return table;
  }

  /** The key's count, or 0. */
  override get(key: Key): number {
    return super.get(key) ?? 0;
  }

  override set(key: Key, count: number): this {
    if (checkCount(count) !== 0) return super.set(key, count);
    this.delete(key);
    return this;
  }

  /** Adds to the key's count, and returns the new count. */
  increment(key: Key, amount = 1): number {
    const count = this.get(key) + checkCount(amount);
    this.set(key, count);
    return count;
  }

  /** Adds the counts of another table. If one of them is not a number, nothing changes. */
  merge(other: Entries<Key, number>): this {
    const counts = [...checkedEntries('merge', other)];
    for (const [, count] of counts) checkCount(count);
    for (const [key, count] of counts) this.increment(key, count);
    return this;
  }

  /** The first entry with the highest count, or undefined if there is none. */
  largest(): [Key, number] | undefined {
    return this.#extreme(1);
  }

  /** The first entry with the lowest count, or undefined if there is none. */
  smallest(): [Key, number] | undefined {
    return this.#extreme(-1);
  }

  /** Reorders the entries, by default from the highest count down. The sort is stable. */
  sort(compare = (first: [Key, number], second: [Key, number]): number => second[1] - first[1]): this {
    sortEntries(this, compare);
    return this;
  }

  #extreme(sign: 1 | -1): [Key, number] | undefined {
    let best: [Key, number] | undefined;
    for (const entry of this) if (best === undefined || sign * entry[1] > sign * best[1]) best = entry;
    return best;
  }
}
