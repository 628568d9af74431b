import { decodeCssEscapes } from '../standard/css-escapes.ts';

/** One CSS token. Comments yield none. */
export interface Token {
  /** `name`, `function`, `id`, `string`, `number`, `end`, a space for whitespace, or else the punctuation itself. */
  readonly kind: string;
  /** The text without escapes, quotes, `#` or `(`. */
  readonly value: string;
  readonly start: number;
}

// https://drafts.csswg.org/css-syntax/#tokenization
const ESCAPE = '\\\\(?:[\\da-f]{1,6}(?:\r\n|[\t\n\f\r ])?|[^\n\f\r]|$)';
const NAME = `(?:--|-?(?:[a-z_\0\x80-\uffff]|${ESCAPE}))(?:[-\\w\0\x80-\uffff]|${ESCAPE})*`;
// The closing quote is optional, so that no string makes the pattern backtrack.
const STRING = `(["'])((?:(?!\\5)[^\\\\\n\f\r]|(?!\\\\$)${ESCAPE}|\\\\(?:\r\n|.))*)(?:(\\5|\\\\?$)|)`;
const TOKEN = `(/\\*.*?(?:\\*/|$))|(${NAME})(\\()?|#(${NAME})|${STRING}|([+-]?\\d+(?:${NAME})?)|([\t\n\f\r ]+)|[~|^$*]=|.`;

/** Splits a selector into tokens. The last one has the kind `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (const match of source.matchAll(new RegExp(TOKEN, 'gis'))) {
    const [text, comment, name, parenthesis, id, , string, closingQuote, number, space] = match;
    let kind = text;
    if (name) kind = parenthesis ? 'function' : 'name';
    else if (id) kind = 'id';
    else if (closingQuote !== undefined) kind = 'string';
    else if (number) kind = 'number';
    else if (space) kind = ' ';
    if (!comment) tokens.push({ kind, value: decodeCssEscapes(name ?? id ?? string ?? text), start: match.index });
  }
  tokens.push({ kind: 'end', value: '', start: source.length });
  return tokens;
}
