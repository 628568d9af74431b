import type { SourceRange } from '../tree/types.ts';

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

/** Turns offsets in the preprocessed input into offsets, lines and columns of the input as it was given. */
export class SourceMap {
  /** The input as it was given. */
  source = '';
  /** The preprocessed offset at which each line starts. */
  private readonly lineStarts = [0];
  /** For each line, how many characters preprocessing has dropped before it. */
  private readonly dropped = [0];

  /** Takes the next piece of input. A CRLF is never split between pieces. */
  add(piece: string): void {
    let dropped = this.dropped[this.dropped.length - 1];
    for (const { index, 0: lineEnd } of piece.matchAll(/\r\n?|\n/g)) {
      this.lineStarts.push(this.source.length + index + 1 - dropped);
      dropped += lineEnd.length - 1;
      this.dropped.push(dropped);
    }
    this.source += piece;
  }

  /** Notes that the input starts with a byte-order mark, which is dropped. */
  addByteOrderMark(): void {
    this.source = '\ufeff';
    this.dropped[0] = 1;
  }

  range(start: number, end: number): SourceRange {
    const { lineStarts, dropped } = this;
    const line = countUpTo(lineStarts, start);
    const endLine = line === lineStarts.length || end < lineStarts[line] ? line : countUpTo(lineStarts, end);
    return {
      offset: start + dropped[line - 1],
      line,
      column: start - lineStarts[line - 1] + 1,
      endOffset: end + dropped[endLine - 1],
      endLine,
      endColumn: end - lineStarts[endLine - 1] + 1,
    };
  }
}
