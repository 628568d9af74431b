import { Tag } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import { endTagInBody } from './in-body-end.ts';
import { startTagInBody } from './in-body-start.ts';
import { endTemplate, startHeadContent } from './in-head.ts';
import { allowsFrameset, ignoreEndTag, insertLeadingWhitespace, type ModeRules } from './mode-rules.ts';

/** Handles text by the rules of "in body". */
export function textInBody(state: BuilderState, text: string): '' {
  state.reconstructFormatting();
  state.insertText(text);
  if (state.framesetOk) state.framesetOk = allowsFrameset(text);
  return '';
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody */
export const IN_BODY: ModeRules = {
  startTag(state, name, attributes) {
    startTagInBody(state, name, attributes);
    return false;
  },
  endTag(state, name) {
    endTagInBody(state, name);
    return false;
  },
  text: textInBody,
};

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-incdata */
export const TEXT: ModeRules = {
  // The tokenizer finds no start tag in such text.
  startTag: () => false,
  endTag(state, name) {
    const { handle } = state.stack.current;
    state.stack.pop();
    state.mode = state.modeBeforeText;
    if (name.tag === Tag.Script) state.onScript?.(handle);
    return false;
  },
  text(state, text) {
    state.insertText(text);
    return '';
  },
};

function modeOfTemplateContent(tag: Tag): Mode {
  switch (tag) {
    case Tag.Caption:
    case Tag.Colgroup:
    case Tag.Tbody:
    case Tag.Tfoot:
    case Tag.Thead:
      return Mode.InTable;
    case Tag.Col:
      return Mode.InColumnGroup;
    case Tag.Tr:
      return Mode.InTableBody;
    case Tag.Td:
    case Tag.Th:
      return Mode.InRow;
    default:
      return Mode.InBody;
  }
}

/** https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-intemplate */
export const IN_TEMPLATE: ModeRules = {
  startTag(state, name, attributes) {
    const { tag } = name;
    // The standard has all of the head's tags here. Chromium has these five.
    if (tag === Tag.Link || tag === Tag.Meta || tag === Tag.Script || tag === Tag.Style || tag === Tag.Template) {
      startHeadContent(state, name, attributes);
      return false;
    }
    state.mode = state.templateModes[state.templateModes.length - 1] = modeOfTemplateContent(tag);
    return true;
  },
  endTag(state, name) {
    if (name.tag !== Tag.Template) return ignoreEndTag(state, name);
    endTemplate(state, name);
    return false;
  },
  text: textInBody,
};

function returnToBody(state: BuilderState): true {
  state.error('content-after-body');
  state.mode = Mode.InBody;
  return true;
}

/**
 * "After body" and "after after body", which differ only in `</html>` and in where comments go.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-afterbody
 */
export const AFTER_BODY: ModeRules = {
  startTag: (state, name, attributes) =>
    name.tag === Tag.Html ? IN_BODY.startTag(state, name, attributes) : returnToBody(state),
  endTag(state, name) {
    if (name.tag !== Tag.Html || state.mode === Mode.AfterAfterBody) return returnToBody(state);
    if (state.contextTag !== null) return ignoreEndTag(state, name);
    state.locator?.closed(state.stack.top(Tag.Html)?.handle);
    state.mode = Mode.AfterAfterBody;
    return false;
  },
  text(state, text) {
    // Chromium reopens no formatting elements for this whitespace.
    const rest = insertLeadingWhitespace(state, text);
    if (rest !== '') returnToBody(state);
    return rest;
  },
};
