import { isAsciiWhitespace } from '../standard/ascii.ts';
import { Char } from './characters.ts';

/** Whether the lowercase `name` stands at `start` in any case, and something that ends a tag name follows. */
export function hasTagName(text: string, start: number, name: string): boolean {
  const next = text.charCodeAt(start + name.length);
  if (next !== Char.GreaterThan && next !== Char.Solidus && !isAsciiWhitespace(next)) return false;
  for (let index = 0; index < name.length; index++) {
    if ((text.charCodeAt(start + index) | 0x20) !== name.charCodeAt(index)) return false;
  }
  return true;
}

/** How a script's text ends if it has no end tag. */
export const enum OpenScript {
  Plain = -1,
  /** After a `<!--` that has no `-->`. */
  Escaped = -2,
}

/**
 * The index of the `</script` that ends the script text at `start`, or else an `OpenScript`.
 * Between `<!--` and `-->`, a `<script` makes the next `</script` part of the text.
 * https://html.spec.whatwg.org/multipage/parsing.html#script-data-state
 */
export function scanScriptText(text: string, start: number, name = 'script'): number {
  let isEscaped = false;
  let isDoubleEscaped = false;
  // Escaped text is searched for `-->` one stretch at a time, since searching ahead could pass many scripts.
  let unsearched = start;
  for (let index = text.indexOf('<', start); ; index = text.indexOf('<', index + 1)) {
    if (isEscaped && text.slice(unsearched, index < 0 ? text.length : index).includes('-->')) {
      isEscaped = isDoubleEscaped = false;
    }
    if (index < 0) return isEscaped ? OpenScript.Escaped : OpenScript.Plain;
    unsearched = index;
    const next = text.charCodeAt(index + 1);
    if (next === Char.Solidus) {
      if (!hasTagName(text, index + 2, name)) continue;
      if (!isDoubleEscaped) return index;
      isDoubleEscaped = false;
    } else if (isEscaped) isDoubleEscaped ||= hasTagName(text, index + 1, 'script');
    else isEscaped = next === Char.Exclamation && text.startsWith('--', index + 2);
  }
}

/** The index of the `</script` that ends the script text at `start`, or -1. */
export function findScriptEnd(text: string, start: number): number {
  return Math.max(scanScriptText(text, start), -1);
}
