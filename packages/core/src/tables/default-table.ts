import { CoppiceError } from '../errors.ts';
import { type Anchor, assertFunction, type Entries, Table } from './table.ts';

type AnyTable = Table<unknown, unknown>;

/** Counts the writes to all default tables. While it stands still, no level can have been put anywhere. */
let writes = 0;

class LevelAnchor implements Anchor {
  readonly #level: AnyTable;
  readonly #parent: AnyTable;
  readonly #key: unknown;
  #settledAt = writes;

  constructor(level: AnyTable, parent: AnyTable, key: unknown) {
    this.#level = level;
    this.#parent = parent;
    this.#key = key;
  }

  settle(isWriting: boolean): void {
    const chain: LevelAnchor[] = [];
    for (let anchor: Anchor | null = this; anchor instanceof LevelAnchor; anchor = anchor.#parent.anchor) {
      if (!isWriting && anchor.#settledAt === writes) break;
      chain.push(anchor);
    }
    if (isWriting) writes++;
    for (const anchor of chain.reverse()) anchor.#settleLevel(isWriting);
  }

  #settleLevel(isWriting: boolean): void {
    const level = this.#level;
    const parent = this.#parent;
    const key = this.#key;
    const present = parent.store.get(key);
    this.#settledAt = writes;
    if (present instanceof Table && present.constructor === level.constructor) level.store = present.store;
    else if (!isWriting) return;
    else if (!parent.store.has(key)) parent.store.set(key, level);
    else
      throw new CoppiceError('level-replaced', 'DefaultTable: the key of this level now has a value of another kind.');
    level.anchor = null;
  }
}

/**
 * A table in which a missing key reads as a default. A read never inserts. If the default is a table, the first write
 * to it puts it in place, with all the levels above it.
 */
export class DefaultTable<Key, Value> extends Table<Key, Value> {
  readonly #createDefault: (key: Key) => Value;

  /** `createDefault` is called for each read of a missing key, and must make a new value each time. */
  constructor(createDefault: (key: Key) => Value, entries?: Entries<Key, Value> | null) {
    super(new Map());
    assertFunction('DefaultTable', createDefault);
    this.#createDefault = createDefault;
    this.setAll('DefaultTable', entries);
  }

  /** The key's value, or a default. */
  override get(key: Key): Value {
    if (this.has(key)) return super.get(key) as Value;
    const value = this.#createDefault(key);
    if (value instanceof Table) value.anchor = new LevelAnchor(value, this as AnyTable, key);
    return value;
  }

  override set(key: Key, value: Value): this {
    writes++;
    // A level that is given a place has no use for the one it was read from.
    if (value instanceof Table) {
      value.forReading();
      value.anchor = null;
    }
    return super.set(key, value);
  }

  /** The key's value. A missing key is first given `value`, or else a default. */
  override getOrInsert(key: Key, ...value: [value?: Value]): Value {
    return this.getOrInsertComputed(key, value.length === 0 ? this.#createDefault : () => value[0] as Value);
  }

  /** Replaces the key's value, or its default, with what `change` makes of it, and returns that. */
  update(key: Key, change: (value: Value) => Value): Value {
    assertFunction('update', change);
    const value = change(this.get(key));
    this.set(key, value);
    return value;
  }
}
