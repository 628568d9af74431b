import { asciiLowercase, splitOnAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import { either, quote } from '../words.ts';
import { firstProblem, type Problem } from './problem.ts';

/** Checks a list of words that must differ from each other. */
export function tokensProblem(value: string, check?: (token: string) => Problem): Problem {
  const seen = new Set<string>();
  return firstProblem(splitOnAsciiWhitespace(value), (token) =>
    seen.size === seen.add(token).size ? `Write ${quote(token)} only once` : check?.(token),
  );
}

/** Makes the check of a list of distinct keywords. */
export function keywordList(keywords: string): (value: string) => Problem {
  const known = wordSet(keywords);
  return (value) =>
    tokensProblem(asciiLowercase(value), (token) =>
      known.has(token) ? undefined : `In place of ${quote(token)}, write ${either(known)}`,
    );
}

const RESERVED_NAMES = /* @__PURE__ */ wordSet(
  'annotation-xml color-profile font-face font-face-format font-face-name font-face-src font-face-uri missing-glyph',
);

/** https://html.spec.whatwg.org/multipage/custom-elements.html#valid-custom-element-name */
export function isCustomElementName(name: string): boolean {
  return name.includes('-') && /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && !RESERVED_NAMES.has(name);
}

/** https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address */
export function isEmailAddress(address: string): boolean {
  const domain = /^[\w.!#$%&'*+/=?^`{|}~-]+@(.+)$/.exec(address)?.[1];
  return domain?.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-')) === true;
}
