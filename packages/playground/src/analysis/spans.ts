import type { Span, Spans } from './results.ts';

/** Gathers spans, one at a time. */
export class SpanList<Kind extends string> {
  readonly #from: number[] = [];
  readonly #to: number[] = [];
  readonly #kind: number[] = [];
  readonly #kinds: Kind[] = [];

  add(kind: Kind, range: { offset: number; endOffset: number } | null | undefined): void {
    if (!this.#kinds.includes(kind)) this.#kinds.push(kind);
    this.#kind.push(this.#kinds.indexOf(kind));
    this.#from.push(range?.offset ?? -1);
    this.#to.push(range?.endOffset ?? -1);
  }

  finish(): Spans<Kind> {
    return {
      from: new Int32Array(this.#from),
      to: new Int32Array(this.#to),
      kind: new Uint8Array(this.#kind),
      kinds: this.#kinds,
    };
  }
}

/** The kind of one span. */
export function kindAt<Kind extends string>(spans: Spans<Kind>, index: number): Kind {
  return spans.kinds[spans.kind[index]];
}

/** One span, or null if it has no place in the source. */
export function spanAt(spans: Spans, index: number): Span | null {
  return spans.from[index] >= 0 ? { from: spans.from[index], to: spans.to[index] } : null;
}

/** The shortest span that holds the character at `offset`, the last of equals, or -1. Spans may overlap in any way. */
export function innermostAt({ from, to }: Spans, offset: number, accepts?: (index: number) => boolean): number {
  let best = -1;
  for (let index = 0; index < from.length; index++) {
    if (from[index] > offset || to[index] <= offset || accepts?.(index) === false) continue;
    if (best < 0 || to[index] - from[index] <= to[best] - from[best]) best = index;
  }
  return best;
}
