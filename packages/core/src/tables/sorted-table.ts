import { checkOptions, invalidArgument, type OptionRule } from '../options.ts';
import { BTree, type Comparator, type KeyRange } from './b-tree.ts';
import { type Entries, Table } from './table.ts';

const ANY_KEY: OptionRule = { expected: 'a key', accepts: () => true };

function compareNaturally<Key>(first: Key, second: Key): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

function hasNaturalOrder(key: unknown): boolean {
  if (typeof key === 'string' || typeof key === 'bigint') return true;
  return (typeof key === 'number' || key instanceof Date) && !Number.isNaN(Number(key));
}

/** A table in the order of its keys, kept in a B-tree. It may be changed while it is iterated. */
export class SortedTable<Key, Value> extends Table<Key, Value> {
  /** Without `compare`, the keys must be all numbers, all strings, all bigints or all dates. */
  constructor(entries?: Entries<Key, Value> | null, options?: { compare?: Comparator<Key> }) {
    checkOptions('SortedTable', options, { compare: 'function' });
    super(new BTree(options?.compare ?? compareNaturally));
    this.setAll('SortedTable', entries);
  }

  override get(key: Key): Value | undefined {
    return this.#canOrder(key) ? this.#tree.get(key) : undefined;
  }

  override has(key: Key): boolean {
    return this.#canOrder(key) && this.#tree.has(key);
  }

  override set(key: Key, value: Value): this {
    this.#checkKey(key);
    return super.set(key, value);
  }

  override delete(key: Key): boolean {
    return this.#canOrder(key) && this.#tree.delete(key);
  }

  /** Iterates over the keys in order: all, or those from `from` to `to`, both inclusive. */
  override keys(range?: KeyRange<Key>): IterableIterator<Key> {
    return this.#tree.keys(this.#checkRange('keys', range));
  }

  /** Iterates over the values in the order of their keys: all, or those in a range of keys. */
  override values(range?: KeyRange<Key>): IterableIterator<Value> {
    return this.#tree.values(this.#checkRange('values', range));
  }

  /** Iterates over the `[key, value]` pairs in order: all, or those in a range of keys. */
  override entries(range?: KeyRange<Key>): IterableIterator<[Key, Value]> {
    return this.#tree.entries(this.#checkRange('entries', range));
  }

  /** The entry with the lowest key, or undefined if there is none. */
  first(): [Key, Value] | undefined {
    return this.#tree.edge(0);
  }

  /** The entry with the highest key, or undefined if there is none. */
  last(): [Key, Value] | undefined {
    return this.#tree.edge(-1);
  }

  get #tree(): BTree<Key, Value> {
    return this.forReading() as BTree<Key, Value>;
  }

  /** `<` finds NaN equal to every number, and 1 equal to '1'. Such keys would overwrite others. */
  #canOrder(key: Key): boolean {
    const { compare, size, sampleKey } = this.#tree;
    return compare !== compareNaturally || (hasNaturalOrder(key) && (size === 0 || typeof key === typeof sampleKey));
  }

  #checkKey(key: Key): void {
    if (this.#canOrder(key)) return;
    const expected = 'keys that are all numbers, strings, bigints or dates (or else the option "compare")';
    throw invalidArgument('SortedTable', expected, key);
  }

  #checkRange(caller: string, range: KeyRange<Key> | undefined): KeyRange<Key> | undefined {
    checkOptions(caller, range, { from: ANY_KEY, to: ANY_KEY });
    if (range?.from !== undefined) this.#checkKey(range.from);
    if (range?.to !== undefined) this.#checkKey(range.to);
    return range;
  }
}
