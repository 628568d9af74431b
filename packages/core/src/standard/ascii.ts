/** Lowers A to Z alone, as the web's case-insensitive comparisons do. */
export function asciiLowercase(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();
}

/** Whether a code unit is a tab, line feed, form feed, carriage return or space. */
export function isAsciiWhitespace(code: number): boolean {
  return code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0c || code === 0x0d);
}

/** Whether a code unit is a letter from A to Z, in either case. */
export function isAsciiAlpha(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

/** Whether a code unit is a digit from 0 to 9. */
export function isAsciiDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** The index of the first character at or after `start` that is not ASCII whitespace, or the length. */
export function skipAsciiWhitespace(text: string, start: number): number {
  let index = start;
  while (index < text.length && isAsciiWhitespace(text.charCodeAt(index))) index++;
  return index;
}

/** Removes ASCII whitespace from both ends. Unlike `trim`, it keeps no-break spaces. */
export function trimAsciiWhitespace(text: string): string {
  const start = skipAsciiWhitespace(text, 0);
  let end = text.length;
  while (end > start && isAsciiWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** The runs of `text` between ASCII whitespace. */
export function splitOnAsciiWhitespace(text: string): string[] {
  return text.match(/[^\t\n\f\r ]+/g) ?? [];
}

/** The set of the words in a space-separated list. Mark top-level calls as pure, so that bundlers can drop them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(splitOnAsciiWhitespace(words));
}
