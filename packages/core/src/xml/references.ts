import { namedCharacter } from '../standard/entities.ts';
import { NON_XML_CHARACTERS } from '../standard/xml.ts';
import type { Scanner } from './scanner.ts';

/** A declared entity. One that is `external` has no text, because it is never read. */
export interface Entity {
  readonly kind: 'internal' | 'external' | 'unparsed';
  readonly text: string;
}

/** The entities that a document may refer to, beside XML's five. */
export interface Entities {
  readonly declared: Map<string, Entity>;
  /** Whether the doctype is one of those for which browsers know HTML's named characters. */
  hasHtmlNames: boolean;
}

const PREDEFINED: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const CHARACTER_REFERENCE = /&#(?:x([\da-fA-F]+)|(\d+));/y;

/** Reads the `&#…;` at the cursor. */
export function readCharacterReference(scanner: Scanner): string {
  CHARACTER_REFERENCE.lastIndex = scanner.index;
  const match = CHARACTER_REFERENCE.exec(scanner.text);
  if (match === null) scanner.fail('invalid-reference', 'A character reference must look like &#169; or &#xA9;');
  const code = match[1] ? Number.parseInt(match[1], 16) : Number(match[2]);
  const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code);
  if (character.search(NON_XML_CHARACTERS) >= 0) {
    scanner.fail('invalid-character', 'This reference stands for a character that XML does not allow');
  }
  scanner.index += match[0].length;
  return character;
}

/** Reads the `&name;` at the cursor, and returns the name. */
export function readEntityName(scanner: Scanner): string {
  const start = scanner.index++;
  const name = /[\w:\x80-\uffff]/.test(scanner.text.charAt(scanner.index)) ? scanner.readName() : '';
  if (name === '' || !scanner.accept(';')) {
    scanner.fail('invalid-reference', 'This "&" starts no reference. Write "&amp;" for the character', start);
  }
  return name;
}

/**
 * Reads the reference at the cursor, and returns its characters.
 * For a declared entity there are none: the scanner goes on in its replacement text.
 */
export function readReference(scanner: Scanner, entities: Entities, inAttribute: boolean): string {
  const start = scanner.index;
  if (scanner.text[start + 1] === '#') return readCharacterReference(scanner);
  const name = readEntityName(scanner);
  const predefined = PREDEFINED.get(name);
  if (predefined !== undefined) return predefined;
  const entity = entities.declared.get(name);
  if (entity === undefined) {
    const characters = entities.hasHtmlNames ? namedCharacter(`${name};`) : undefined;
    return (
      characters ?? scanner.fail('undeclared-entity', `The entity &${name}; is not declared in the document`, start)
    );
  }
  if (entity.kind === 'unparsed' || (inAttribute && entity.kind === 'external')) {
    scanner.fail('invalid-reference', `The ${entity.kind} entity &${name}; cannot be used here`, start);
  }
  scanner.enterEntity(start, entity.text);
  return '';
}

function standsAsWritten(value: string): boolean {
  if (value.length < 64) return !/[&<\t\n\r]/.test(value);
  // For long values, such as path data, five searches for one character are quicker than one pattern.
  return !(
    value.includes('&') ||
    value.includes('<') ||
    value.includes('\t') ||
    value.includes('\n') ||
    value.includes('\r')
  );
}

const ATTRIBUTE_RUN = /[^&<"'\t\n\r]*/y;

/**
 * Reads a value in quotes, with its references expanded and its white space turned into spaces.
 * https://www.w3.org/TR/xml/#AVNormalize
 */
export function readAttributeValue(scanner: Scanner, entities: Entities): string {
  const start = scanner.index;
  const raw = scanner.readQuoted();
  if (standsAsWritten(raw)) return raw;
  const { index: end, entityDepth } = scanner;
  let value = '';
  scanner.index = start + 1;
  while (scanner.entityDepth > entityDepth || scanner.index < end - 1) {
    const { text, index } = scanner;
    const character = text.charAt(index);
    if (character === '') scanner.leaveEntity();
    else if (character === '&') value += readReference(scanner, entities, true);
    else if (character === '<') {
      scanner.fail('unexpected-character', 'A value cannot hold "<". Write "&lt;", or add the missing quote');
    } else {
      ATTRIBUTE_RUN.lastIndex = index + 1;
      ATTRIBUTE_RUN.test(text);
      scanner.index = ATTRIBUTE_RUN.lastIndex;
      value += (character < ' ' ? ' ' : character) + text.slice(index + 1, scanner.index);
    }
  }
  scanner.index = end;
  return value;
}
