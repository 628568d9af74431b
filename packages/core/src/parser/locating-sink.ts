import { asciiLowercase } from '../standard/ascii.ts';
import type { Scanner } from '../tokenizer/scanner.ts';
import type { SourceMap } from '../tokenizer/source-map.ts';
import type {
  AttributeLocation,
  ChildNode,
  Element,
  ElementLocation,
  Node,
  ParentNode,
  SourceRange,
  Text,
} from '../tree/types.ts';
import type { Locator } from './builder-state.ts';
import { NodeSink } from './node-sink.ts';
import type { OpenElement } from './open-elements.ts';

type Writable<Shape> = { -readonly [Field in keyof Shape]: Shape[Field] };

function extend(range: Writable<SourceRange>, end: SourceRange): void {
  range.endOffset = end.endOffset;
  range.endLine = end.endLine;
  range.endColumn = end.endColumn;
}

/** Builds Coppice's own tree, and gives each node that the source has its `location`. */
export class LocatingSink extends NodeSink implements Locator {
  #text = '';
  #endTagName = '';
  /** The start of the end tag that `endTagName` is of. */
  #endTagStart = -1;
  readonly #scanner: Scanner;
  readonly #map: SourceMap;

  constructor(scripting: boolean, scanner: Scanner, map: SourceMap) {
    super(scripting);
    this.#scanner = scanner;
    this.#map = map;
    scanner.attributeBounds = [];
  }

  readText(text: string): void {
    this.#text = text;
  }

  readEndTag(name: string): void {
    this.#endTagName = name;
    this.#endTagStart = this.#scanner.base + this.#scanner.tokenStart;
  }

  opened(element: Element): void {
    const bounds = this.#scanner.attributeBounds as number[];
    const attributes: AttributeLocation[] = [];
    // Spreading the ranges would cost more than the rest of parsing.
    for (let index = 0; index < element.attributeList.length; index += 2) {
      const { offset, line, column, endOffset, endLine, endColumn } = this.#range(bounds[index], bounds[index + 1]);
      attributes.push({ name: element.attributeList[index], offset, line, column, endOffset, endLine, endColumn });
    }
    const startTag = this.#range();
    const { offset, line, column, endOffset, endLine, endColumn } = startTag;
    element.location = { offset, line, column, endOffset, endLine, endColumn, startTag, endTag: null, attributes };
  }

  track(element: OpenElement): void {
    this.opened(element.handle as Element);
    element.whenClosed(() => this.closed(element.handle as Element));
  }

  closed({ name, location }: Element): void {
    if (!location || location.endTag !== null) return;
    const { base, tokenStart } = this.#scanner;
    const isOwnEndTag =
      this.#endTagStart === base + tokenStart &&
      (this.#endTagName === name || this.#endTagName === asciiLowercase(name));
    const end = isOwnEndTag ? this.#range() : this.#range(tokenStart, tokenStart);
    if (isOwnEndTag) (location as Writable<ElementLocation>).endTag = end;
    if (end.endOffset > location.endOffset) extend(location, end);
  }

  override createComment(data: string): Node {
    return this.#located(super.createComment(data));
  }

  override createInstruction(target: string, data: string): Node {
    return this.#located(super.createInstruction(target, data));
  }

  override createDoctype(name: string, publicId: string, systemId: string): Node {
    return this.#located(super.createDoctype(name, publicId, systemId));
  }

  override appendText(parent: ParentNode, text: string): void {
    super.appendText(parent, text);
    this.#locateText(parent.lastChild as Text, text);
  }

  override insertTextBefore(reference: ChildNode, text: string): void {
    super.insertTextBefore(reference, text);
    this.#locateText(reference.previousSibling as Text, text);
  }

  #range(start = this.#scanner.tokenStart, end = this.#scanner.position): SourceRange {
    return this.#map.range(this.#scanner.offsetOf(start), this.#scanner.offsetOf(end));
  }

  #located(node: Node): Node {
    return Object.assign(node, { location: this.#range() });
  }

  /** The index after the first `count` characters of the current text token, which are whitespace. */
  #skip(count: number): number {
    const character = /\r\n|&(?:#x[\da-f]+;?|#\d+;?|tab;|newline;)|./isy;
    character.lastIndex = this.#scanner.tokenStart;
    for (let index = 0; index < count; index++) character.test(this.#scanner.text);
    return character.lastIndex;
  }

  /** A part of a token is either its leading whitespace or all that follows some of that. */
  #locateText(node: Text, part: string): void {
    const text = this.#text;
    let { tokenStart: start, position: end } = this.#scanner;
    if (part.length < text.length) {
      if (text.endsWith(part)) start = this.#skip(text.length - part.length);
      else if (text.startsWith(part)) end = this.#skip(part.length);
    }
    const range = this.#range(start, end);
    if (node.location === null) node.location = range;
    else extend(node.location, range);
  }
}
