import { trimAsciiWhitespace } from '../standard/ascii.ts';

/** One image of a `srcset`. */
export interface SrcsetCandidate {
  readonly url: string;
  /** What follows the URL, such as `2x` or `640w`, unchecked. Empty if nothing does. */
  readonly descriptor: string;
}

/**
 * Splits a `srcset` as browsers do: a comma ends a candidate only at the end of its URL, or after it.
 * https://html.spec.whatwg.org/multipage/images.html#parsing-a-srcset-attribute
 */
export function parseSrcset(srcset: string): SrcsetCandidate[] {
  const candidates: SrcsetCandidate[] = [];
  const urls = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
  for (let match = urls.exec(srcset); match !== null; match = urls.exec(srcset)) {
    const start = urls.lastIndex;
    let urlEnd = start;
    while (srcset[urlEnd - 1] === ',') urlEnd--;
    let end = start;
    for (let inBrackets = false; urlEnd === start && end < srcset.length; end++) {
      if (srcset[end] === ',' && !inBrackets) break;
      inBrackets = inBrackets ? srcset[end] !== ')' : srcset[end] === '(';
    }
    urls.lastIndex = end;
    candidates.push({
      url: srcset.slice(match.index, urlEnd),
      descriptor: trimAsciiWhitespace(srcset.slice(start, end)),
    });
  }
  return candidates;
}
