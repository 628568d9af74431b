/** A run of columns. Each column is taken until some row; this knows the earliest and the latest of those rows. */
interface Run {
  earliest: number;
  latest: number;
  left: Run | null;
  right: Run | null;
}

function uniformRun(row: number): Run {
  return { earliest: row, latest: row, left: null, right: null };
}

// These functions halve a run at each call, so they recurse some 40 deep at most, whatever the table.

function take(run: Run, start: number, end: number, from: number, to: number, until: number): void {
  if (to <= start || end <= from || until <= run.earliest) return;
  run.latest = Math.max(run.latest, until);
  if (from <= start && end <= to) {
    run.earliest = until;
    return;
  }
  const [left, right] = halves(run);
  const middle = (start + end) / 2;
  take(left, start, middle, from, to, until);
  take(right, middle, end, from, to, until);
  run.earliest = Math.min(left.earliest, right.earliest);
}

/** The halves of a run, brought up to date with what was done to the whole. */
function halves(run: Run): [Run, Run] {
  run.left ??= uniformRun(0);
  run.right ??= uniformRun(0);
  for (const half of [run.left, run.right]) {
    half.earliest = Math.max(half.earliest, run.earliest);
    half.latest = Math.max(half.latest, run.earliest);
  }
  return [run.left, run.right];
}

function find(run: Run, start: number, end: number, from: number, row: number, isTaken: boolean): number | undefined {
  const [isAllTaken, isAllFree] = [run.earliest > row, run.latest <= row];
  if (end <= from || (isTaken ? isAllFree : isAllTaken)) return undefined;
  if (isAllTaken || isAllFree) return Math.max(start, from);
  const [left, right] = halves(run);
  const middle = (start + end) / 2;
  return find(left, start, middle, from, row, isTaken) ?? find(right, middle, end, from, row, isTaken);
}

/** Knows which columns the cells of earlier rows reach down into. No step costs more for a larger span. */
export class Columns {
  #root = uniformRun(0);
  #width = 1;

  /** Takes the columns from `from` up to `to`, in the rows before `until`. */
  take(from: number, to: number, until: number): void {
    for (; this.#width < to; this.#width *= 2) {
      this.#root = { earliest: 0, latest: this.#root.latest, left: this.#root, right: null };
    }
    take(this.#root, 0, this.#width, from, to, until);
  }

  /** The first column, from `from` on, that is free in a row. */
  nextFree(from: number, row: number): number {
    return find(this.#root, 0, this.#width, from, row, false) ?? Math.max(from, this.#width);
  }

  /** The first column, from `from` on, that is taken in a row, or else infinity. */
  nextTaken(from: number, row: number): number {
    return find(this.#root, 0, this.#width, from, row, true) ?? Number.POSITIVE_INFINITY;
  }
}
