import type { SourceRange } from '../errors.ts';

/** How many of the rising `values` are at most `limit`. */
function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Keeps the source, and finds the line and column of an offset in it. */
export class SourceMap {
  source = '';
  readonly #lineStarts = [0];

  /** Takes the next piece of input. A CRLF is never split between pieces. */
  add(piece: string): void {
    const lineEnds = /\r\n?|\n/g;
    while (lineEnds.test(piece)) this.#lineStarts.push(this.source.length + lineEnds.lastIndex);
    this.source += piece;
  }

  /** Notes that the input starts with a byte-order mark, which has an offset but no column. */
  addByteOrderMark(): void {
    this.source = '\ufeff';
    this.#lineStarts[0] = 1;
  }

  range(offset: number, endOffset: number): SourceRange {
    const lineStarts = this.#lineStarts;
    const line = countUpTo(lineStarts, offset);
    const endLine =
      line === lineStarts.length || endOffset < lineStarts[line] ? line : countUpTo(lineStarts, endOffset);
    const column = offset - lineStarts[line - 1] + 1;
    return { offset, line, column, endOffset, endLine, endColumn: endOffset - lineStarts[endLine - 1] + 1 };
  }
}
