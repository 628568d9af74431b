import { toHtml } from '../serialize/html.ts';
import { inheritedWhiteSpace, layOutText, leafText } from '../serialize/text.ts';
import {
  collapseWhitespace,
  type Display,
  displayOf,
  isHidden,
  renderedName,
  type WhiteSpace,
  whiteSpaceOf,
} from '../serialize/text-display.ts';
import { trimAsciiWhitespace } from '../standard/ascii.ts';
import { visit } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { CODE_ELEMENTS, codeLanguage, fencedCode, isCodeBlock } from './code.ts';
import { linkEnding } from './links.ts';
import { ListWriter } from './lists.ts';
import { type Marks, marksInside } from './marks.ts';
import { PASSTHROUGH_ELEMENTS, PipeTable, startTag, tableForm } from './table.ts';
import { MarkdownWriter } from './writer.ts';

/** The options of a conversion, with their defaults filled in. */
export interface ConverterSettings {
  readonly htmlPassthrough: boolean;
  readonly includeHidden: boolean;
  readonly escapeUrls: boolean;
  /** The user's conversion of an element, which takes the Markdown of its children. */
  readonly ruleFor: (element: Element) => ((content: string) => string) | undefined;
}

/** What holds inside one element. */
interface Scope {
  writer: MarkdownWriter;
  marks: Marks;
  whiteSpace: WhiteSpace;
  isCode: boolean;
  /** The list that an `li` here belongs to. */
  list: ListWriter | null;
  /** The table that a row or cell here belongs to. */
  table: PipeTable | 'html' | null;
  display: Display;
  /** What is left to do at the element's end. */
  finish: (() => void) | null;
}

/** V8 would take a function written straight into `scope.finish` for long-lived, and keep the tree alive with it. */
function atEnd(scope: Scope, finish: () => void): void {
  scope.finish = finish;
}

function writeText({ writer, marks, whiteSpace, isCode }: Scope, data: string): void {
  if (isCode && !/[\n-\r\u2028\u2029]/.test(data)) {
    if (data !== '') writer.inline.add('code', data, marks);
  } else if (whiteSpace === 'normal') writer.inline.words(isCode ? 'code' : 'text', data, marks);
  else {
    for (const [index, line] of data.split('\n').entries()) {
      if (index > 0) writer.lineBreak(marks);
      writer.inline.words(isCode ? 'code' : 'text', line, marks);
    }
  }
}

function writeEdge({ writer, marks }: Scope, display: Display): void {
  if (display === 'block') writer.blockEdge(marks);
  else if (display === 'box') writer.inline.space(marks);
}

/** Writes finished Markdown that did not come from the writer. */
function writeMarkup({ writer, marks }: Scope, markdown: string, isBlock: boolean): void {
  const trimmed = markdown.trim();
  if (trimmed !== '' && !writer.isOneLine && (isBlock || trimmed.includes('\n\n'))) {
    writer.block(markdown.trimEnd().replace(/^\n+/, ''), 'apart');
    return;
  }
  if (/^\s/.test(markdown)) writer.inline.space(marks);
  if (trimmed === '') return;
  writer.inline.add('markup', writer.isOneLine ? trimmed.replace(/[\r\n]+/g, ' ') : trimmed, marks);
  if (!markdown.endsWith(trimmed)) writer.inline.space(marks);
}

function writeImage(scope: Scope, image: Element): void {
  const alt = image.getAttribute('alt') ?? '';
  const ending = linkEnding(image, 'src');
  if (ending === null) writeText(scope, alt);
  else scope.writer.inline.image(alt, ending, scope.marks);
}

function startInline(scope: Scope, element: Element, name: string): void {
  if (name === 'br') scope.writer.lineBreak(scope.marks);
  else if (name === 'img') writeImage(scope, element);
  else if (CODE_ELEMENTS.has(name)) scope.isCode = true;
  else if (name === 'input' && element.getAttribute('type')?.toLowerCase() === 'checkbox') {
    scope.writer.checkbox(element.hasAttribute('checked'));
  }
}

