import { renderedName } from '../serialize/text-display.ts';
import type { Element, Node } from '../tree/types.ts';
import type { List } from './blocks.ts';
import type { MarkdownWriter } from './writer.ts';

/** The number of a list's first item, or null for bullets. Markdown has no negative ones. */
function firstNumber(source: Node): number | null {
  if (source.kind !== 'element' || renderedName(source) !== 'ol') return null;
  const number = Number.parseInt(source.children[0]?.getAttribute('value') ?? source.getAttribute('start') ?? '', 10);
  return number >= 0 ? number : 1;
}

function holdsParagraph(list: Node): boolean {
  for (let item = list.firstChild; item !== null; item = item.nextSibling) {
    for (let child = item.firstChild; child !== null; child = child.nextSibling) {
      if (child.kind === 'element' && renderedName(child) === 'p') return true;
    }
  }
  return false;
}

/**
 * Writes the items of one list. An item stays open until the next starts, so that a list which an editor put beside
 * an item, rather than in it, is nested all the same.
 */
export class ListWriter {
  readonly #writer: MarkdownWriter;
  readonly #list: List;
  #openItem: Element | null = null;

  /** `source` is the list element, or whatever else holds the items. */
  constructor(writer: MarkdownWriter, source: Node) {
    this.#writer = writer;
    this.#list = { isLoose: holdsParagraph(source), number: firstNumber(source), sign: '' };
  }

  /** Starts an item. */
  startItem(item: Element): void {
    this.endItem();
    if (!this.#writer.blocks.hasRoom) return;
    this.#openItem = item;
    this.#writer.open(this.#list);
  }

  /** Ends the open item, if there is one. A bullet that held only an icon or the like is left out. */
  endItem(): void {
    const openItem = this.#openItem;
    const writer = this.#writer;
    const list = this.#list;
    if (openItem !== null) writer.close(list.number !== null || openItem.firstChild === null);
    this.#openItem = null;
  }
}
