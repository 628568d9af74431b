import { trimAsciiWhitespace } from '../../standard/ascii.ts';
import { firstProblem, type Problem } from './problem.ts';

const ESSENCE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+/;
const PARAMETER = /[\t\n\r ]*;[\t\n\r ]*[\w!#$%&'*+.^`|~-]+=(?:[\w!#$%&'*+.^`|~-]+|"[^"]*")/y;

/** https://mimesniff.spec.whatwg.org/#javascript-mime-type */
export const JAVASCRIPT_TYPE: RegExp =
  /^(?:(?:application|text)\/(?:x-)?(?:ecma|java)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/i;

/** https://mimesniff.spec.whatwg.org/#valid-mime-type */
export function mimeTypeProblem(value: string): Problem {
  // An escaped character may stand only between quotes, and so may the space that replaces it.
  const type = value.replace(/\\./gs, ' ');
  let index = ESSENCE.exec(type)?.[0].length;
  if (index === undefined) return 'Write a MIME type, such as "text/html"';
  for (; index < type.length; index = PARAMETER.lastIndex) {
    PARAMETER.lastIndex = index;
    if (!PARAMETER.test(type)) return 'After the MIME type, write nothing but parameters such as "; charset=utf-8"';
  }
  return undefined;
}

/** Checks the `accept` of a file input. */
export function acceptProblem(value: string): Problem {
  return firstProblem(value === '' ? [] : value.split(',').map(trimAsciiWhitespace), (item) =>
    /^\../.test(item) || ESSENCE.exec(item)?.[0] === item
      ? undefined
      : 'Write MIME types or extensions with commas between them, such as "image/*, .pdf"',
  );
}
