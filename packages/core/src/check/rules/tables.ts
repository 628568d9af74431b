import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { get, has, htmlName } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote } from '../words.ts';
import { Columns } from './columns.ts';

// https://html.spec.whatwg.org/multipage/tables.html#forming-a-table

function spanOf(element: Element, attribute: string, least: number, most: number): number {
  const span = Number.parseInt(get(element, attribute) ?? '', 10);
  return span >= least ? Math.min(span, most) : 1;
}

function childrenNamed(parent: Element, names: RegExp): Element[] {
  return parent.children.filter((child) => names.test(htmlName(child)));
}

/** The grid of one table. */
class Grid {
  readonly #context: CheckContext;
  /** The columns in which a cell begins. */
  readonly #starts = new Set<number>();
  /** The elements that made the table wider, each with the width after it. */
  readonly #wideners: { element: Element; width: number }[] = [];
  readonly #headerIds = new Set<string | null>();
  readonly #cellsWithHeaders: Element[] = [];
  #width = 0;
  #declaredWidth = 0;
  #firstRowWidth: number | undefined;

  constructor(context: CheckContext) {
    this.#context = context;
  }

  addColumns(group: Element): void {
    const columns = childrenNamed(group, /^col$/);
    for (const column of columns.length > 0 ? columns : [group]) {
      this.#declaredWidth += spanOf(column, 'span', 1, 1000);
      this.#widen(column, this.#declaredWidth);
    }
  }

  addRows(rows: readonly Element[]): void {
    const { error } = this.#context;
    const columns = new Columns();
    for (const [index, row] of rows.entries()) {
      const cells = childrenNamed(row, /^t[dh]$/);
      let end = 0;
      for (const cell of cells) end = this.#addCell(cell, columns, columns.nextFree(end, index), index, rows.length);
      if (cells.length === 0) error('empty-row', 'Add a cell to this row, or remove the row.', row);
      // Cells from above may leave gaps in the row. Then its width is not one number.
      else if (columns.nextTaken(columns.nextFree(end, index), index) === Number.POSITIVE_INFINITY) {
        this.#checkRowWidth(row, columns.nextFree(end, index));
      }
    }
  }

  finish(): void {
    const { error } = this.#context;
    let column = 0;
    for (const { element, width } of this.#wideners) {
      while (column < width && this.#starts.has(column)) column++;
      if (column < width) {
        error(
          'empty-column',
          `No cell begins in column ${column + 1}. Reduce this span, or add a cell there.`,
          element,
        );
      }
      column = width;
    }
    for (const cell of this.#cellsWithHeaders) {
      for (const id of splitOnAsciiWhitespace(get(cell, 'headers') ?? '')) {
        if (this.#headerIds.has(id)) continue;
        error(
          'dangling-reference',
          `Give a <th> of this table the id ${quote(id)}, or correct "headers".`,
          cell,
          'headers',
        );
      }
    }
  }

  /** Places a cell, and returns the column after it. */
  #addCell(cell: Element, columns: Columns, start: number, row: number, rowCount: number): number {
    const { error } = this.#context;
    const end = start + spanOf(cell, 'colspan', 1, 1000);
    const until = row + (spanOf(cell, 'rowspan', 0, 65534) || rowCount - row);
    if (columns.nextTaken(start, row) < end) {
      error('overlapping-cells', 'This cell runs into one from a row above. Reduce one of the spans.', cell, 'colspan');
    }
    if (until > rowCount) {
      error('span-past-end', `Reduce "rowspan" to ${rowCount - row}: the row group ends there.`, cell, 'rowspan');
    }
    if (until > row + 1) columns.take(start, end, until);
    this.#starts.add(start);
    this.#widen(cell, end);
    if (cell.localName === 'th') this.#headerIds.add(get(cell, 'id'));
    if (has(cell, 'headers')) this.#cellsWithHeaders.push(cell);
    return end;
  }

  #checkRowWidth(row: Element, width: number): void {
    const { error, warning } = this.#context;
    this.#firstRowWidth ??= width;
    const expected = this.#declaredWidth || this.#firstRowWidth;
    if (width === expected) return;
    const source = this.#declaredWidth > 0 ? 'the column markup' : 'the first row';
    const message = `Make this row, which has a width of ${width}, as wide as ${source}, which has ${expected}.`;
    (this.#declaredWidth > 0 ? error : warning)('uneven-row', message, row);
  }

  #widen(element: Element, width: number): void {
    if (width <= this.#width) return;
    this.#width = width;
    this.#wideners.push({ element, width });
  }
}

/** Checks that the cells of each table make a grid. */
export function checkTables(context: CheckContext): Checker {
  return {
    startElement(element: Element): void {
      if (htmlName(element) !== 'table') return;
      const grid = new Grid(context);
      for (const group of childrenNamed(element, /^colgroup$/)) grid.addColumns(group);
      for (const group of [element, ...childrenNamed(element, /^t(?:head|body|foot)$/)]) {
        grid.addRows(childrenNamed(group, /^tr$/));
      }
      grid.finish();
    },
  };
}
