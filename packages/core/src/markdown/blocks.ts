/** A finished block, as far as its neighbours care. A `closed` one ends by itself and can interrupt a paragraph. */
export type BlockKind = 'paragraph' | 'closed' | 'apart';

/** A list whose items are being written. */
export interface List {
  readonly isLoose: boolean;
  /** The number of the next item, or null for bullets. */
  number: number | null;
  /** The bullet, or what follows the number. Empty until an item is written. */
  sign: string;
}

/** The document, a quote or a list item. */
interface Container {
  readonly list: List | null;
  /** What starts each line after the first, with the part of all containers around it. Null before the first. */
  prefix: string | null;
  /** The last thing written directly in it. */
  last: BlockKind | 'quote' | List | null;
}

/** Each level indents every line in it, so deeper levels are flattened to keep the output linear. */
const MAX_DEPTH = 32;
const MAX_ITEM_NUMBER = 999_999_999;

function takeMarker(list: List, before: Container['last']): string {
  // Two lists in a row stay two only if their signs differ.
  if (before !== list) {
    const [usual, other] = list.number === null ? '-+' : '.)';
    list.sign = typeof before === 'object' && before?.sign === usual ? other : usual;
  }
  return `${list.number === null ? '' : Math.min(list.number++, MAX_ITEM_NUMBER)}${list.sign} `;
}

/** Stacks blocks in quotes and list items, with the right prefixes and blank lines. */
export class BlockWriter {
  /** Joined at the end, since a string grown piece by piece keeps every piece alive. */
  readonly #pieces: string[] = [];
  readonly #containers: Container[] = [{ list: null, prefix: '', last: null }];
  /** How many of the containers have a line. */
  #started = 1;

  /** All that has been written. */
  get markdown(): string {
    return this.#pieces.join('');
  }

  /** Whether another container can be opened. */
  get hasRoom(): boolean {
    return this.#containers.length <= MAX_DEPTH;
  }

  /** Whether the innermost container is a list item. */
  get isInItem(): boolean {
    return this.#containers[this.#containers.length - 1].list !== null;
  }

  /** Whether the innermost container is a list item with nothing in it. */
  get isAtItemStart(): boolean {
    return this.isInItem && this.#started < this.#containers.length;
  }

  /** Opens an item of `list`, or a quote if that is null. */
  open(list: List | null): void {
    this.#containers.push({ list, prefix: null, last: null });
  }

  /** Closes the innermost container. If nothing is in it, `keepsEmpty` tells whether to write its marker alone. */
  close(keepsEmpty: boolean): void {
    // Three bare bullets on one line would be a thematic break.
    const unstarted = this.#containers.length - this.#started;
    if (keepsEmpty && (unstarted === 1 || unstarted === 2)) this.write('', 'apart');
    this.#containers.pop();
    this.#started = Math.min(this.#started, this.#containers.length);
  }

  /** Writes a block in the innermost container. */
  write(source: string, kind: BlockKind): void {
    const containers = this.#containers;
    let parent = containers[this.#started - 1];
    let prefix = parent.prefix as string;
    let lead = prefix;
    if (parent.last !== null) {
      const blankLine = prefix === '' ? '\n\n' : `\n${prefix.trimEnd()}\n`;
      this.#pieces.push(this.#canFollowDirectly(parent, kind, source === '') ? '\n' : blankLine);
    }
    for (; this.#started < containers.length; this.#started++) {
      const container = containers[this.#started];
      const marker = container.list === null ? '> ' : takeMarker(container.list, parent.last);
      lead += marker;
      prefix += container.list === null ? marker : ' '.repeat(marker.length);
      container.prefix = prefix;
      parent.last = container.list ?? 'quote';
      parent = container;
    }
    parent.last = kind;
    if (source === '') this.#pieces.push(lead.trimEnd());
    else this.#pieces.push(lead, prefix === '' || !source.includes('\n') ? source : indent(source, prefix));
  }

  /** Whether the next block needs no blank line before it. A blank line would make a tight list loose. */
  #canFollowDirectly({ list, last }: Container, kind: BlockKind, isEmpty: boolean): boolean {
    const opening = this.#containers[this.#started] as Container | undefined;
    if (opening?.list === last) return !last?.isLoose;
    if (list === null || list.isLoose || last === 'apart') return false;
    if (opening === undefined) return kind === 'closed' || (kind === 'paragraph' && last === 'closed');
    if (opening.list === null) return last !== 'quote';
    // https://spec.commonmark.org/0.31.2/#list-items: only some items can interrupt a paragraph.
    return last === 'closed' || (!isEmpty && (opening.list.number ?? 1) === 1);
  }
}

function indent(source: string, prefix: string): string {
  return source.replace(/\n(?=(\n)?)/g, (_, blank) => `\n${blank ? prefix.trimEnd() : prefix}`);
}
