import { linkLast } from '../tree/links.ts';
import { RootNode } from '../tree/nodes.ts';
import type { Document } from '../tree/types.ts';
import { ContentReader, readCommentOrInstruction } from './content.ts';
import { type Declarations, readDoctype } from './doctype.ts';
import type { Scanner } from './scanner.ts';

/** The parts of `<?xml …?>`, in the order that they must have. */
const DECLARATION_PARTS: readonly [name: string, valid: RegExp][] = [
  ['version', /^1\.\d+$/],
  ['encoding', /^[A-Za-z][\w.-]*$/],
  ['standalone', /^(yes|no)$/],
];

/** Checks the XML declaration, if the text starts with one. It leaves no node. */
function skipXmlDeclaration(scanner: Scanner): void {
  if (!/^<\?xml[ \t\n]/.test(scanner.text)) return;
  scanner.expect('<?xml');
  let hasSpace = scanner.skipSpace();
  for (const [name, valid] of DECLARATION_PARTS) {
    if (name === 'version') scanner.expect(name);
    else if (!hasSpace || !scanner.accept(name)) continue;
    scanner.skipSpace();
    scanner.expect('=');
    scanner.skipSpace();
    const start = scanner.index;
    if (!valid.test(scanner.readQuoted())) scanner.fail('invalid-declaration', `This is no valid "${name}"`, start);
    hasSpace = scanner.skipSpace();
  }
  scanner.expect('?>');
}

/** Reads the white space, comments and instructions that may stand around the doctype and the root. */
function readMiscellany(scanner: Scanner, document: Document): void {
  do scanner.skipSpace();
  while (readCommentOrInstruction(scanner, document));
}

/** Reads a whole document. https://www.w3.org/TR/xml/#sec-well-formed */
export function readDocument(scanner: Scanner, maxDepth: number): Document {
  const document: Document = new RootNode('document');
  const declarations: Declarations = {
    entities: { declared: new Map(), hasHtmlNames: false },
    attributeRules: new Map(),
  };
  skipXmlDeclaration(scanner);
  readMiscellany(scanner, document);
  if (scanner.accept('<!DOCTYPE')) linkLast(document, readDoctype(scanner, declarations));
  readMiscellany(scanner, document);
  if (scanner.atEnd) scanner.fail('missing-root', 'The document has no root element');
  if (scanner.text[scanner.index] !== '<')
    scanner.fail('content-outside-root', 'Text cannot stand before the root element');
  if (scanner.text[scanner.index + 1] === '!') {
    scanner.fail(
      'content-outside-root',
      'Only comments and one "<!DOCTYPE", in capitals, can stand before the root element',
    );
  }
  new ContentReader(scanner, declarations, document, maxDepth).read();
  readMiscellany(scanner, document);
  if (!scanner.atEnd)
    scanner.fail('content-outside-root', 'Only comments and instructions can follow the root element');
  return document;
}