function edgeSpace(element: Element, side: 'firstChild' | 'lastChild'): string {
  let node: Node = element;
  while (node[side] !== null) node = node[side] as Node;
  return node.kind === 'text' && /\s/.test(node.data.at(side === 'firstChild' ? 0 : -1) ?? '') ? ' ' : '';
}

/** Diverts the element's children to a writer of their own, and hands the result to the rule. */
function startRule(scope: Scope, element: Element, rule: (content: string) => string): void {
  const outer = { ...scope };
  const isBlock = scope.display === 'block';
  const writer = new MarkdownWriter({ ...scope.writer.setting, isPartial: !isBlock });
  Object.assign(scope, { writer, list: null, table: null, marks: isBlock && !writer.isOneLine ? scope.marks : [] });
  atEnd(scope, () => {
    const markdown = rule(writer.finish());
    const padded = isBlock ? markdown : edgeSpace(element, 'firstChild') + markdown + edgeSpace(element, 'lastChild');
    writeMarkup(outer, padded, isBlock);
    outer.finish?.();
  });
}

function startHeading(scope: Scope, level: number): void {
  const { writer } = scope;
  writer.startLine('heading');
  atEnd(scope, () => {
    const line = writer.endLine();
    if (line !== '') writer.block(`${'#'.repeat(level)} ${line}`, 'closed');
  });
}

function startQuote(scope: Scope): void {
  const { writer } = scope;
  if (!writer.blocks.hasRoom) return;
  writer.open(null);
  scope.list = scope.table = null;
  atEnd(scope, () => writer.close(true));
}

function startList(scope: Scope, element: Element): void {
  const list = new ListWriter(scope.writer, element);
  scope.list = list;
  scope.table = null;
  atEnd(scope, () => list.endItem());
}

function startTable(scope: Scope, element: Element, htmlPassthrough: boolean): void {
  const form = tableForm(element, htmlPassthrough);
  const { writer } = scope;
  scope.list = scope.table = null;
  if (form === 'html') {
    scope.table = 'html';
    startHtmlPart(scope, element, 'table');
  } else if (form === 'pipes') {
    const table = new PipeTable();
    scope.table = table;
    atEnd(scope, () => {
      const markdown = table.finish();
      if (markdown !== '') writer.block(markdown, 'apart');
    });
  }
}

function startHtmlPart(scope: Scope, element: Element, name: string): void {
  const { writer } = scope;
  writer.htmlLine(startTag(element, name));
  atEnd(scope, () => writer.htmlLine(`</${name}>`));
}

/** Returns false for a cell that is written whole. */
function startCell(scope: Scope, cell: Element, name: string, hasRule: boolean): boolean {
  const { writer, table } = scope;
  scope.table = null;
  if (table === 'html') {
    const text = cell.firstChild;
    const isPlain = text === cell.lastChild && scope.marks.length === 0 && scope.whiteSpace === 'normal' && !hasRule;
    if (isPlain && text?.kind === 'text') {
      const content = trimAsciiWhitespace(collapseWhitespace(toHtml(text)));
      writer.htmlLine(`${startTag(cell, name)}${content}</${name}>`);
      return false;
    }
    startHtmlPart(scope, cell, name);
  } else if (table !== null) {
    writer.startLine('cell');
    atEnd(scope, () => table.add(cell, writer.endLine()));
  }
  return true;
}

/** Walks a tree, and tells a writer what it finds. */
class Converter {
  readonly #root: Node;
  readonly #settings: ConverterSettings;
  readonly #scopes: Scope[];
  /** The lists that were made up for items that have none, by the parent of the items. */
  readonly #impliedLists = new Map<Node, ListWriter>();

