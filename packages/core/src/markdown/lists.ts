import { renderedName } from '../serialize/text-display.ts';
import type { Element, Node } from '../tree/types.ts';
import type { List } from './blocks.ts';
import type { MarkdownWriter } from './writer.ts';

function isNamed(node: Node, name: string): node is Element {
  return node.kind === 'element' && renderedName(node) === name;
}

/**
 * Writes the items of one list. An item stays open until the next starts, so that a list which an editor put beside
 * an item, rather than in it, is nested all the same.
 */
export class ListWriter {
  readonly source: Node;
  private readonly writer: MarkdownWriter;
  private readonly list: List;
  private hasOpenItem = false;

  /** `source` is the list element, or whatever else holds the items. */
  constructor(writer: MarkdownWriter, source: Node) {
    const start = isNamed(source, 'ol') ? Number.parseInt(source.getAttribute('start') ?? '', 10) : null;
    const isLoose = source.children.some((item) => item.children.some((child) => renderedName(child) === 'p'));
    this.source = source;
    this.writer = writer;
    this.list = { isLoose, number: start === null || start >= 0 ? start : 1, sign: '' };
  }

  /** Starts an item. */
  startItem(): void {
    this.endItem();
    this.hasOpenItem = this.writer.blocks.hasRoom;
    if (this.hasOpenItem) this.writer.open(this.list);
  }

  /** Ends the open item, if there is one. */
  endItem(): void {
    if (this.hasOpenItem) this.writer.close();
    this.hasOpenItem = false;
  }
}
