import type { AttributeList } from '../standard/attributes.ts';
import { type Name, TAGS, Tag } from '../standard/tags.ts';
import type { Doctype, TokenHandler } from '../tokenizer/scanner.ts';
import { BuilderState } from './builder-state.ts';
import { Mode } from './mode.ts';
import { BEFORE_BODY, implyNext, insertDoctype } from './modes/before-body.ts';
import { adjustEndTag, endTagInForeign, isForeign, startTagInForeign, textInForeign } from './modes/foreign-content.ts';
import { AFTER_BODY, IN_BODY, IN_TEMPLATE, TEXT, textInBody } from './modes/in-body.ts';
import { endTagInBody, reportUnclosed } from './modes/in-body-end.ts';
import { startTagInBody } from './modes/in-body-start.ts';
import { FRAMESET } from './modes/in-frameset.ts';
import { endTemplate } from './modes/in-head.ts';
import { IN_TABLE } from './modes/in-table.ts';
import type { ModeRules } from './modes/mode-rules.ts';
import { IN_CAPTION, IN_CELL, IN_COLUMN_GROUP, IN_ROW, IN_TABLE_BODY } from './modes/table-parts.ts';
import { Context, type Handle, type OpenElement } from './open-elements.ts';

/** The rules of each `Mode`, in its order. */
// biome-ignore format: modes that share their rules share a line
const RULES: readonly ModeRules[] = [
  IN_BODY, TEXT,
  BEFORE_BODY, BEFORE_BODY, BEFORE_BODY, BEFORE_BODY, BEFORE_BODY, BEFORE_BODY,
  IN_TABLE, IN_CAPTION, IN_COLUMN_GROUP, IN_TABLE_BODY, IN_ROW, IN_CELL, IN_TEMPLATE,
  AFTER_BODY, AFTER_BODY,
  FRAMESET, FRAMESET, FRAMESET,
];

/**
 * Gives each token to the rules that apply. "In body" is called directly, so that the engine can inline it.
 * https://html.spec.whatwg.org/multipage/parsing.html#tree-construction-dispatcher
 */
export class TreeBuilder extends BuilderState implements TokenHandler {
  startTag(name: Name, attributes: AttributeList, selfClosing: boolean): void {
    this.dropsNewline = false;
    this.selfClosing = selfClosing;
    if (this.stack.current.context !== Context.Html && startTagInForeign(this, name, attributes)) return;
    if (this.mode === Mode.InBody) startTagInBody(this, name, attributes);
    else while (RULES[this.mode].startTag(this, name, attributes));
    if (this.selfClosing) this.error('non-void-html-element-start-tag-with-trailing-solidus', name);
  }

  endTag(written: Name): void {
    this.dropsNewline = false;
    this.locator?.readEndTag(written.text);
    let name = written;
    if (this.stack.current.context !== Context.Html) {
      name = adjustEndTag(this, written);
      if (endTagInForeign(this, name)) return;
    }
    if (this.mode === Mode.InBody) endTagInBody(this, name);
    else while (RULES[this.mode].endTag(this, name));
  }

  text(data: string): void {
    let text = this.keptText(data);
    this.dropsNewline = false;
    if (text === '') return;
    this.locator?.readText(data);
    if (isForeign(this.stack.current.context)) textInForeign(this, text);
    else if (this.mode === Mode.InBody) textInBody(this, text);
    else while (text !== '') text = RULES[this.mode].text(this, text);
  }

  /** What counts of the current text token. */
  keptText(data: string): string {
    const text = this.scanner.hasNul ? this.#resolveNul(data) : data;
    return this.dropsNewline && text[0] === '\n' ? text.slice(1) : text;
  }

  comment(data: string): void {
    this.#insertLeaf(this.sink.createComment(data));
  }

  instruction(target: string, data: string): void {
    this.#insertLeaf(this.sink.createInstruction(target, data));
  }

  doctype(doctype: Doctype): void {
    this.dropsNewline = false;
    insertDoctype(this, doctype);
  }

  allowsCdata(): boolean {
    return this.stack.current.context !== Context.Html;
  }

  endOfFile(): void {
    const { stack } = this;
    if (this.mode === Mode.Text) {
      this.error('unclosed-element', stack.current.name);
      stack.pop();
      this.mode = this.modeBeforeText;
    }
    while (this.isInTemplate()) {
      this.error('unclosed-element', TAGS[Tag.Template]);
      endTemplate(this, TAGS[Tag.Template]);
    }
    if (this.mode === Mode.InHeadNoscript) this.error('unclosed-element', stack.current.name);
    while (implyNext(this));
    if (this.mode !== Mode.AfterBody && this.mode !== Mode.AfterAfterBody) reportUnclosed(this);
    stack.popAbove(stack.bottom);
  }

  /** As in Chromium, a NUL is gone before any mode sees it, but is replaced after a stray `<` and in CDATA. */
  #resolveNul(data: string): string {
    const written = this.scanner.tokenSource();
    if (isForeign(this.stack.current.context) || written.startsWith('<![CDATA['))
      return data.replaceAll('\0', '\ufffd');
    return (written.includes('<\0') ? data.replaceAll('<\0', '<\ufffd') : data).replaceAll('\0', '');
  }

  #insertLeaf(node: Handle): void {
    const { mode, stack } = this;
    let parent = stack.current;
    if (parent.context === Context.Html) {
      if (mode === Mode.AfterBody) parent = stack.top(Tag.Html) as OpenElement;
      else if (mode === Mode.AfterAfterBody || mode === Mode.AfterAfterFrameset) parent = stack.bottom;
    }
    this.dropsNewline = false;
    this.sink.append(parent.container, node);
  }
}
