import type { AttributeList } from '../../standard/attributes.ts';
import { Category, type Name, Tag } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import { IN_BODY, textInBody } from './in-body.ts';
import { endTagInBody } from './in-body-end.ts';
import { isHiddenInput, startTagInBody } from './in-body-start.ts';
import { ignoreEndTag, isWhitespace, type ModeRules } from './mode-rules.ts';
import { resetMode } from './reset-mode.ts';

/** Whether an end tag is one that the table modes ignore unless it closes the mode's own element. */
export function isStructuralEndTag(name: Name): boolean {
  return (name.categories & Category.TablePart) !== 0 || name.tag === Tag.Body || name.tag === Tag.Html;
}

/** Closes the table that is in scope, and tells whether there was one. */
function closeTable(state: BuilderState): boolean {
  const table = state.stack.inTableScope(Tag.Table);
  if (table === null) return false;
  state.stack.popThrough(table);
  resetMode(state);
  return true;
}

function startTablePart(state: BuilderState, name: Name, attributes: AttributeList): boolean {
  const { stack } = state;
  const { tag } = name;
  stack.popAbove(stack.topOf(Tag.Table, Tag.Template, Tag.Html));
  if (tag === Tag.Col || tag === Tag.Colgroup) state.mode = Mode.InColumnGroup;
  else state.mode = tag === Tag.Caption ? Mode.InCaption : Mode.InTableBody;
  if (tag === Tag.Col || tag === Tag.Tr || tag === Tag.Td || tag === Tag.Th) {
    state.openImplied(tag === Tag.Col ? Tag.Colgroup : Tag.Tbody);
    return true;
  }
  if (tag === Tag.Caption) state.formatting.pushMarker();
  state.openTag(name, attributes);
  return false;
}

/** Reports content that is moved out of the table. What is inside such content is not reported again. */
function reportMisplaced(state: BuilderState): void {
  const { categories, tag } = state.stack.current;
  if (categories & Category.Fosters || tag === Tag.Template || tag === Tag.Html) state.error('misplaced-in-table');
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intable */
export const IN_TABLE: ModeRules = {
  startTag(state, name, attributes) {
    const { tag } = name;
    if (name.categories & Category.TablePart) return startTablePart(state, name, attributes);
    if (tag === Tag.Style || tag === Tag.Script || tag === Tag.Template)
      return IN_BODY.startTag(state, name, attributes);
    if (tag === Tag.Table) {
      state.error('unexpected-start-tag', name);
      return closeTable(state);
    }
    if (tag === Tag.Input && isHiddenInput(attributes)) {
      state.error('misplaced-in-table');
      state.insertVoid(name, attributes);
    } else if (tag === Tag.Form) {
      state.error('misplaced-in-table');
      if (state.isInTemplate()) state.openTag(name, attributes);
      else if (state.form === null) state.form = state.openTag(name, attributes);
      else return false;
      state.stack.pop();
    } else {
      reportMisplaced(state);
      state.fosterParenting = true;
      startTagInBody(state, name, attributes);
      state.fosterParenting = false;
    }
    return false;
  },

  endTag(state, name) {
    if (name.tag === Tag.Table) return !closeTable(state) && ignoreEndTag(state, name);
    if (isStructuralEndTag(name)) return ignoreEndTag(state, name);
    state.fosterParenting = true;
    endTagInBody(state, name);
    state.fosterParenting = false;
    return false;
  },

  text(state, text) {
    const { current } = state.stack;
    if ((current.categories & Category.Fosters || current.tag === Tag.Template) && isWhitespace(text)) {
      state.insertText(text);
      return '';
    }
    if (!isWhitespace(text)) reportMisplaced(state);
    state.fosterParenting = true;
    textInBody(state, text);
    state.fosterParenting = false;
    return '';
  },
};
