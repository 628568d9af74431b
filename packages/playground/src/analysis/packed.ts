const PAGE_SIZE = 128;
const NEWLINE = 0x0a;

/**
 * A long list as bytes: a line of JSON for each page. Receiving 100,000 objects from a worker blocks a page for a long
 * time, while bytes are handed over without a copy, and only the pages on screen are ever parsed.
 */
export interface Packed<Item> {
  readonly length: number;
  readonly bytes: Uint8Array;
  /** Where each page starts, and where the last ends. */
  readonly bounds: readonly number[];
  /** The pages that have been read. */
  readonly pages: Item[][];
}

/** Packs a list of JSON values. */
export function pack<Item>(items: readonly Item[]): Packed<Item> {
  let lines = '';
  for (let start = 0; start < items.length; start += PAGE_SIZE) {
    lines += `${JSON.stringify(items.slice(start, start + PAGE_SIZE))}\n`;
  }
  const bytes = new TextEncoder().encode(lines);
  const bounds = [0];
  for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, end + 1)) bounds.push(end + 1);
  return { length: items.length, bytes, bounds, pages: [] };
}

/** Reads one item of a packed list. */
export function itemAt<Item>({ bytes, bounds, pages }: Packed<Item>, index: number): Item {
  const page = Math.floor(index / PAGE_SIZE);
  pages[page] ??= JSON.parse(new TextDecoder().decode(bytes.subarray(bounds[page], bounds[page + 1])));
  return pages[page][index % PAGE_SIZE];
}
