// The declarations of elements and attributes. https://www.w3.org/TR/xml/#elemdecls

import { wordSet } from '../standard/ascii.ts';
import { type Entities, readAttributeValue } from './references.ts';
import type { Scanner } from './scanner.ts';

/** What a doctype says about the attributes of one element. */
export interface AttributeRules {
  /** For each declared attribute, whether its type is a list of tokens rather than free text. */
  readonly isTokenized: Map<string, boolean>;
  readonly defaults: Map<string, string>;
}

const TOKENIZED_TYPES = /* @__PURE__ */ wordSet('ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS');

/** Trims and collapses the spaces of a value whose declared type is not CDATA. */
export function collapseSpaces(value: string): string {
  return (value.match(/[^ ]+/g) ?? []).join(' ');
}

/** Skips any `| name`, and the closing parenthesis. Tells whether there was a name. */
function skipAlternatives(scanner: Scanner, form: 'plain' | 'token'): boolean {
  let hasNames = false;
  for (scanner.skipSpace(); scanner.accept('|'); scanner.skipSpace()) {
    scanner.skipSpace();
    scanner.readName(form);
    hasNames = true;
  }
  scanner.expect(')');
  return hasNames;
}

function skipRepetition(scanner: Scanner): void {
  if (/[?*+]/.test(scanner.text.charAt(scanner.index))) scanner.index++;
}

/** Checks a model such as `a, (b | c)+)`, after its first parenthesis. */
function skipContentModel(scanner: Scanner): void {
  // For each open group, the separator that it has been seen to use.
  const separators = [''];
  while (separators.length > 0) {
    for (scanner.skipSpace(); scanner.accept('('); scanner.skipSpace()) separators.push('');
    scanner.readName();
    skipRepetition(scanner);
    for (scanner.skipSpace(); separators.length > 0 && scanner.accept(')'); scanner.skipSpace()) {
      separators.pop();
      skipRepetition(scanner);
    }
    if (separators.length === 0) return;
    const separator = separators.pop() || (scanner.text[scanner.index] === '|' ? '|' : ',');
    scanner.expect(separator);
    separators.push(separator);
  }
}

/** Checks what follows `<!ELEMENT `. Nothing is kept, since documents are not validated. */
export function skipElementDeclaration(scanner: Scanner): void {
  scanner.readName();
  scanner.expectSpace();
  if (scanner.accept('EMPTY') || scanner.accept('ANY')) return;
  scanner.expect('(');
  scanner.skipSpace();
  if (!scanner.accept('#PCDATA')) skipContentModel(scanner);
  else if (skipAlternatives(scanner, 'plain')) scanner.expect('*');
  else scanner.accept('*');
}

/** Reads the type of an attribute, and tells whether it is another than CDATA. */
function readAttributeType(scanner: Scanner): boolean {
  const start = scanner.index;
  const type = scanner.text[start] === '(' ? '' : scanner.readName();
  if (type === 'CDATA' || TOKENIZED_TYPES.has(type)) return type !== 'CDATA';
  if (type === 'NOTATION') scanner.expectSpace();
  else if (type !== '') scanner.fail('invalid-doctype', `"${type}" is not a type of attribute`, start);
  const form = type === '' ? 'token' : 'plain';
  scanner.expect('(');
  scanner.skipSpace();
  scanner.readName(form);
  skipAlternatives(scanner, form);
  return true;
}

/** Reads what follows `<!ATTLIST ` into `rulesByElement`. The first declaration of an attribute is the one that holds. */
export function readAttributeListDeclaration(
  scanner: Scanner,
  entities: Entities,
  rulesByElement: Map<string, AttributeRules>,
): void {
  const element = scanner.readName();
  const rules: AttributeRules = rulesByElement.get(element) ?? { isTokenized: new Map(), defaults: new Map() };
  rulesByElement.set(element, rules);
  while (scanner.skipSpace() && scanner.text[scanner.index] !== '>') {
    const name = scanner.readName('qualified');
    scanner.expectSpace();
    const isTokenized = readAttributeType(scanner);
    scanner.expectSpace();
    const hasDefault = !scanner.accept('#REQUIRED') && !scanner.accept('#IMPLIED');
    if (hasDefault && scanner.accept('#FIXED')) scanner.expectSpace();
    const value = hasDefault ? readAttributeValue(scanner, entities) : '';
    if (rules.isTokenized.has(name)) continue;
    rules.isTokenized.set(name, isTokenized);
    if (hasDefault) rules.defaults.set(name, isTokenized ? collapseSpaces(value) : value);
  }
}
