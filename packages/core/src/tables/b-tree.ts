import { invalidArgument } from '../options.ts';
import type { Store } from './table.ts';

/** Orders two keys: negative if the first comes first, zero if they are the same key. */
export type Comparator<Key> = (first: Key, second: Key) => number;

/** The bounds of a walk, both inclusive. Neither has to be a key of the table. */
export interface KeyRange<Key> {
  from?: Key;
  to?: Key;
}

const MAX_WIDTH = 64;
const MIN_WIDTH = MAX_WIDTH / 4;

/**
 * A leaf's items are its values. A branch's items are its pages, and `keys[index]` is a lower bound of the keys in
 * `items[index]`; searches pass over `keys[0]`.
 */
class Page<Key> {
  keys: Key[];
  items: unknown[];
  /** The page to the right, on the same level. */
  next: Page<Key> | null;

  constructor(keys: Key[], items: unknown[], next: Page<Key> | null) {
    this.keys = keys;
    this.items = items;
    this.next = next;
  }

  /** Moves the upper half to a new page. */
  split(): Page<Key> {
    const half = this.keys.length >> 1;
    this.next = new Page(this.keys.splice(half), this.items.splice(half), this.next);
    return this.next;
  }

  insert(index: number, key: Key, item: unknown): void {
    const { keys, items } = this;
    // Faster than `splice`, which allocates its result.
    keys.push(key);
    items.push(item);
    for (let position = keys.length - 1; position > index; position--) {
      keys[position] = keys[position - 1];
      items[position] = items[position - 1];
    }
    keys[index] = key;
    items[index] = item;
  }

  remove(index: number): void {
    const { keys, items } = this;
    for (let position = index + 1; position < keys.length; position++) {
      keys[position - 1] = keys[position];
      items[position - 1] = items[position];
    }
    keys.pop();
    items.pop();
  }

  /** Joins the child at `index` and its left neighbour, and splits them evenly if they do not fit in one page. */
  rebalance(index: number): void {
    const left = this.items[index - 1] as Page<Key>;
    const right = this.items[index] as Page<Key>;
    left.keys.push(...right.keys);
    left.items.push(...right.items);
    left.next = right.next;
    if (left.keys.length <= MAX_WIDTH) this.remove(index);
    else {
      const upper = left.split();
      this.keys[index] = upper.keys[0];
      this.items[index] = upper;
    }
  }
}

/** A B+ tree. Nothing changes until the last comparison of an operation is made, so a comparator may throw. */
export class BTree<Key, Value> implements Store<Key, Value> {
  size = 0;
  readonly compare: Comparator<Key>;
  #root = new Page<Key>([], [], null);
  /** The number of levels above the leaves. */
  #height = 0;
  /** Changes whenever entries move, which tells a walk to find its place again. */
  #version = 0;

  constructor(compare: Comparator<Key>) {
    this.compare = compare;
  }

  /** A key that is or was in the tree, or undefined if the tree is empty. */
  get sampleKey(): Key | undefined {
    return this.#root.keys[0];
  }

  get(key: Key): Value | undefined {
    const leaf = this.#leafFor(key);
    const index = this.#search(leaf.keys, key, 0);
    return index < 0 ? undefined : (leaf.items[index] as Value);
  }

  has(key: Key): boolean {
    return this.#search(this.#leafFor(key).keys, key, 0) >= 0;
  }

  set(key: Key, value: Value): void {
    const root = this.#root;
    this.#setBelow(root, this.#height, key, value);
    if (root.keys.length <= MAX_WIDTH) return;
    const upper = root.split();
    this.#root = new Page([root.keys[0], upper.keys[0]], [root, upper], null);
    this.#height++;
  }

