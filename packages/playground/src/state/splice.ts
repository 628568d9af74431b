/** One replacement in a text. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** The greatest length up to `max` whose pieces all agree. Engines compare long pieces far faster than a loop can. */
function agreeingLength(max: number, agree: (start: number, end: number) => boolean): number {
  let length = 0;
  for (const step of [16_384, 128, 1]) {
    while (length + step <= max && agree(length, length + step)) length += step;
  }
  return length;
}

/** The shortest single replacement that turns one text into another. */
export function spliceBetween(before: string, after: string): Splice {
  const shorter = Math.min(before.length, after.length);
  const head = agreeingLength(shorter, (start, end) => before.slice(start, end) === after.slice(start, end));
  const fromEnd = (text: string, start: number, end: number): string =>
    text.slice(text.length - end, text.length - start);
  const tail = agreeingLength(
    shorter - head,
    (start, end) => fromEnd(before, start, end) === fromEnd(after, start, end),
  );
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** Makes a replacement. */
export function applySplice(text: string, { from, to, insert }: Splice): string {
  return text.slice(0, from) + insert + text.slice(to);
}
