import type { Problem } from './problem.ts';

/** https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#valid-floating-point-number */
export function isNumber(text: string): boolean {
  return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text);
}

/** Makes the check of a whole number within bounds. */
export function integerBetween(least: number, most: number = Number.POSITIVE_INFINITY): (value: string) => Problem {
  const pattern = least < 0 ? /^-?\d+$/ : /^\d+$/;
  const bounds = Number.isFinite(most) ? ` from ${least} to ${most}` : least < 0 ? '' : ` of ${least} or more`;
  const advice = `Write a whole number${bounds}, in digits and without a unit`;
  return (value) => (pattern.test(value) && Number(value) >= least && Number(value) <= most ? undefined : advice);
}
