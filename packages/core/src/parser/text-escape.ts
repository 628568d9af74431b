import type { AttributeList } from '../standard/attributes.ts';
import type { Name } from '../standard/tags.ts';
import type { Doctype, TokenHandler } from '../tokenizer/scanner.ts';
import type { SourceMap } from '../tokenizer/source-map.ts';
import type { SourceRange } from '../tree/types.ts';
import { Mode } from './mode.ts';
import type { TreeBuilder } from './tree-builder.ts';

type TokenKind = 'start' | 'end' | 'comment' | 'doctype' | 'instruction' | 'unfinished';

/**
 * Decides whether a token becomes the text that was typed. `unfinished` is what the standard would drop: `</>`, and a
 * tag that the end of the input cuts off. The range is given if locations or errors are on.
 */
export type ShowAsText = (kind: TokenKind, name: string, range: SourceRange | null) => boolean;

/** Stands between the tokenizer and the tree builder, and turns the tokens that `showAsText` picks into text. */
export class TextEscape implements TokenHandler {
  readonly #builder: TreeBuilder;
  readonly #showAsText: ShowAsText;
  readonly #map: SourceMap | null;

  constructor(builder: TreeBuilder, showAsText: ShowAsText, map: SourceMap | null) {
    this.#builder = builder;
    this.#showAsText = showAsText;
    this.#map = map;
    const keeps = (start: number, end: number): boolean => showAsText('unfinished', '', map?.range(start, end) ?? null);
    builder.scanner.keepsUnfinished = keeps;
  }

  startTag(name: Name, attributes: AttributeList, selfClosing: boolean): void {
    if (!this.#escapes('start', name.text)) this.#builder.startTag(name, attributes, selfClosing);
  }

  endTag(name: Name): void {
    if (this.#builder.mode === Mode.Text || !this.#escapes('end', name.text)) this.#builder.endTag(name);
  }

  comment(data: string): void {
    if (!this.#escapes('comment', '')) this.#builder.comment(data);
  }

  instruction(target: string, data: string): void {
    if (!this.#escapes('instruction', target)) this.#builder.instruction(target, data);
  }

  doctype(doctype: Doctype): void {
    if (!this.#escapes('doctype', doctype.name ?? '')) this.#builder.doctype(doctype);
  }

  text(data: string): void {
    this.#builder.text(data);
  }

  endOfFile(): void {
    this.#builder.endOfFile();
  }

  allowsCdata(): boolean {
    return this.#builder.allowsCdata();
  }

  #escapes(kind: TokenKind, name: string): boolean {
    const { scanner } = this.#builder;
    const { base, tokenStart, position } = scanner;
    const isShown = this.#showAsText(kind, name, this.#map?.range(base + tokenStart, base + position) ?? null);
    if (isShown) this.#builder.text(scanner.tokenSource());
    return isShown;
  }
}
