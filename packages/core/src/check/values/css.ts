import { asciiLowercase } from '../../standard/ascii.ts';

/** A CSS token, or a whole bracketed block. https://drafts.csswg.org/css-syntax/#component-value */
export interface CssValue {
  readonly kind: 'word' | 'number' | 'string' | 'sign' | 'function' | 'block';
  /** In lowercase: the word, the sign, the number's unit, the function's name or the block's opening bracket. */
  readonly text: string;
  readonly number?: number;
  readonly content?: CssValue[];
}

const TOKEN =
  /[\t\n\f\r ]+|\/\*.*?(?:\*\/|$)|([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z][\w-]*)?|([\w\x80-\uffff-]+)(\()?|("[^"]*"|'[^']*')|([<>]=|.)/gs;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** Reads CSS into its component values. The result is null if the brackets do not match. */
export function readCss(css: string): CssValue[] | null {
  const open: { outer: CssValue[]; closer: string }[] = [];
  let values: CssValue[] = [];
  // What an escape stands for matters to no caller, so each becomes a letter.
  for (const [, number, unit = '', word, call, string, sign] of asciiLowercase(css)
    .replace(/\\./gs, 'z')
    .matchAll(TOKEN)) {
    const closer = CLOSERS[call ?? sign];
    if (closer !== undefined) {
      const content: CssValue[] = [];
      values.push({ kind: call ? 'function' : 'block', text: word ?? sign, content });
      open.push({ outer: values, closer });
      values = content;
    } else if (sign === ')' || sign === ']' || sign === '}') {
      const block = open.pop();
      if (block?.closer !== sign) return null;
      values = block.outer;
    } else if (number !== undefined) values.push({ kind: 'number', text: unit, number: Number(number) });
    else if (word !== undefined) values.push({ kind: 'word', text: word });
    else if (string !== undefined) values.push({ kind: 'string', text: string });
    else if (sign !== undefined) values.push({ kind: 'sign', text: sign });
  }
  return open.length === 0 ? values : null;
}

/** Splits values at the signs that match. */
export function splitCss(values: readonly CssValue[], separator: RegExp): CssValue[][] {
  const parts: CssValue[][] = [[]];
  for (const value of values) {
    if (value.kind === 'sign' && separator.test(value.text)) parts.push([]);
    else parts[parts.length - 1].push(value);
  }
  return parts;
}

/** The word that a value is, or else the empty string. */
export function wordOf(value: CssValue | undefined): string {
  return value?.kind === 'word' ? value.text : '';
}
