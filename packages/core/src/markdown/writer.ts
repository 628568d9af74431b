import { type BlockKind, BlockWriter, type List } from './blocks.ts';
import type { Setting } from './escape.ts';
import { InlineWriter } from './inline.ts';
import type { Marks } from './marks.ts';

/** Turns a stream of inline content, block edges and containers into Markdown. */
export class MarkdownWriter {
  readonly inline = new InlineWriter();
  readonly blocks = new BlockWriter();
  readonly setting: Setting;
  /** The box of a task item, waiting for the item's first paragraph. */
  #task = '';
  /** Lines of HTML that go into one block. */
  #html = '';

  constructor(setting: Setting) {
    this.setting = setting;
  }

  /** Whether all content must go into one line, that of a heading or a cell. */
  get isOneLine(): boolean {
    return this.setting.place !== 'paragraph';
  }

  /** Marks the start or end of a block. */
  blockEdge(marks: Marks): void {
    if (this.isOneLine) this.lineBreak(marks);
    else this.#endParagraph();
  }

  /** Breaks the line. Two breaks in a row end the paragraph. */
  lineBreak(marks: Marks): void {
    if (this.setting.place === 'heading') this.inline.space(marks);
    else if (this.setting.place === 'cell') this.inline.breakLine('<br>', marks);
    else if (this.inline.endsInBreak) this.#endParagraph();
    else this.inline.breakLine('  \n', marks);
  }

  /** Makes the current list item a task, if nothing stands in it yet. */
  checkbox(isChecked: boolean): void {
    const isFirst = this.blocks.isAtItemStart && this.inline.isEmpty && this.#html === '' && !this.isOneLine;
    if (isFirst) this.#task ||= isChecked ? '[x] ' : '[ ] ';
  }

  /** Starts to collect one line. */
  startLine(place: 'heading' | 'cell'): void {
    this.#endParagraph();
    this.setting.place = place;
  }

  /** Returns the line that `startLine` began. */
  endLine(): string {
    const line = this.inline.finish(this.setting);
    this.setting.place = 'paragraph';
    return line;
  }

  /** Writes a finished block. */
  block(source: string, kind: BlockKind): void {
    this.#flush();
    this.blocks.write(source, kind);
  }

  /** Adds a line to the current block of HTML. */
  htmlLine(line: string): void {
    this.#endParagraph();
    this.#html += this.#html === '' ? line : `\n${line}`;
  }

  /** Opens an item of `list`, or a quote if that is null. */
  open(list: List | null): void {
    this.#flush();
    this.blocks.open(list);
  }

  /** Closes the innermost item or quote. */
  close(keepsEmpty: boolean): void {
    this.#flush();
    this.blocks.close(keepsEmpty);
  }

  /** Returns all the Markdown. */
  finish(): string {
    if (this.isOneLine) return this.endLine();
    this.#flush();
    return this.blocks.markdown;
  }

  #endParagraph(): void {
    const paragraph = this.inline.finish(this.setting);
    if (paragraph === '') return;
    if (this.#html !== '') this.#writeHeldBack();
    this.blocks.write(this.#task + paragraph, 'paragraph');
    this.#task = '';
  }

  #flush(): void {
    this.#endParagraph();
    this.#writeHeldBack();
  }

  #writeHeldBack(): void {
    // A box counts only if content follows it in the same paragraph.
    if (this.#task !== '') this.blocks.write(`${this.#task}&nbsp;`, 'paragraph');
    if (this.#html !== '') this.blocks.write(this.#html, 'apart');
    this.#task = this.#html = '';
  }
}
