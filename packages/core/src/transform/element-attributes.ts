import { asciiLowercase, splitOnAsciiWhitespace, trimAsciiWhitespace } from '../standard/ascii.ts';
import type { Element } from '../tree/types.ts';

/** An element's attributes as an object, for a callback to change. */
export function attributesOf(element: Element): Record<string, string> {
  return Object.fromEntries(element.attributes.map(({ name, value }) => [name, value]));
}

/** Gives an element just these attributes. */
export function replaceAttributes(element: Element, attributes: Readonly<Record<string, string>>): void {
  element.attributes = Object.entries(attributes).map(([name, value]) => ({ name, value }));
}

function mergeWords(present: string, added: string, ignoreCase: boolean): string {
  const words = new Map<string, string>();
  for (const word of splitOnAsciiWhitespace(`${present} ${added}`)) {
    const key = ignoreCase ? asciiLowercase(word) : word;
    if (!words.has(key)) words.set(key, word);
  }
  return [...words.values()].join(' ');
}

// The later declaration wins, so appending is enough.
function mergeStyles(present: string, added: string): string {
  if (present === '' || present === added) return added;
  if (present.endsWith(`; ${added}`)) return present;
  return `${present}${present.endsWith(';') ? '' : ';'} ${added}`;
}

/** Adds to an attribute what it lacks of `value`: declarations to `style`, and words to any other. */
export function mergeAttribute(element: Element, name: string, value: string): void {
  const present = trimAsciiWhitespace(element.getAttribute(name) ?? '');
  const kind = asciiLowercase(name);
  element.setAttribute(
    name,
    kind === 'style' ? mergeStyles(present, value) : mergeWords(present, value, kind === 'rel'),
  );
}
