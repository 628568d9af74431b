import { Category, type Name, Tag } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import type { OpenElement } from '../open-elements.ts';
import { IN_BODY, textInBody } from './in-body.ts';
import { IN_TABLE, isStructuralEndTag } from './in-table.ts';
import { ignoreEndTag, ignoreStartTag, insertLeadingWhitespace, keepWhitespace, type ModeRules } from './mode-rules.ts';

function isSection(tag: Tag): boolean {
  return tag === Tag.Tbody || tag === Tag.Thead || tag === Tag.Tfoot;
}

function isCell(tag: Tag): boolean {
  return tag === Tag.Td || tag === Tag.Th;
}

function textInTable(state: BuilderState, text: string): string {
  return IN_TABLE.text(state, text);
}

/** Closes a caption or cell, if there is one, and goes on in `mode`. */
function closeContainer(state: BuilderState, element: OpenElement | null, mode: Mode): boolean {
  if (element === null) return false;
  state.closeElement(element);
  state.formatting.clearToMarker();
  state.mode = mode;
  return true;
}

/** Closes a column group, section or row, if there is one, and goes on in `mode`. */
function closeGroup(state: BuilderState, element: OpenElement | null, mode: Mode): boolean {
  if (element === null) return false;
  state.stack.popThrough(element);
  state.mode = mode;
  return true;
}

function closeCaption(state: BuilderState): boolean {
  return closeContainer(state, state.stack.inTableScope(Tag.Caption), Mode.InTable);
}

function closeCell(state: BuilderState): boolean {
  return closeContainer(state, state.stack.inTableScope(Tag.Td) ?? state.stack.inTableScope(Tag.Th), Mode.InRow);
}

function closeColumnGroup(state: BuilderState): boolean {
  const { current } = state.stack;
  return closeGroup(state, current.tag === Tag.Colgroup ? current : null, Mode.InTable);
}

function closeSection(state: BuilderState): boolean {
  const { stack } = state;
  const section = stack.inTableScope(Tag.Tbody) ?? stack.inTableScope(Tag.Thead) ?? stack.inTableScope(Tag.Tfoot);
  return closeGroup(state, section, Mode.InTable);
}

function closeRow(state: BuilderState): boolean {
  return closeGroup(state, state.stack.inTableScope(Tag.Tr), Mode.InTableBody);
}

/** Closes the mode's own element for an end tag, and has the tag read again unless it is that element's. */
function closeFor(state: BuilderState, name: Name, close: (state: BuilderState) => boolean, isOwn: boolean): boolean {
  const hasElement = name.tag === Tag.Table || state.stack.inTableScope(name.tag) !== null;
  return hasElement && close(state) ? !isOwn : ignoreEndTag(state, name);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incaption */
export const IN_CAPTION: ModeRules = {
  startTag(state, name, attributes) {
    if (name.categories & Category.TablePart) return closeCaption(state) || ignoreStartTag(state, name);
    return IN_BODY.startTag(state, name, attributes);
  },
  endTag(state, name) {
    const { tag } = name;
    if (tag === Tag.Caption || tag === Tag.Table) return closeFor(state, name, closeCaption, tag === Tag.Caption);
    return isStructuralEndTag(name) ? ignoreEndTag(state, name) : IN_BODY.endTag(state, name);
  },
  text: textInBody,
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incolgroup */
export const IN_COLUMN_GROUP: ModeRules = {
  startTag(state, name, attributes) {
    if (name.tag === Tag.Html || name.tag === Tag.Template) return IN_BODY.startTag(state, name, attributes);
    if (name.tag !== Tag.Col) return closeColumnGroup(state) || ignoreStartTag(state, name);
    state.insertVoid(name, attributes);
    return false;
  },
  endTag(state, name) {
    if (name.tag === Tag.Template) return IN_BODY.endTag(state, name);
    return name.tag !== Tag.Col && closeColumnGroup(state) ? name.tag !== Tag.Colgroup : ignoreEndTag(state, name);
  },
  text(state, text) {
    const rest = insertLeadingWhitespace(state, text);
    return rest === '' || closeColumnGroup(state) ? rest : keepWhitespace(state, rest);
  },
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intbody */
export const IN_TABLE_BODY: ModeRules = {
  startTag(state, name, attributes) {
    const { stack } = state;
    if (!(name.categories & Category.TablePart)) return IN_TABLE.startTag(state, name, attributes);
    if (name.tag !== Tag.Tr && !isCell(name.tag)) return closeSection(state) || ignoreStartTag(state, name);
    stack.popAbove(stack.topOf(Tag.Tbody, Tag.Thead, Tag.Tfoot, Tag.Template, Tag.Html));
    state.mode = Mode.InRow;
    if (name.tag === Tag.Tr) {
      state.openTag(name, attributes);
      return false;
    }
    state.error('unexpected-start-tag', name);
    state.openImplied(Tag.Tr);
    return true;
  },
  endTag(state, name) {
    const { tag } = name;
    if (isSection(tag) || tag === Tag.Table) return closeFor(state, name, closeSection, isSection(tag));
    return IN_TABLE.endTag(state, name);
  },
  text: textInTable,
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intr */
export const IN_ROW: ModeRules = {
  startTag(state, name, attributes) {
    const { stack } = state;
    if (!(name.categories & Category.TablePart)) return IN_TABLE.startTag(state, name, attributes);
    if (!isCell(name.tag)) return closeRow(state) || ignoreStartTag(state, name);
    stack.popAbove(stack.topOf(Tag.Tr, Tag.Template, Tag.Html));
    state.openTag(name, attributes);
    state.formatting.pushMarker();
    state.mode = Mode.InCell;
    return false;
  },
  endTag(state, name) {
    const { tag } = name;
    if (tag === Tag.Tr || isSection(tag) || tag === Tag.Table) return closeFor(state, name, closeRow, tag === Tag.Tr);
    return IN_TABLE.endTag(state, name);
  },
  text: textInTable,
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intd */
export const IN_CELL: ModeRules = {
  startTag(state, name, attributes) {
    if (name.categories & Category.TablePart) return closeCell(state) || ignoreStartTag(state, name);
    return IN_BODY.startTag(state, name, attributes);
  },
  endTag(state, name) {
    const { tag } = name;
    if (!isCell(tag) && !(name.categories & Category.Fosters)) {
      return isStructuralEndTag(name) ? ignoreEndTag(state, name) : IN_BODY.endTag(state, name);
    }
    if (state.stack.inTableScope(tag) === null) return ignoreEndTag(state, name);
    return closeCell(state) && !isCell(tag);
  },
  text: textInBody,
};
