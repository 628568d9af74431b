import { PACKED_ENTITIES } from './entities.generated.ts';

let entities: Map<string, string> | undefined;

/**
 * The packed form has a word for each code point, in rising order: the count of code points skipped, if any, then
 * the names. `name!` also works without a semicolon, and `name+824` has a second code point.
 */
function unpack(): Map<string, string> {
  const table = new Map<string, string>();
  let codePoint = 0;
  const entry = /((?:^| )\d*)?([a-z]\w*)(!)?\+?(\d*)/gi;
  // This runs once, before it is optimized, when `matchAll` and destructuring would double its time.
  for (let match = entry.exec(PACKED_ENTITIES); match; match = entry.exec(PACKED_ENTITIES)) {
    if (match[1]) codePoint += 1 + Number(match[1]);
    const character = String.fromCodePoint(codePoint);
    table.set(`${match[2]};`, match[4] ? character + String.fromCharCode(Number(match[4])) : character);
    if (match[3]) table.set(match[2], character);
  }
  return table;
}

/**
 * The text of a named character reference, given without its ampersand: `amp;`, or the legacy `amp`.
 * https://html.spec.whatwg.org/multipage/named-characters.html
 */
export function namedCharacter(name: string): string | undefined {
  // Escaped text needs only these, and so does not wait for the table.
  if (entities === undefined && /^(?:amp|lt|gt|quot);$/.test(name)) return '&<>"'['algq'.indexOf(name[0])];
  entities ??= unpack();
  return entities.get(name);
}
