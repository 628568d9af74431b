// https://www.w3.org/TR/xml/#sec-prolog-dtd

import { isPublicId } from '../standard/xml.ts';
import { NamedNode } from '../tree/nodes.ts';
import type { DocumentType } from '../tree/types.ts';
import { type AttributeRules, readAttributeListDeclaration, skipElementDeclaration } from './declarations.ts';
import { type Entities, type Entity, readCharacterReference, readEntityName } from './references.ts';
import type { Scanner } from './scanner.ts';

/** What the doctype declares for the rest of the document. */
export interface Declarations {
  readonly entities: Entities;
  readonly attributeRules: Map<string, AttributeRules>;
}

/** https://html.spec.whatwg.org/multipage/xhtml.html#parsing-xhtml-documents */
const DOCTYPES_WITH_HTML_NAMES =
  /^-\/\/(W3C\/\/DTD (XHTML (1\.0 (Transitional|Strict|Frameset)|1\.1( plus MathML 2\.0( plus SVG 1\.1)?)?|Basic 1\.0)|MathML 2\.0)|WAPFORUM\/\/DTD XHTML Mobile 1\.[012])\/\/EN$/;

/** Reads `PUBLIC "…" "…"` or `SYSTEM "…"`, if one of them comes next. Only a notation may lack the last part. */
function readExternalId(scanner: Scanner, isNotation = false): [publicId: string, systemId: string] | null {
  let publicId = '';
  if (scanner.accept('PUBLIC')) {
    scanner.expectSpace();
    const start = scanner.index;
    publicId = scanner.readQuoted();
    if (!isPublicId(publicId))
      scanner.fail('invalid-doctype', 'This public identifier has a forbidden character', start);
    if (isNotation)
      return [publicId, scanner.skipSpace() && scanner.text[scanner.index] !== '>' ? scanner.readQuoted() : ''];
  } else if (!scanner.accept('SYSTEM')) return null;
  scanner.expectSpace();
  return [publicId, scanner.readQuoted()];
}

/** Reads an entity's value. Character references are expanded now, and entities when it is used. */
function readEntityValue(scanner: Scanner): string {
  const start = scanner.index + 1;
  const raw = scanner.readQuoted();
  const end = scanner.index;
  let value = '';
  let copied = start;
  for (const { 0: found, index } of raw.matchAll(/&#?|%/g)) {
    scanner.index = start + index;
    if (found === '%') scanner.fail('invalid-doctype', `An entity's value cannot hold "%". Write "&#37;"`);
    if (found === '&') readEntityName(scanner);
    else {
      value += scanner.text.slice(copied, scanner.index) + readCharacterReference(scanner);
      copied = scanner.index;
    }
  }
  scanner.index = end;
  return value + scanner.text.slice(copied, end - 1);
}

function readEntityDeclaration(scanner: Scanner, general: Map<string, Entity>, parameters: Map<string, Entity>): void {
  const isParameter = scanner.accept('%');
  if (isParameter) scanner.expectSpace();
  const name = scanner.readName();
  scanner.expectSpace();
  let entity: Entity = { kind: 'external', text: '' };
  if (readExternalId(scanner) === null) entity = { kind: 'internal', text: readEntityValue(scanner) };
  else if (!isParameter && scanner.skipSpace() && scanner.accept('NDATA')) {
    scanner.expectSpace();
    scanner.readName();
    entity = { kind: 'unparsed', text: '' };
  }
  const table = isParameter ? parameters : general;
  if (!table.has(name)) table.set(name, entity);
}

function readDeclaration(scanner: Scanner, declarations: Declarations, parameters: Map<string, Entity>): void {
  const keyword = ['<!ENTITY', '<!ATTLIST', '<!ELEMENT', '<!NOTATION'].find((start) => scanner.accept(start));
  if (keyword === undefined) scanner.unexpected('a declaration or "]"');
  scanner.expectSpace();
  if (keyword === '<!ENTITY') readEntityDeclaration(scanner, declarations.entities.declared, parameters);
  else if (keyword === '<!ELEMENT') skipElementDeclaration(scanner);
  else if (keyword === '<!ATTLIST') {
    readAttributeListDeclaration(scanner, declarations.entities, declarations.attributeRules);
  } else {
    scanner.readName();
    scanner.expectSpace();
    if (readExternalId(scanner, true) === null) scanner.unexpected('"PUBLIC" or "SYSTEM"');
  }
  scanner.skipSpace();
  scanner.expect('>');
}

/** Reads the declarations after `[`, and the closing `]`. */
function readInternalSubset(scanner: Scanner, declarations: Declarations): void {
  const parameters = new Map<string, Entity>();
  for (scanner.skipSpace(); scanner.entityDepth > 0 || !scanner.accept(']'); scanner.skipSpace()) {
    const start = scanner.index;
    if (scanner.atEnd && scanner.entityDepth > 0) scanner.leaveEntity();
    else if (scanner.accept('<!--')) scanner.readComment();
    else if (scanner.accept('<?')) scanner.readInstruction();
    else if (scanner.accept('%')) {
      const name = scanner.readName();
      scanner.expect(';');
      const entity = parameters.get(name);
      if (entity === undefined) scanner.fail('undeclared-entity', `The entity %${name}; is not declared`, start);
      scanner.enterEntity(start, entity.text);
    } else readDeclaration(scanner, declarations, parameters);
  }
}

/** Reads what follows `<!DOCTYPE`, and adds to `declarations`. What its identifiers point to is never read. */
export function readDoctype(scanner: Scanner, declarations: Declarations): DocumentType {
  scanner.expectSpace();
  const name = scanner.readName();
  scanner.skipSpace();
  const [publicId, systemId] = readExternalId(scanner) ?? ['', ''];
  declarations.entities.hasHtmlNames = DOCTYPES_WITH_HTML_NAMES.test(publicId);
  scanner.skipSpace();
  if (scanner.accept('[')) readInternalSubset(scanner, declarations);
  scanner.skipSpace();
  scanner.expect('>');
  return new NamedNode('doctype', name, '', publicId, systemId);
}
