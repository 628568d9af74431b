import { renderedName } from '../serialize/text-display.ts';
import { wordSet } from '../standard/ascii.ts';
import { attributeValue } from '../standard/attributes.ts';
import { inlineStyle } from '../standard/rendering.ts';
import { visit } from '../tree/traverse.ts';
import type { Element } from '../tree/types.ts';

/** What cannot stand in a cell of a pipe table, which is one line. */
const BEYOND_ONE_LINE = /* @__PURE__ */ wordSet(
  'blockquote dir h1 h2 h3 h4 h5 h6 hr listing menu ol plaintext pre table ul xmp',
);

/** HTML elements that only `htmlPassthrough` keeps. */
export const PASSTHROUGH_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet('script style textarea');

function span(cell: Element, name: 'colspan' | 'rowspan'): number {
  const value = Number.parseInt(attributeValue(cell.attributeList, name) ?? '', 10);
  return value > 1 || (value === 0 && name === 'rowspan') ? Math.min(value, 65_534) : 1;
}

/** How to write a table: with pipes, as HTML tags around Markdown, or, if it is only for layout, as its content. */
export function tableForm(table: Element, htmlPassthrough: boolean): 'pipes' | 'html' | 'content' {
  if (/^(?:presentation|none)$/i.test(attributeValue(table.attributeList, 'role') ?? '')) return 'content';
  let fitsPipes = true;
  let [rows, cells, cellsInRow, columns] = [0, 0, 0, 0];
  // Nothing more is entered after the first nested table, so tables in tables are read in linear time.
  visit(table, (node) => {
    if (!fitsPipes || node.kind !== 'element') return false;
    const name = renderedName(node);
    if (name === 'tr') [rows, cellsInRow] = [rows + 1, 0];
    else if (name === 'td' || name === 'th') {
      cells++;
      columns = Math.max(columns, ++cellsInRow);
      fitsPipes = span(node, 'colspan') === 1 && span(node, 'rowspan') === 1;
    } else if (node !== table) {
      fitsPipes = !BEYOND_ONE_LINE.has(name) && !(htmlPassthrough && PASSTHROUGH_ELEMENTS.has(name));
    }
    return true;
  });
  // Short rows are filled up, which must not square the output.
  return fitsPipes && rows * columns <= 4 * cells + 100 ? 'pipes' : 'html';
}

/** The start tag of a table's part, with no attribute but its spans. */
export function startTag(element: Element, name: string): string {
  const spans = name === 'td' || name === 'th' ? (['colspan', 'rowspan'] as const) : [];
  const merged = spans.filter((attribute) => span(element, attribute) !== 1);
  return `<${name}${merged.map((attribute) => ` ${attribute}="${span(element, attribute)}"`).join('')}>`;
}

function delimiterCell({ attributeList }: Element): string {
  const alignment = inlineStyle(attributeList, 'text-align') ?? attributeValue(attributeList, 'align')?.toLowerCase();
  if (alignment === 'center') return ':---:';
  return alignment === 'left' ? ':---' : alignment === 'right' ? '---:' : '---';
}

/** Collects the cells of a pipe table. https://github.github.com/gfm/#tables-extension- */
export class PipeTable {
  readonly #rows: string[][] = [];
  readonly #delimiters: string[] = [];
  #row: Element['parent'] = null;
  #hasHeader = true;
  #hasContent = false;

  /** Adds a cell with its Markdown. */
  add(cell: Element, markdown: string): void {
    if (cell.parent !== this.#row) this.#rows.push([]);
    this.#row = cell.parent;
    const row = this.#rows[this.#rows.length - 1];
    if (row.length === this.#delimiters.length) this.#delimiters.push(delimiterCell(cell));
    if (this.#rows.length === 1 && markdown !== '' && renderedName(cell) !== 'th') {
      const section = cell.parent?.parent;
      this.#hasHeader &&= section?.kind === 'element' && renderedName(section) === 'thead';
    }
    this.#hasContent ||= markdown !== '';
    row.push(markdown.replaceAll('|', '\\|'));
  }

  /** The table's Markdown, or the empty string if every cell is empty. A missing header becomes an empty one. */
  finish(): string {
    if (!this.#hasContent) return '';
    const rows = this.#rows;
    const delimiters = this.#delimiters;
    const header = this.#hasHeader ? (rows.shift() as string[]) : [];
    const line = (cells: string[]): string => `| ${delimiters.map((_, column) => cells[column] ?? '').join(' | ')} |`;
    return [header, delimiters, ...rows].map(line).join('\n');
  }
}
