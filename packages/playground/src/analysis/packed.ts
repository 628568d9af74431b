const PAGE_SIZE = 128;

/**
 * A long list as pages of JSON. Receiving 100,000 objects from a worker blocks a page for a long time;
 * receiving a few strings does not, and only the pages on screen are ever parsed.
 */
export interface Packed<Item> {
  readonly length: number;
  readonly pages: (string | Item[])[];
}

/** Packs a list of JSON values. */
export function pack<Item>(items: readonly Item[]): Packed<Item> {
  const pages: string[] = [];
  for (let start = 0; start < items.length; start += PAGE_SIZE) {
    pages.push(JSON.stringify(items.slice(start, start + PAGE_SIZE)));
  }
  return { length: items.length, pages };
}

/** Reads one item of a packed list. */
export function itemAt<Item>({ pages }: Packed<Item>, index: number): Item {
  const number = Math.floor(index / PAGE_SIZE);
  const page = pages[number];
  const items: Item[] = typeof page === 'string' ? JSON.parse(page) : page;
  pages[number] = items;
  return items[index % PAGE_SIZE];
}
