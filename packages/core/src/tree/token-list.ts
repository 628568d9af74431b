import { invalidArgument } from '../options.ts';
import { splitOnAsciiWhitespace } from '../standard/ascii.ts';
import type { Element } from './types.ts';

/** The distinct words of an attribute such as `class`, `rel`, `headers` or `itemprop`, in order. */
export function tokenList(element: Element, name: string): string[] {
  if (element?.kind !== 'element') throw invalidArgument('tokenList', 'an element', element);
  return [...new Set(splitOnAsciiWhitespace(element.getAttribute(name) ?? ''))];
}
