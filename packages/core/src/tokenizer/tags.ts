import { isAsciiWhitespace } from '../standard/ascii.ts';
import { type AttributeList, attributeIndex, NO_ATTRIBUTES } from '../standard/attributes.ts';
import type { Name } from '../standard/tags.ts';
import { Char } from './characters.ts';
import { endsName, scanName } from './names.ts';
import { decode } from './references.ts';
import type { Scanner } from './scanner.ts';

// https://html.spec.whatwg.org/multipage/parsing.html#tag-name-state and the attribute states after it

/** Up to this length, searching an attribute list is quicker than keeping a set of its names. */
const SHORT_LIST = 32;

function emitTag(scanner: Scanner, name: Name, attributes: AttributeList, selfClosing: boolean, end: number): void {
  if (scanner.codeAt(scanner.tokenStart + 1) !== Char.Solidus) {
    scanner.emit(end + 1).startTag(name, attributes, selfClosing);
    return;
  }
  if (attributes.length > 0) scanner.error('end-tag-with-attributes', end);
  if (selfClosing) scanner.error('end-tag-with-trailing-solidus', end);
  scanner.emit(end + 1).endTag(name);
}

/** Adds an attribute. Lists are made at their exact size while short, since trees keep them. */
function withAttribute(list: string[], name: string, value: string): string[] {
  switch (list.length) {
    case 0:
      return [name, value];
    case 2:
      return [list[0], list[1], name, value];
    case 4:
      return [list[0], list[1], list[2], list[3], name, value];
    case 6:
      return [list[0], list[1], list[2], list[3], list[4], list[5], name, value];
    default:
      list.push(name, value);
      return list;
  }
}

function scanAttributes(scanner: Scanner, tagName: Name, start: number, firstCode: number): void {
  const { errors, attributeBounds } = scanner;
  let attributes = NO_ATTRIBUTES as string[];
  let seen: Set<string> | null = null;
  let index = start;
  let code = firstCode;
  if (attributeBounds !== null) attributeBounds.length = 0;

  for (;;) {
    while (isAsciiWhitespace(code)) code = scanner.codeAt(++index);
    if (code === Char.GreaterThan) return emitTag(scanner, tagName, attributes, false, index);
    if (code === Char.None) return scanner.stopUnfinished('eof-in-tag');
    if (code === Char.Solidus) {
      code = scanner.codeAt(++index);
      if (code === Char.GreaterThan) return emitTag(scanner, tagName, attributes, true, index);
      if (code !== Char.None) scanner.error('unexpected-solidus-in-tag', index);
      continue;
    }

    const nameStart = index;
    if (code === Char.Equals) scanner.error('unexpected-equals-sign-before-attribute-name', index);
    const name = scanName(scanner, index, code, Char.Equals).text;
    index += name.length;
    code = scanner.codeAt(index);
    if (attributes.length > SHORT_LIST) seen ??= new Set(attributes.filter((_, at) => at % 2 === 0));
    const isDuplicate = seen === null ? attributeIndex(attributes, name) >= 0 : seen.size === seen.add(name).size;
    if (errors !== null) {
      scanner.errorAtEach('unexpected-character-in-attribute-name', /["'<]/g, nameStart, index);
      if (isDuplicate) scanner.error('duplicate-attribute', index, name);
    }

    let value = '';
    let end = index;
    while (isAsciiWhitespace(code)) code = scanner.codeAt(++index);
    if (code === Char.Equals) {
      do code = scanner.codeAt(++index);
      while (isAsciiWhitespace(code));
      if (code === Char.DoubleQuote || code === Char.SingleQuote) {
        end = scanner.find(code === Char.DoubleQuote ? '"' : "'", index + 1);
        if (end === scanner.end && !scanner.isFinal) return scanner.suspend(code === Char.DoubleQuote ? /"/ : /'/);
        value = scanner.replaceNul(decode(scanner, index + 1, end, true), index, end);
        index = ++end;
        code = scanner.codeAt(index);
        if (errors !== null && !endsName(code)) scanner.error('missing-whitespace-between-attributes', index);
      } else {
        const valueStart = index;
        if (code === Char.GreaterThan) scanner.error('missing-attribute-value', index);
        while (code === Char.Solidus || !endsName(code)) code = scanner.codeAt(++index);
        end = index;
        value = scanner.replaceNul(decode(scanner, valueStart, end, true), valueStart, end);
        scanner.errorAtEach('unexpected-character-in-unquoted-attribute-value', /["'<=`]/g, valueStart, end);
      }
    }
    if (isDuplicate) continue;
    attributes = withAttribute(attributes, name, value);
    if (attributeBounds !== null) attributeBounds.push(nameStart, end);
  }
}

/** Scans a start or end tag, whose name starts at `nameStart` with the letter `firstCode`. */
export function scanTag(scanner: Scanner, nameStart: number, firstCode: number): void {
  const name = scanName(scanner, nameStart, firstCode, Char.None);
  const end = nameStart + name.text.length;
  const next = scanner.codeAt(end);
  if (next === Char.GreaterThan) emitTag(scanner, name, NO_ATTRIBUTES, false, end);
  else scanAttributes(scanner, name, end, next);
}
