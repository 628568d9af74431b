import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';
import { codePointLabel, isQualifiedName, NON_XML_CHARACTERS } from '../standard/xml.ts';

const NAMED_ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Throws for something that well-formed XML cannot hold. */
export function refuse(cause: 'character' | 'name' | 'namespace' | 'structure', what: string, text: string): never {
  throw new CoppiceError(`invalid-xml-${cause}`, `toXml: XML does not allow ${what} ${describeValue(text)}.`);
}

/** Passes a text whose characters XML can hold. Any other character is replaced or refused. */
export function writeCharacters(text: string, replaceInvalid: boolean | undefined): string {
  return text.replace(NON_XML_CHARACTERS, (character) =>
    replaceInvalid ? '\ufffd' : refuse('character', `${codePointLabel(character)} in`, text),
  );
}

/** Escapes text or an attribute's value. White space that a parser would normalize becomes a reference. */
export function writeEscaped(text: string, replaceInvalid: boolean | undefined, inAttribute?: boolean): string {
  if (!/[\0-\x1f"&<>\ud800-\uffff]/.test(text)) return text;
  return writeCharacters(text, replaceInvalid).replace(
    inAttribute ? /[\t\n\r"&<>]/g : /[\r&<>]/g,
    (character) => NAMED_ESCAPES[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

/** Passes a valid name. Another is refused, or has its odd characters spelled out: `@click` gives `_U0040_click`. */
export function writeName(name: string, replaceInvalid?: boolean): string {
  if (isQualifiedName(name)) return name;
  if (!replaceInvalid || name === '') refuse('name', 'the name', name);
  return name.replace(/^[\d.-]|[^\w.-]/gu, (character) => `_${codePointLabel(character).replace('+', '')}_`);
}
