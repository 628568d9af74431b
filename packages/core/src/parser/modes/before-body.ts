import { skipAsciiWhitespace } from '../../standard/ascii.ts';
import type { AttributeList } from '../../standard/attributes.ts';
import { modeOfDoctype } from '../../standard/quirks.ts';
import { type Name, Tag } from '../../standard/tags.ts';
import { Content, type Doctype } from '../../tokenizer/scanner.ts';
import type { DocumentMode } from '../../tree/types.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import type { OpenElement } from '../open-elements.ts';
import { IN_BODY } from './in-body.ts';
import { isHeadContent, startHeadContent } from './in-head.ts';
import { ignoreEndTag, ignoreStartTag, insertLeadingWhitespace, type ModeRules } from './mode-rules.ts';

// The six modes from "initial" to "after head". They are alike: what a mode does not expect implies what it waits for.
// https://html.spec.whatwg.org/multipage/parsing.html#the-initial-insertion-mode

function setDocumentMode(state: BuilderState, mode: DocumentMode): void {
  state.mode = Mode.BeforeHtml;
  if (state.srcdoc) return;
  state.isQuirks = mode === 'quirks';
  state.sink.setMode?.(state.stack.bottom.handle, mode);
}

/** Handles a doctype, in any mode. */
export function insertDoctype(state: BuilderState, doctype: Doctype): void {
  if (state.mode !== Mode.Initial) return state.error('misplaced-doctype');
  const { name, publicId, systemId, forceQuirks } = doctype;
  if (name !== 'html' || publicId !== null || (systemId !== null && systemId !== 'about:legacy-compat')) {
    state.error('non-conforming-doctype');
  }
  const parts = [name ?? '', publicId ?? '', systemId ?? ''] as const;
  state.insertNode(state.sink.createDoctype(...parts));
  setDocumentMode(state, forceQuirks ? 'quirks' : modeOfDoctype(...parts));
}

/** Does what the current mode does for "anything else", and so moves on. Returns false if it is none of the six. */
export function implyNext(state: BuilderState): boolean {
  switch (state.mode) {
    case Mode.Initial:
      if (!state.srcdoc) state.error('missing-doctype');
      setDocumentMode(state, 'quirks');
      return true;
    case Mode.BeforeHtml:
      state.openImplied(Tag.Html);
      state.mode = Mode.BeforeHead;
      return true;
    case Mode.BeforeHead:
      state.head = state.openImplied(Tag.Head);
      state.mode = Mode.InHead;
      return true;
    case Mode.InHead:
      state.stack.pop();
      state.mode = Mode.AfterHead;
      return true;
    case Mode.InHeadNoscript:
      state.stack.pop();
      state.mode = Mode.InHead;
      return true;
    case Mode.AfterHead:
      state.openImplied(Tag.Body);
      // In Chromium, a template in the head does not rule out a frameset.
      state.framesetOk = true;
      state.mode = Mode.InBody;
      return true;
    default:
      return false;
  }
}

function startTagInHead(state: BuilderState, name: Name, attributes: AttributeList): boolean {
  if (isHeadContent(name.tag)) startHeadContent(state, name, attributes);
  else if (name.tag !== Tag.Noscript) return implyNext(state);
  else if (state.scripting) state.openTextElement(name, attributes, Content.RawText);
  else {
    state.openTag(name, attributes);
    state.mode = Mode.InHeadNoscript;
  }
  return false;
}

function startTagInHeadNoscript(state: BuilderState, name: Name, attributes: AttributeList): boolean {
  const { tag } = name;
  if (tag === Tag.Noscript) return ignoreStartTag(state, name);
  if (!isHeadContent(tag) || tag === Tag.Base || tag === Tag.Script || tag === Tag.Template || tag === Tag.Title) {
    state.error('unexpected-start-tag', name);
    return implyNext(state);
  }
  startHeadContent(state, name, attributes);
  return false;
}

function startTagAfterHead(state: BuilderState, name: Name, attributes: AttributeList): boolean {
  if (name.tag === Tag.Body || name.tag === Tag.Frameset) {
    state.openTag(name, attributes);
    state.framesetOk = false;
    state.mode = name.tag === Tag.Body ? Mode.InBody : Mode.InFrameset;
    return false;
  }
  if (!isHeadContent(name.tag)) return implyNext(state);
  state.error('unexpected-start-tag', name);
  // Children of `html` go into the head for this one tag, which spares pushing the head and taking it out again.
  const html = state.stack.current;
  html.container = (state.head as OpenElement).handle;
  startHeadContent(state, name, attributes);
  html.container = html.handle;
  return false;
}

/** The rules of all six modes. */
export const BEFORE_BODY: ModeRules = {
  startTag(state, name, attributes) {
    const { mode } = state;
    if (mode === Mode.BeforeHtml && name.tag === Tag.Html) {
      state.openTag(name, attributes);
      state.mode = Mode.BeforeHead;
      return false;
    }
    if (mode === Mode.Initial || mode === Mode.BeforeHtml) return implyNext(state);
    if (name.tag === Tag.Html) return IN_BODY.startTag(state, name, attributes);
    if (name.tag === Tag.Head) {
      if (mode !== Mode.BeforeHead) return ignoreStartTag(state, name);
      state.head = state.openTag(name, attributes);
      state.mode = Mode.InHead;
      return false;
    }
    if (mode === Mode.InHead) return startTagInHead(state, name, attributes);
    if (mode === Mode.InHeadNoscript) return startTagInHeadNoscript(state, name, attributes);
    return mode === Mode.AfterHead ? startTagAfterHead(state, name, attributes) : implyNext(state);
  },

  endTag(state, name) {
    const { mode } = state;
    const { tag } = name;
    if (mode === Mode.Initial || tag === Tag.Br) return implyNext(state);
    if (mode === Mode.InHeadNoscript) {
      if (tag !== Tag.Noscript) return ignoreEndTag(state, name);
      implyNext(state);
      return false;
    }
    if (tag === Tag.Body || tag === Tag.Html) return implyNext(state);
    // `</head>` is used up once it has closed the head.
    if (tag === Tag.Head && mode !== Mode.AfterHead) return implyNext(state) && mode !== Mode.InHead;
    return ignoreEndTag(state, name);
  },

  text(state, text) {
    const rest =
      state.mode < Mode.InHead ? text.slice(skipAsciiWhitespace(text, 0)) : insertLeadingWhitespace(state, text);
    if (rest === '') return '';
    if (state.mode === Mode.InHeadNoscript) state.error('unexpected-text');
    implyNext(state);
    return rest;
  },
};
