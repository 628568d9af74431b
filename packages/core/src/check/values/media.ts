import { invertedTable } from '../facts/table.ts';
import { either, quote } from '../words.ts';
import { type CssValue, readCss, splitCss, wordOf } from './css.ts';
import { firstProblem, type Problem } from './problem.ts';

// https://drafts.csswg.org/mediaqueries-5/#mq-syntax

const LENGTH_UNIT = /^(?:r?(?:em|ex|cap|ch|ic|lh)|[sld]?v(?:[whib]|min|max)|cq(?:[whib]|min|max)|cm|mm|q|in|pt|pc|px)$/;
const MATH_FUNCTION = /^(?:calc|min|max|clamp|round|mod|rem|abs|sign|hypot|pow|sqrt)$/;
const UNBALANCED = 'Make the brackets match';

/** What the long-standing media features take. New ones appear every year, so others are accepted as they are. */
const FEATURE_VALUES = /* @__PURE__ */ invertedTable({
  'a length': 'width height device-width device-height',
  'a ratio': 'aspect-ratio device-aspect-ratio',
  'a resolution': 'resolution',
  'a whole number': 'color color-index monochrome',
  '0 or 1': 'grid',
  'portrait|landscape': 'orientation',
  'interlace|progressive': 'scan',
  'light|dark': 'prefers-color-scheme',
});

function isLength({ kind, text, number = 0 }: CssValue): boolean {
  if (kind === 'function') return MATH_FUNCTION.test(text);
  return kind === 'number' && number >= 0 && (text === '' ? number === 0 : LENGTH_UNIT.test(text));
}

function isValueOf(expected: string | undefined, values: readonly CssValue[]): boolean {
  const [value, slash, divisor] = values;
  const isBare = (part: CssValue): boolean => part.kind === 'number' && part.text === '' && Number(part.number) >= 0;
  if (values.length === 3) {
    return (expected ?? 'a ratio') === 'a ratio' && isBare(value) && slash.text === '/' && isBare(divisor);
  }
  if (values.length !== 1 || value.kind === 'sign' || value.kind === 'block') return false;
  if (expected === undefined || value.kind === 'function') return true;
  if (expected === 'a length') return isLength({ ...value, number: Math.abs(value.number ?? 0) });
  if (expected === 'a ratio') return isBare(value);
  if (expected === 'a resolution') return /^(?:dpi|dpcm|dppx|x|infinite)$/.test(value.text);
  if (expected === '0 or 1') return isBare(value) && (value.number === 0 || value.number === 1);
  if (expected === 'a whole number') return isBare(value) && Number.isInteger(value.number);
  return expected.split('|').includes(wordOf(value));
}

function featureProblem(content: readonly CssValue[]): Problem {
  const parts = splitCss(content, /^(?:[:=]|[<>]=?)$/);
  const isName = (part: readonly CssValue[]): boolean => part.length === 1 && part[0].kind === 'word';
  const isPlain = content.some((value) => value.text === ':');
  const nameIndex = isPlain || (parts.length < 3 && isName(parts[0])) ? 0 : 1;
  if (parts.length > (isPlain ? 2 : 3) || !isName(parts[nameIndex] ?? [])) {
    return 'Between brackets, write a media feature such as "min-width: 40em"';
  }
  const name = parts[nameIndex][0].text;
  const feature = name.replace(/^m(?:in|ax)-/, '');
  const expected = FEATURE_VALUES.get(feature);
  if (feature !== name && (!isPlain || expected?.includes('|')))
    return `Write "min-" and "max-" only before a colon and a quantity`;
  if (parts.every((part, index) => index === nameIndex || isValueOf(expected, part))) return undefined;
  return `Give ${quote(name)} ${expected?.includes('|') ? either(expected.split('|')) : (expected ?? 'one value')}`;
}

function conditionProblem(condition: readonly CssValue[]): Problem {
  const pending = [condition];
  for (const values of pending) {
    const isNegated = wordOf(values[0]) === 'not';
    const joiner = wordOf(values[1]);
    const isOperand = (index: number): boolean => index % 2 === (isNegated ? 1 : 0);
    const isWellFormed =
      (isNegated
        ? values.length === 2
        : values.length % 2 === 1 && (values.length === 1 || /^(?:and|or)$/.test(joiner))) &&
      values.every((value, index) => (isOperand(index) ? value.text === '(' : isNegated || wordOf(value) === joiner));
    if (!isWellFormed) return 'Write each condition in brackets, and join them with " and " or with " or "';
    for (const { content } of values) {
      if (content === undefined) continue;
      const isNested = content[0]?.text === '(' || (wordOf(content[0]) === 'not' && content.length > 1);
      const problem = isNested ? undefined : featureProblem(content);
      if (problem !== undefined) return problem;
      if (isNested) pending.push(content);
    }
  }
  return undefined;
}

function queryProblem(query: readonly CssValue[]): Problem {
  if (query.length === 0) return 'Remove the extra comma';
  const start = /^(?:not|only)$/.test(wordOf(query[0])) ? 1 : 0;
  const type = wordOf(query[start]);
  if (type === '') return conditionProblem(query);
  if (!/^(?:all|print|screen)$/.test(type)) return `Write "all", "print" or "screen" in place of ${quote(type)}`;
  if (query.length === start + 1) return undefined;
  const isJoined = wordOf(query[start + 1]) === 'and' && wordOf(query[start + 3]) !== 'or';
  return isJoined ? conditionProblem(query.slice(start + 2)) : 'Join the media type and each condition with " and "';
}

/** Checks a list of media queries. */
export function mediaQueriesProblem(value: string): Problem {
  const values = readCss(value);
  if (values === null) return UNBALANCED;
  return values.length === 0 ? undefined : firstProblem(splitCss(values, /,/), queryProblem);
}

/** Whether a `sizes` leaves the choice to the layout. */
export function startsWithAuto(sizes: string | null): boolean {
  return /^[\t\n\f\r ]*auto[\t\n\f\r ]*(?:,|$)/i.test(sizes ?? '');
}

/** https://html.spec.whatwg.org/multipage/images.html#sizes-attributes */
export function sizesProblem(value: string): Problem {
  const values = readCss(value);
  if (values === null) return UNBALANCED;
  const entries = splitCss(values, /,/).slice(startsWithAuto(value) ? 1 : 0);
  return firstProblem(entries, (entry) => {
    const size = entry.pop();
    if (size === undefined || !isLength(size)) return 'End each entry with a length such as "100vw" or "640px"';
    if (entry.length > 0) return conditionProblem(entry);
    return entry === entries.at(-1) ? undefined : 'Begin each entry but the last with a media condition';
  });
}
