import { Tag } from '../../standard/tags.ts';
import { Mode } from '../mode.ts';
import { IN_BODY, textInBody } from './in-body.ts';
import { ignoreEndTag, ignoreStartTag, keepWhitespace, type ModeRules } from './mode-rules.ts';

/**
 * "In frameset", "after frameset" and "after after frameset".
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inframeset
 */
export const FRAMESET: ModeRules = {
  startTag(state, name, attributes) {
    const { tag } = name;
    if (tag === Tag.Html || tag === Tag.Noframes) return IN_BODY.startTag(state, name, attributes);
    if (state.mode !== Mode.InFrameset) return ignoreStartTag(state, name);
    if (tag === Tag.Frameset) state.openTag(name, attributes);
    else if (tag === Tag.Frame) state.insertVoid(name, attributes);
    else ignoreStartTag(state, name);
    return false;
  },

  endTag(state, name) {
    const { stack } = state;
    if (state.mode === Mode.InFrameset && name.tag === Tag.Frameset && stack.depth > 1) {
      stack.pop();
      if (state.contextTag === null && stack.current.tag !== Tag.Frameset) state.mode = Mode.AfterFrameset;
    } else if (state.mode === Mode.AfterFrameset && name.tag === Tag.Html) {
      state.locator?.closed(stack.current.handle);
      state.mode = Mode.AfterAfterFrameset;
    } else ignoreEndTag(state, name);
    return false;
  },

  text(state, text) {
    const whitespace = keepWhitespace(state, text);
    if (whitespace === '') return '';
    if (state.mode === Mode.AfterAfterFrameset) textInBody(state, whitespace);
    else state.insertText(whitespace);
    return '';
  },
};
