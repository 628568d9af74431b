import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';
import { codePointLabel, isQualifiedName, NON_XML_CHARACTERS } from '../standard/xml.ts';

/** By code unit. Text needs only the last three, and the one for a carriage return. */
const REFERENCES: Readonly<Record<number, string>> = {
  9: '&#9;',
  10: '&#10;',
  13: '&#13;',
  34: '&quot;',
  38: '&amp;',
  60: '&lt;',
  62: '&gt;',
};

/** Throws for something that well-formed XML cannot hold. */
export function refuse(cause: 'character' | 'name' | 'namespace' | 'structure', what: string, text: string): never {
  throw new CoppiceError(`invalid-xml-${cause}`, `toXml: XML does not allow ${what} ${describeValue(text)}.`);
}

/** Passes a text whose characters XML can hold. Any other character is replaced or refused. */
export function writeCharacters(text: string, replaceInvalid: boolean | undefined): string {
  return text.replace(NON_XML_CHARACTERS, (character) =>
    replaceInvalid
      ? '\ufffd'
      : refuse('character', `${codePointLabel(character)} (see the option replaceInvalid) in`, text),
  );
}

/** Escapes text or an attribute's value. White space that a parser would normalize becomes a reference. */
export function writeEscaped(text: string, replaceInvalid: boolean | undefined, inAttribute?: boolean): string {
  let escaped = '';
  let copied = 0;
  let mayBeInvalid = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    mayBeInvalid ||= code < 0x20 || code >= 0xd800;
    const reference = code < 0x3f && REFERENCES[code];
    if (reference && (inAttribute || code > 0x22 || code === 0x0d)) {
      escaped += text.slice(copied, index) + reference;
      copied = index + 1;
    }
  }
  escaped += text.slice(copied);
  return mayBeInvalid ? writeCharacters(escaped, replaceInvalid) : escaped;
}

/** Passes a valid name. Another is refused, or has its odd characters spelled out: `@click` gives `_x0040_click`. */
export function writeName(name: string, replaceInvalid?: boolean): string {
  if (isQualifiedName(name)) return name;
  if (!replaceInvalid || name === '') refuse('name', 'the name', name);
  return name.replace(/^[\d.-]|[^\w.-]/gu, (character) => `_x${codePointLabel(character).slice(2)}_`);
}