  delete(key: Key): boolean {
    if (!this.#deleteBelow(this.#root, this.#height, key)) return false;
    this.size--;
    this.#version++;
    if (this.#height > 0 && this.#root.items.length === 1) {
      this.#root = this.#root.items[0] as Page<Key>;
      this.#height--;
    }
    return true;
  }

  clear(): void {
    this.#root = new Page([], [], null);
    this.size = this.#height = 0;
    this.#version++;
  }

  keys(range?: KeyRange<Key>): IterableIterator<Key> {
    return this.#walk(range, (key) => key);
  }

  values(range?: KeyRange<Key>): IterableIterator<Value> {
    return this.#walk(range, (_, value) => value);
  }

  entries(range?: KeyRange<Key>): IterableIterator<[Key, Value]> {
    return this.#walk(range, (key, value) => [key, value]);
  }

  /** The entry with the lowest or the highest key. */
  edge(position: 0 | -1): [Key, Value] | undefined {
    const { keys, items } = this.#edgeLeaf(position);
    return this.size === 0 ? undefined : [keys.at(position) as Key, items.at(position) as Value];
  }

  /** The index of `key`, or the bitwise complement of the index where it belongs. */
  #search(keys: readonly Key[], key: Key, start: number): number {
    const { compare } = this;
    let low = start;
    let high = keys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const order = compare(keys[middle], key);
      if (order < 0) low = middle + 1;
      else if (order > 0) high = middle;
      else if (order === 0) return middle;
      else throw invalidArgument('SortedTable', 'a number from the comparator', order);
    }
    return ~low;
  }

  #childIndex(branch: Page<Key>, key: Key): number {
    const index = this.#search(branch.keys, key, 1);
    return index < 0 ? ~index - 1 : index;
  }

  #leafFor(key: Key): Page<Key> {
    let page = this.#root;
    for (let level = this.#height; level > 0; level--) page = page.items[this.#childIndex(page, key)] as Page<Key>;
    return page;
  }

  #edgeLeaf(position: 0 | -1): Page<Key> {
    let page = this.#root;
    for (let level = this.#height; level > 0; level--) page = page.items.at(position) as Page<Key>;
    return page;
  }

  // These two recurse once per level, and a billion keys make eight levels at most.

  #setBelow(page: Page<Key>, level: number, key: Key, value: Value): void {
    if (level > 0) {
      const index = this.#childIndex(page, key);
      const child = page.items[index] as Page<Key>;
      this.#setBelow(child, level - 1, key, value);
      if (child.keys.length <= MAX_WIDTH) return;
      const upper = child.split();
      page.insert(index + 1, upper.keys[0], upper);
      return;
    }
    const index = this.#search(page.keys, key, 0);
    if (index >= 0) page.items[index] = value;
    else {
      page.insert(~index, key, value);
      this.size++;
      this.#version++;
    }
  }

  #deleteBelow(page: Page<Key>, level: number, key: Key): boolean {
    if (level === 0) {
      const index = this.#search(page.keys, key, 0);
      if (index >= 0) page.remove(index);
      return index >= 0;
    }
    const index = this.#childIndex(page, key);
    const child = page.items[index] as Page<Key>;
    if (!this.#deleteBelow(child, level - 1, key)) return false;
    if (child.keys.length < MIN_WIDTH) page.rebalance(Math.max(index, 1));
    return true;
  }

  /** The leaf and index of the first key that is at or, if `isPast`, after `key`. The index may be the leaf's end. */
  #seek(key: Key, isPast: boolean): [Page<Key>, number] {
    const leaf = this.#leafFor(key);
    const index = this.#search(leaf.keys, key, 0);
    return [leaf, index < 0 ? ~index : index + Number(isPast)];
  }

  /** Not a generator, which would be slower. */
  #walk<Item>({ from, to }: KeyRange<Key> = {}, pick: (key: Key, value: Value) => Item): IterableIterator<Item> {
    let leaf: Page<Key> | null = this.#root;
    let index = 0;
    let version = -1;
    let key: Key;
    const next = (): IteratorResult<Item> => {
      if (leaf !== null && version !== this.#version) {
        if (version >= 0) [leaf, index] = this.#seek(key, true);
        else [leaf, index] = from === undefined ? [this.#edgeLeaf(0), 0] : this.#seek(from, false);
        version = this.#version;
      }
      if (leaf !== null && index === leaf.keys.length) {
        leaf = leaf.next;
        index = 0;
      }
      if (leaf !== null && to !== undefined && this.compare(leaf.keys[index], to) > 0) leaf = null;
      if (leaf === null) return { value: undefined, done: true };
      key = leaf.keys[index];
      return { value: pick(key, leaf.items[index++] as Value), done: false };
    };
    // The prototype of all built-in iterators makes this one iterable, and gives it `map` and the like where they exist.
    return Object.assign(Object.create(Object.getPrototypeOf(Object.getPrototypeOf([].values()))), { next });
  }
}
