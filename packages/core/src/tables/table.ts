import { KeyError } from '../errors.ts';
import { describeValue, invalidArgument } from '../options.ts';

/** Where a table keeps its entries. A `Map` is one. */
export interface Store<Key, Value> {
  readonly size: number;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
  delete(key: Key): boolean;
  clear(): void;
  keys(): IterableIterator<Key>;
  values(): IterableIterator<Value>;
  entries(): IterableIterator<[Key, Value]>;
}

/** Ties a level that a `DefaultTable` made up for a read to the place where it belongs once it is written to. */
export interface Anchor {
  /** Joins the level to the one that has meanwhile been put in its place, or, for a write, puts it there. */
  settle(isWriting: boolean): void;
}

/** Pairs of a key and a value, such as a `Map`, another table or `Object.entries(object)`. */
export type Entries<Key, Value> = Iterable<readonly [Key, Value]>;

type AnyTable = Table<unknown, unknown>;

const MAX_SHOWN_DEPTH = 8;

/** Throws, in the name of `caller`, unless `value` is iterable. */
export function assertIterable(caller: string, expected: string, value: Iterable<unknown>): void {
  if (typeof value?.[Symbol.iterator] !== 'function') throw invalidArgument(caller, expected, value);
}

/** Throws, in the name of `caller`, unless `value` is a function. */
export function assertFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(caller, 'a function', value);
}

/** Yields the pairs, and throws in the name of `caller` at anything else. */
export function* checkedEntries<Key, Value>(
  caller: string,
  entries: Entries<Key, Value>,
): Generator<readonly [Key, Value]> {
  assertIterable(caller, '[key, value] pairs, such as Object.entries(object) gives', entries);
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw invalidArgument(caller, 'a [key, value] pair', entry);
    yield entry;
  }
}

/** Equality as `Map` has it for keys. */
export function isSame(first: unknown, second: unknown): boolean {
  return first === second || Object.is(first, second);
}

function show(value: unknown, outer: readonly unknown[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof Date) return value.toJSON();
  if (typeof value !== 'object' || value === null) return describeValue(value);
  if (outer.length === MAX_SHOWN_DEPTH || outer.includes(value)) return '…';
  const inner = [...outer, value];
  if (Array.isArray(value) || value instanceof Set)
    return `[${Array.from(value, (item) => show(item, inner)).join(', ')}]`;
  const isTable = value instanceof Table || value instanceof Map;
  if (!isTable && Object.getPrototypeOf(value) !== Object.prototype && 'toString' in value) return String(value);
  const entries = isTable ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${show(key, inner)}: ${show(item, inner)}`).join(', ')}}`;
}

/** What all tables share: the interface of `Map`, and the lookups that it lacks. */
export abstract class Table<Key, Value> {
  /** @internal */
  store: Store<Key, Value>;
  /** @internal */
  anchor: Anchor | null = null;

  protected constructor(store: Store<Key, Value>) {
    this.store = store;
  }

  /** The number of entries. */
  get size(): number {
    return this.forReading().size;
  }

  /** The key's value, or undefined. */
  get(key: Key): Value | undefined {
    return this.forReading().get(key);
  }

  /** Whether the key is there. */
  has(key: Key): boolean {
    return this.forReading().has(key);
  }

  /** Gives the key a value. */
  set(key: Key, value: Value): this {
    this.anchor?.settle(true);
    this.store.set(key, value);
    return this;
  }

  /** Removes the key, and tells whether it was there. */
  delete(key: Key): boolean {
    return this.forReading().delete(key);
  }

  /** Removes all entries. */
  clear(): void {
    this.forReading().clear();
  }

  /** The key's value. Throws a `KeyError` if the key is not there. */
  getOrThrow(key: Key): Value {
    if (!this.has(key)) throw new KeyError(key, `The table has no key ${show(key, [])}.`);
    return this.get(key) as Value;
  }

  /** The key's value, or `fallback` if the key is not there. */
  getOrDefault<Fallback = Value>(key: Key, fallback: Fallback): Value | Fallback {
    return this.has(key) ? (this.get(key) as Value) : fallback;
  }

  /** The key's value. A missing key is first given `value`. */
  getOrInsert(key: Key, value: Value): Value {
    return this.hasOrPut(key, value) ? (this.get(key) as Value) : value;
  }

  /** The key's value. A missing key is first given what `compute` returns. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    assertFunction('getOrInsertComputed', compute);
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key) as Value;
  }

  /** Tells whether the key was there. If it was not, it is given `value`. */
  hasOrPut(key: Key, value: Value): boolean {
    if (this.has(key)) return true;
    this.set(key, value);
    return false;
  }

  /** Removes the key and returns its value, or undefined if it was not there. */
  pop(key: Key): Value | undefined {
    const value = this.has(key) ? this.get(key) : undefined;
    this.delete(key);
    return value;
  }

  /** Iterates over the keys. */
  keys(): IterableIterator<Key> {
    return this.forReading().keys();
  }

  /** Iterates over the values. */
  values(): IterableIterator<Value> {
    return this.forReading().values();
  }

  /** Iterates over the `[key, value]` pairs. */
  entries(): IterableIterator<[Key, Value]> {
    return this.forReading().entries();
  }

  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }

  /** Calls `callback` for each entry, as `Map` does. */
  forEach(callback: (value: Value, key: Key, table: this) => void, thisArgument?: unknown): void {
    assertFunction('forEach', callback);
    for (const [key, value] of this) callback.call(thisArgument, value, key, this);
  }

  /** Whether `other` is a table of the same class with the same entries. Tables among the values are compared too. */
  equals(other: unknown, areEqual: (first: Value, second: Value) => boolean = isSame): boolean {
    assertFunction('equals', areEqual);
    const pending: [AnyTable, unknown][] = [[this as AnyTable, other]];
    // A pair that comes up again, as in a cycle, needs no second look.
    const seen = new Map<AnyTable, Set<unknown>>();
    for (const [first, second] of pending) {
      if (!(second instanceof Table) || first.constructor !== second.constructor) return false;
      if (seen.get(first)?.has(second)) continue;
      seen.set(first, (seen.get(first) ?? new Set()).add(second));
      if (first.size !== second.size || !first.hasKeysOf(second)) return false;
      for (const [key, value] of first) {
        if (value instanceof Table) pending.push([value, second.get(key)]);
        else if (!areEqual(value as Value, second.get(key))) return false;
      }
    }
    return true;
  }

  /** The entries, as in `{"a": 1, "b": 2}`. */
  toString(): string {
    return show(this, []);
  }

  /** The `[key, value]` pairs, so that `JSON.stringify` loses nothing. */
  toJSON(): unknown {
    return [...this];
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name}(${this.size}) ${this}`;
  }

  /** @internal Whether a table of the same class and size has keys that count as equal. */
  hasKeysOf(other: this): boolean {
    for (const key of this.keys()) if (!other.has(key)) return false;
    return true;
  }

  /** @internal */
  forReading(): Store<Key, Value> {
    this.anchor?.settle(false);
    return this.store;
  }

  /** @internal */
  setAll(caller: string, entries: Entries<Key, Value> | null | undefined): void {
    for (const [key, value] of checkedEntries(caller, entries ?? [])) this.set(key, value);
  }
}
