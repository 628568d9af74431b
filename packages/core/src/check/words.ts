import { describeValue } from '../options.ts';

/** Quotes a name or a value for a message, cut short if it is long. */
export const quote: (text: string) => string = describeValue;

/** Writes an element's name as a tag, cut short if it is long. */
export function tag(name: string): string {
  return `<${name.length > 40 ? `${name.slice(0, 40)}…` : name}>`;
}

/** Joins alternatives as a sentence does: "a, b or c". */
export function either(items: Iterable<string>, write: (item: string) => string = quote): string {
  const written = Array.from(items, (item) => write(item));
  const last = written.pop() ?? '';
  return written.length > 0 ? `${written.join(', ')} or ${last}` : last;
}