  constructor(root: Node, settings: ConverterSettings, writer: MarkdownWriter) {
    const whiteSpace = inheritedWhiteSpace(root);
    this.#root = root;
    this.#settings = settings;
    this.#scopes = [
      { writer, marks: [], whiteSpace, isCode: false, list: null, table: null, display: 'inline', finish: null },
    ];
  }

  enter(node: Node): boolean {
    const outer = this.#scopes[this.#scopes.length - 1];
    if (node.kind === 'element') return this.#enterElement(node, outer);
    const text = leafText(node);
    if (text !== null) writeText(outer, text);
    return node.firstChild !== null;
  }

  leave(node: Node): void {
    if (node.kind !== 'element') return;
    const scope = this.#scopes.pop() as Scope;
    scope.finish?.();
    writeEdge(this.#scopes[this.#scopes.length - 1], scope.display);
  }

  #enterElement(element: Element, outer: Scope): boolean {
    const name = renderedName(element);
    const rule = this.#settings.ruleFor(element);
    let display = displayOf(element, name, this.#settings.includeHidden);
    if (display === 'none') {
      // A rule can bring back a kind of element, such as `iframe`, but not what the page itself hides.
      const isRescued = rule !== undefined && !isHidden(element, name);
      if (!isRescued && !this.#entersHidden(element, name, outer)) return false;
      display = 'inline';
    }
    writeEdge(outer, display);
    const { writer, marks, isCode, list, table } = outer;
    // Most elements of a page are one of these, and need no more than their edges or a link.
    const isGeneric = name === 'div' || name === 'a' || name === 'span';
    const whiteSpace = whiteSpaceOf(element, name, outer.whiteSpace);
    const scope: Scope = { writer, marks, whiteSpace, isCode, list, table, display, finish: null };
    const isCell = name === 'td' || name === 'th';
    if (rule === undefined) scope.marks = marksInside(element, name, marks);
    if (isCell && !startCell(scope, element, name, rule !== undefined)) return false;
    if (rule !== undefined) startRule(scope, element, rule);
    else if (!isGeneric) {
      startInline(scope, element, name);
      if (!writer.isOneLine && !this.#startBlock(scope, element, name)) return false;
    }
    this.#scopes.push(scope);
    return true;
  }

  /** Deals with an element that does not show, and tells whether to go into it all the same. */
  #entersHidden(element: Element, name: string, outer: Scope): boolean {
    const { htmlPassthrough } = this.#settings;
    if (!PASSTHROUGH_ELEMENTS.has(name)) return element === this.#root || (name === 'head' && htmlPassthrough);
    if (htmlPassthrough) writeMarkup(outer, toHtml(element), true);
    return false;
  }

  /** Returns false for an element that is written whole. */
  #startBlock(scope: Scope, element: Element, name: string): boolean {
    const { writer } = scope;
    switch (name) {
      case 'h1':
      case 'h2':
      case 'h3':
      case 'h4':
      case 'h5':
      case 'h6':
        startHeading(scope, Number(name[1]));
        break;
      case 'blockquote':
        startQuote(scope);
        break;
      case 'ul':
      case 'ol':
      case 'menu':
      case 'dir':
        startList(scope, element);
        break;
      case 'li':
        this.#startItem(scope, element);
        break;
      case 'hr':
        // After a bullet or below a line of text, dashes would mean something else.
        writer.block(writer.blocks.isInItem ? '***' : '---', 'closed');
        break;
      case 'table':
        startTable(scope, element, this.#settings.htmlPassthrough);
        break;
      case 'caption':
      case 'thead':
      case 'tfoot':
      case 'tr':
        if (scope.table === 'html') startHtmlPart(scope, element, name);
        break;
      default:
        if (!isCodeBlock(element, name)) break;
        writer.block(
          fencedCode(layOutText(element, 'pre', this.#settings.includeHidden), codeLanguage(element)),
          'closed',
        );
        return false;
    }
    return true;
  }

  #startItem(scope: Scope, item: Element): void {
    if (scope.list === null) {
      const source = item === this.#root ? item : (item.parent as Node);
      const list = this.#impliedLists.get(source) ?? new ListWriter(scope.writer, source);
      this.#impliedLists.set(source, list);
      scope.list = list;
      atEnd(scope, () => list.endItem());
    }
    scope.list.startItem(item);
    scope.list = scope.table = null;
  }
}

/** Converts `root` and all below it. */
export function convert(root: Node, settings: ConverterSettings): string {
  const writer = new MarkdownWriter({ place: 'paragraph', isPartial: false, escapeUrls: settings.escapeUrls });
  const converter = new Converter(root, settings, writer);
  visit(
    root,
    (node) => converter.enter(node),
    (node) => converter.leave(node),
  );
  return writer.finish();
}
