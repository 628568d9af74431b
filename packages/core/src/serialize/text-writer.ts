import { collapseWhitespace, type WhiteSpace } from './text-display.ts';

/** Lays out plain text. Gaps are held back until text follows, so none shows at either end or counts twice. */
export class TextWriter {
  text = '';
  /** The line ends to write before the next text. */
  #breaks = 0;
  /** The line ends that the text so far ends in. Only preformatted text leaves any. */
  #writtenBreaks = 0;
  /** The line ends that the edges of blocks ask for. They overlap with each other and with the two above. */
  #margin = 0;
  #tabs = 0;
  #hasSpace = false;
  #isCellEmpty = false;
  #wasCellTall = false;
  /** Grows with each line that starts in mid-cell. */
  #wraps = 0;
  /** For each open cell, `wraps` at its start. */
  readonly #cells: number[] = [];

  /** Adds the data of a text node. */
  write(data: string, whiteSpace: WhiteSpace): void {
    if (whiteSpace === 'pre') this.#writeExactly(data);
    else if (whiteSpace === 'normal') this.#writeWords(data);
    else {
      for (const [index, line] of data.split('\n').entries()) {
        if (index > 0) this.lineBreak();
        this.#writeWords(line);
      }
    }
  }

  /** Keeps the words on either side apart. */
  space(): void {
    this.#hasSpace = true;
  }

  /** Ends the line, even an empty one. */
  lineBreak(): void {
    this.#breaks = this.#owedBreaks() + 1;
    this.#margin = 0;
  }

  /** Marks the edge of a block: 1 asks for a new line, 2 for a blank line. */
  blockEdge(margin: number): void {
    if (this.#isCellEmpty) return;
    this.#margin = Math.max(this.#margin, margin);
    this.#tabs = 0;
  }

  /** Starts a table cell. */
  startCell(isFirst: boolean): void {
    if (!isFirst && !this.#wasCellTall) this.#tabs++;
    this.#isCellEmpty = true;
    this.#cells.push(this.#wraps);
  }

  /** Ends a table cell. The row goes on in the same line, unless the cell took several. */
  endCell(): void {
    this.#wasCellTall = this.#cells.pop() !== this.#wraps;
    if (this.#wasCellTall) this.#margin ||= 1;
    else if (!this.#isCellEmpty) this.#margin = this.#breaks = 0;
    this.#isCellEmpty = false;
  }

  #owedBreaks(): number {
    return Math.max(this.#breaks, this.#margin - this.#writtenBreaks);
  }

  #writeWords(data: string): void {
    const text = collapseWhitespace(data);
    const start = text.startsWith(' ') ? 1 : 0;
    const end = text.endsWith(' ') ? text.length - 1 : text.length;
    if (start > 0) this.space();
    if (start >= end) return;
    this.#writeExactly(text.slice(start, end));
    if (end < text.length) this.space();
  }

  #writeExactly(text: string): void {
    if (text === '') return;
    const breaks = this.text === '' ? 0 : this.#owedBreaks();
    if (breaks > 0) {
      this.text += '\n'.repeat(breaks);
      this.#writtenBreaks += breaks;
      if (!this.#isCellEmpty) this.#wraps++;
    }
    if (this.#tabs > 0) this.text += '\t'.repeat(this.#tabs);
    else if (this.#hasSpace && this.#writtenBreaks === 0 && this.text !== '') this.text += ' ';
    this.text += text;

    let end = text.length;
    while (end > 0 && text[end - 1] === '\n') end--;
    this.#writtenBreaks = text.length - end + (end === 0 ? this.#writtenBreaks : 0);
    this.#breaks = this.#margin = this.#tabs = 0;
    this.#hasSpace = this.#isCellEmpty = false;
  }
}
