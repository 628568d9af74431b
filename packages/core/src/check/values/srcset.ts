import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import { quote } from '../words.ts';
import { isNumber } from './numbers.ts';
import type { Problem } from './problem.ts';
import { urlProblem } from './url.ts';

/** What a `srcset` holds. */
export interface Srcset {
  readonly problem?: Problem;
  /** Whether the images are told apart by width rather than by pixel density. */
  readonly hasWidths?: boolean;
}

/** Reads a `srcset` with none of a browser's leniency. https://html.spec.whatwg.org/multipage/images.html#srcset-attributes */
export function readSrcset(value: string): Srcset {
  const candidate = /[\t\n\f\r ]*([^\t\n\f\r ]*)/y;
  const sizes = new Set<number>();
  let hasWidths: boolean | undefined;
  for (let index = 0; index <= value.length; ) {
    candidate.lastIndex = index;
    const word = (candidate.exec(value) as RegExpExecArray)[1];
    const url = word.endsWith(',') ? word.slice(0, -1) : word;
    if (url === '' || url.startsWith(',') || url.endsWith(',')) {
      return { problem: 'Write one or more image URLs, with a single comma between them and none at the ends' };
    }
    const urlEnd = candidate.lastIndex - (word.length - url.length);
    const comma = value.indexOf(',', urlEnd);
    const end = comma < 0 ? value.length : comma;
    const [descriptor = '1x', extra] = splitOnAsciiWhitespace(value.slice(urlEnd, end));
    const isWidth = /^\d+w$/.test(descriptor);
    const size = Number(descriptor.slice(0, -1));
    const isDensity = descriptor.endsWith('x') && isNumber(descriptor.slice(0, -1));
    if (extra !== undefined || !(isWidth || isDensity) || size <= 0) {
      return { problem: `After ${quote(url)}, write one width such as "640w" or one density such as "2x"` };
    }
    hasWidths ??= isWidth;
    if (hasWidths !== isWidth) return { problem: 'Give a width for every image, or for none' };
    if (sizes.has(size)) return { problem: `Keep only one image for ${quote(descriptor)}` };
    sizes.add(size);
    const problem = urlProblem(url);
    if (problem !== undefined) return { problem };
    index = end + 1;
  }
  return { hasWidths };
}
