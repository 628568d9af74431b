import { checkDepth } from '../input.ts';
import { type AttributeList, attributeIndex, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { XML_ELEMENT } from '../tree/create.ts';
import { linkLast } from '../tree/links.ts';
import { DataNode, ElementNode, NamedNode } from '../tree/nodes.ts';
import type { Document, Element } from '../tree/types.ts';
import { type AttributeRules, collapseSpaces } from './declarations.ts';
import type { Declarations } from './doctype.ts';
import { NamespaceScope } from './namespace-scope.ts';
import { readAttributeValue, readReference } from './references.ts';
import type { Scanner } from './scanner.ts';

const EXCLAMATION_MARK = 0x21;
const AMPERSAND = 0x26;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const EQUALS = 0x3d;
const GREATER_THAN = 0x3e;
const QUESTION_MARK = 0x3f;
const CLOSING_BRACKET = 0x5d;

/** From this length of an attribute list, a set finds a repeated name sooner than a search does. */
const LONG_LIST = 32;

/** Reads a comment or a processing instruction into `parent`, if one comes next. */
export function readCommentOrInstruction(scanner: Scanner, parent: Document | Element): boolean {
  if (scanner.accept('<!--')) linkLast(parent, new DataNode('comment', scanner.readComment()));
  else if (scanner.accept('<?')) linkLast(parent, new NamedNode('instruction', ...scanner.readInstruction()));
  else return false;
  return true;
}

/** Reads the root element and all that is in it. */
export class ContentReader {
  readonly #scanner: Scanner;
  readonly #declarations: Declarations;
  readonly #scope: NamespaceScope;
  readonly #maxDepth: number;
  #parent: Document | Element;
  #depth = 0;
  /** For each entity being expanded, the depth at which it began. It must end at the same. */
  readonly #entityDepths: number[] = [];
  /** The attributes of the current tag. They are copied out, so that no list has spare room. */
  readonly #attributes: string[] = [];

  constructor(scanner: Scanner, declarations: Declarations, document: Document, maxDepth: number) {
    this.#scanner = scanner;
    this.#declarations = declarations;
    this.#scope = new NamespaceScope(scanner);
    this.#maxDepth = maxDepth;
    this.#parent = document;
  }

  /** Reads from the `<` of the root to the end of its end tag. */
  read(): void {
    const scanner = this.#scanner;
    this.#readStartTag();
    while (this.#depth > 0) {
      const text = this.#readText();
      if (text !== '') linkLast(this.#parent, new DataNode('text', text));
      const next = scanner.text.charCodeAt(scanner.index + 1);
      if (next === SLASH) this.#readEndTag();
      else if (next !== EXCLAMATION_MARK && next !== QUESTION_MARK) this.#readStartTag();
      else if (!readCommentOrInstruction(scanner, this.#parent)) this.#readCdata();
    }
  }

  /** Reads up to the next `<`, into and out of entities. */
  #readText(): string {
    const scanner = this.#scanner;
    let data = '';
    for (;;) {
      const { text, index: start } = scanner;
      let index = start;
      let code = 0;
      for (; index < text.length; index++) {
        code = text.charCodeAt(index);
        if (code === LESS_THAN || code === AMPERSAND) break;
        if (code === CLOSING_BRACKET && text.startsWith(']]>', index)) {
          scanner.fail('unexpected-character', 'Text cannot hold "]]>". Write "]]&gt;"', index);
        }
      }
      data += text.slice(start, index);
      scanner.index = index;
      if (code === LESS_THAN) return data;
      if (code === AMPERSAND) {
        data += readReference(scanner, this.#declarations.entities, false);
        if (scanner.entityDepth > this.#entityDepths.length) this.#entityDepths.push(this.#depth);
      } else if (this.#entityDepths.pop() === this.#depth) scanner.leaveEntity();
      else scanner.fail('unclosed-element', `The element <${(this.#parent as Element).name}> is never closed`);
    }
  }

  #readCdata(): void {
    const scanner = this.#scanner;
    const start = scanner.index;
    if (!scanner.accept('<![CDATA[')) scanner.fail('unexpected-character', 'Expected "<!--" or "<![CDATA["');
    linkLast(this.#parent, new DataNode('cdata', scanner.readUntil(']]>', 'CDATA section', start)));
  }

  #readStartTag(): void {
    const scanner = this.#scanner;
    const start = scanner.index++;
    const name = scanner.readName('qualified');
    let list = this.#readAttributes();
    const isEmpty = scanner.text.charCodeAt(scanner.index) === SLASH;
    if (isEmpty) scanner.index++;
    this.#expectTagEnd();
    const { attributeRules } = this.#declarations;
    const rules = attributeRules.size > 0 && attributeRules.get(name);
    if (rules) list = this.#applyRules(list, rules);
    checkDepth(++this.#depth, this.#maxDepth);
    const rare = list.length === 0 ? XML_ELEMENT : this.#scope.open(list, this.#depth, start);
    const element = new ElementNode(name, this.#scope.namespaceOf(name, start), list, rare);
    linkLast(this.#parent, element);
    if (isEmpty) this.#scope.close(this.#depth--);
    else this.#parent = element;
  }

  #readAttributes(): AttributeList {
    const scanner = this.#scanner;
    const list = this.#attributes;
    let length = 0;
    let names: Set<string> | undefined;
    while (scanner.skipSpace()) {
      const start = scanner.index;
      const code = scanner.text.charCodeAt(start);
      if (code === GREATER_THAN || code === SLASH) break;
      const name = scanner.readName('qualified');
      if (length === LONG_LIST) names = new Set(list.slice(0, length).filter((_, index) => index % 2 === 0));
      list[length] = name;
      if (names ? names.has(name) : attributeIndex(list, name) < length) {
        scanner.fail('duplicate-attribute', `The attribute "${name}" is given twice`, start);
      }
      names?.add(name);
      scanner.skipSpace();
      if (scanner.text.charCodeAt(scanner.index) !== EQUALS) scanner.unexpected(`"=" and a value for "${name}"`);
      scanner.index++;
      scanner.skipSpace();
      list[length + 1] = readAttributeValue(scanner, this.#declarations.entities);
      length += 2;
    }
    return length === 0 ? NO_ATTRIBUTES : list.slice(0, length);
  }

  #applyRules(given: AttributeList, { isTokenized, defaults }: AttributeRules): AttributeList {
    const list: string[] = [];
    const names = new Set<string>();
    for (let index = 0; index < given.length; index += 2) {
      const name = given[index];
      list.push(name, isTokenized.get(name) ? collapseSpaces(given[index + 1]) : given[index + 1]);
      names.add(name);
    }
    for (const [name, value] of defaults) {
      if (names.has(name)) continue;
      this.#scanner.chargeExpansion(name.length + value.length);
      list.push(name, value);
    }
    return list;
  }

  #readEndTag(): void {
    const scanner = this.#scanner;
    const element = this.#parent as Element;
    const start = scanner.index;
    scanner.index += 2;
    const name = scanner.readName();
    if (scanner.entityDepth > 0 && this.#entityDepths.at(-1) === this.#depth) {
      scanner.fail('mismatched-end-tag', `</${name}> has no start tag`, start);
    }
    if (name !== element.name)
      scanner.fail('mismatched-end-tag', `Expected </${element.name}>, but found </${name}>`, start);
    scanner.skipSpace();
    this.#expectTagEnd();
    this.#scope.close(this.#depth--);
    this.#parent = element.parent as Document | Element;
  }

  #expectTagEnd(): void {
    const scanner = this.#scanner;
    if (scanner.text.charCodeAt(scanner.index) !== GREATER_THAN) scanner.unexpected('">"');
    scanner.index++;
  }
}
