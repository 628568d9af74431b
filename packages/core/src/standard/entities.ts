import { PACKED_ENTITIES } from './entities.generated.ts';

let entities: Map<string, string> | undefined;

/**
 * The packed form has a word for each code point, in rising order: the count of code points skipped, if any, then
 * the names. `name!` also works without a semicolon, and `name+824` has a second code point.
 */
function unpack(): Map<string, string> {
  const table = new Map<string, string>();
  let codePoint = 0;
  for (const word of PACKED_ENTITIES.split(' ')) {
    codePoint += 1 + (Number.parseInt(word, 10) || 0);
    const character = String.fromCodePoint(codePoint);
    for (const [, name, legacy, second] of word.matchAll(/([a-z]\w*)(!)?\+?(\d*)/gi)) {
      table.set(`${name};`, second ? character + String.fromCharCode(Number(second)) : character);
      if (legacy) table.set(name, character);
    }
  }
  return table;
}

/**
 * The text of a named character reference, given without its ampersand: `amp;`, or the legacy `amp`.
 * https://html.spec.whatwg.org/multipage/named-characters.html
 */
export function namedCharacter(name: string): string | undefined {
  entities ??= unpack();
  return entities.get(name);
}
