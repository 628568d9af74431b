import { asciiLowercase } from '../../standard/ascii.ts';
import { type AttributeList, attributeValue } from '../../standard/attributes.ts';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/namespaces.ts';
import { Category, type Name, TAGS, Tag } from '../../standard/tags.ts';
import { Content } from '../../tokenizer/scanner.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import type { OpenElement } from '../open-elements.ts';
import { trackOption, trackSelectedContent } from '../selected-content.ts';
import { openForeign } from './foreign-content.ts';
import { endFormatting } from './in-body-end.ts';
import { isHeadContent, startHeadContent } from './in-head.ts';

// Start tags in https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

/** Whether the attributes are those of `<input type=hidden>`. */
export function isHiddenInput(attributes: AttributeList): boolean {
  return asciiLowercase(attributeValue(attributes, 'type') ?? '') === 'hidden';
}

function openInline(state: BuilderState, name: Name, attributes: AttributeList): OpenElement {
  state.reconstructFormatting();
  return state.openTag(name, attributes);
}

function openBlock(state: BuilderState, name: Name, attributes: AttributeList): OpenElement {
  state.closeParagraph();
  return state.openTag(name, attributes);
}

function insertInlineVoid(state: BuilderState, name: Name, attributes: AttributeList): void {
  state.reconstructFormatting();
  state.insertVoid(name, attributes);
  if (state.framesetOk) state.framesetOk = name.tag === Tag.Input && isHiddenInput(attributes);
}

function startAnchor(state: BuilderState, name: Name, attributes: AttributeList): void {
  const { formatting, stack } = state;
  const outer = formatting.find(Tag.A)?.element;
  if (outer !== undefined) {
    state.error('nested-element', name);
    endFormatting(state, name);
    const entry = formatting.entryOf(outer);
    if (entry !== null) formatting.remove(entry);
    if (outer.isOpen) stack.remove(outer);
  }
  formatting.push(openInline(state, name, attributes));
}

function startNobr(state: BuilderState, name: Name, attributes: AttributeList): void {
  state.reconstructFormatting();
  if (state.stack.inScope(Tag.Nobr) !== null) {
    state.error('nested-element', name);
    endFormatting(state, name);
  }
  state.formatting.push(openInline(state, name, attributes));
}

function startHeading(state: BuilderState, name: Name, attributes: AttributeList): void {
  state.closeParagraph();
  if (state.stack.current.categories & Category.Heading) {
    state.error('unclosed-element', state.stack.current.name);
    state.stack.pop();
  }
  state.openTag(name, attributes);
}

function startListItem(state: BuilderState, name: Name, attributes: AttributeList): void {
  const item = state.stack.itemBoundary();
  const isSibling = name.tag === Tag.Li ? item.tag === Tag.Li : item.tag === Tag.Dd || item.tag === Tag.Dt;
  if (isSibling) state.closeElement(item);
  state.framesetOk = false;
  openBlock(state, name, attributes);
}

function startForm(state: BuilderState, name: Name, attributes: AttributeList): void {
  if (state.isInTemplate()) openBlock(state, name, attributes);
  else if (state.form === null) state.form = openBlock(state, name, attributes);
  else state.error('nested-element', name);
}

function startButton(state: BuilderState, name: Name, attributes: AttributeList): void {
  const outer = state.stack.inScope(Tag.Button);
  if (outer !== null) {
    state.error('nested-element', name);
    state.stack.popThrough(outer);
  }
  openInline(state, name, attributes);
  state.framesetOk = false;
}

/** Handles `<select>` and `<input>`, both of which end an open `select`. */
function startControl(state: BuilderState, name: Name, attributes: AttributeList): void {
  if (state.contextTag === Tag.Select) return state.error('unexpected-start-tag', name);
  const select = state.stack.inScope(Tag.Select);
  if (select !== null) {
    state.error('unclosed-element', select.name);
    state.stack.popThrough(select);
  }
  if (name.tag === Tag.Input) insertInlineVoid(state, name, attributes);
  else if (select === null) {
    openInline(state, name, attributes);
    state.framesetOk = false;
  }
}

/** Closes what an `option`, `optgroup` or `hr` ends in a `select`. Returns false outside of one. */
function closeOptions(state: BuilderState, name: Name): boolean {
  const { stack } = state;
  if (stack.inScope(Tag.Select) === null) return false;
  const isOption = name.tag === Tag.Option;
  state.generateImpliedEndTags(isOption ? Tag.Optgroup : Tag.Other);
  const unclosed = stack.inScope(Tag.Option) ?? (isOption ? null : stack.inScope(Tag.Optgroup));
  if (unclosed !== null) state.error('unclosed-element', stack.current.name);
  return true;
}

function startOption(state: BuilderState, name: Name, attributes: AttributeList): void {
  if (!closeOptions(state, name) && state.stack.current.tag === Tag.Option) state.stack.pop();
  const element = openInline(state, name, attributes);
  if (name.tag === Tag.Option) trackOption(state, element);
}

function startRubyPart(state: BuilderState, name: Name, attributes: AttributeList): void {
  const { stack } = state;
  if (stack.inScope(Tag.Ruby) !== null) {
    state.generateImpliedEndTags(name.tag === Tag.Rp || name.tag === Tag.Rt ? Tag.Rtc : Tag.Other);
    if (stack.current.tag !== Tag.Ruby && stack.current.tag !== Tag.Rtc) state.error('unexpected-start-tag', name);
  }
  state.openTag(name, attributes);
}

/** Handles `<html>`, `<body>` and `<frameset>` where the document has its own already. */
function startRootAgain(state: BuilderState, name: Name, attributes: AttributeList): void {
  const { stack } = state;
  state.error('unexpected-start-tag', name);
  const element = stack.top(name.tag === Tag.Html ? Tag.Html : Tag.Body);
  if (element === null || element.handle === stack.bottom.handle || state.isInTemplate()) return;
  if (name.tag !== Tag.Frameset) {
    state.framesetOk &&= name.tag === Tag.Html;
    state.mergeAttributes(element, attributes);
  } else if (state.framesetOk) {
    stack.popThrough(element);
    state.sink.remove(element.handle);
    state.openTag(name, attributes);
    state.mode = Mode.InFrameset;
  }
}

function startTextElement(state: BuilderState, name: Name, attributes: AttributeList): void {
  const { tag } = name;
  if (tag === Tag.Xmp) {
    state.closeParagraph();
    state.reconstructFormatting();
  }
  state.openTextElement(name, attributes, tag === Tag.Textarea ? Content.Rcdata : Content.RawText);
  state.dropsNewline = tag === Tag.Textarea;
  state.framesetOk &&= tag === Tag.Noembed || tag === Tag.Noscript;
}

/** Handles a start tag by the rules of "in body". */
export function startTagInBody(state: BuilderState, name: Name, attributes: AttributeList): void {
  // biome-ignore format: the cases are lists of names
  switch (name.tag) {
    case Tag.Address: case Tag.Article: case Tag.Aside: case Tag.Blockquote: case Tag.Center: case Tag.Details:
    case Tag.Dialog: case Tag.Dir: case Tag.Div: case Tag.Dl: case Tag.Fieldset: case Tag.Figcaption: case Tag.Figure:
    case Tag.Footer: case Tag.Header: case Tag.Hgroup: case Tag.Main: case Tag.Menu: case Tag.Nav: case Tag.Ol:
    case Tag.P: case Tag.Search: case Tag.Section: case Tag.Summary: case Tag.Ul:
      openBlock(state, name, attributes);
      return;
    case Tag.A:
      return startAnchor(state, name, attributes);
    case Tag.B: case Tag.Big: case Tag.Code: case Tag.Em: case Tag.Font: case Tag.I: case Tag.S: case Tag.Small:
    case Tag.Strike: case Tag.Strong: case Tag.Tt: case Tag.U:
      return state.formatting.push(openInline(state, name, attributes));
    case Tag.Nobr:
      return startNobr(state, name, attributes);
    case Tag.Li: case Tag.Dd: case Tag.Dt:
      return startListItem(state, name, attributes);
    case Tag.H1: case Tag.H2: case Tag.H3: case Tag.H4: case Tag.H5: case Tag.H6:
      return startHeading(state, name, attributes);
    case Tag.Area: case Tag.Br: case Tag.Embed: case Tag.Img: case Tag.Keygen: case Tag.Wbr:
      return insertInlineVoid(state, name, attributes);
    case Tag.Image:
      state.error('unexpected-start-tag', name);
      return insertInlineVoid(state, TAGS[Tag.Img], attributes);
    case Tag.Param: case Tag.Source: case Tag.Track:
      return state.insertVoid(name, attributes);
    case Tag.Hr:
      state.closeParagraph();
      closeOptions(state, name);
      state.framesetOk = false;
      return state.insertVoid(name, attributes);
    case Tag.Pre: case Tag.Listing:
      openBlock(state, name, attributes);
      state.dropsNewline = true;
      state.framesetOk = false;
      return;
    case Tag.Plaintext:
      openBlock(state, name, attributes);
      state.scanner.content = Content.Plaintext;
      return;
    case Tag.Table:
      if (!state.isQuirks) state.closeParagraph();
      state.openTag(name, attributes);
      state.framesetOk = false;
      state.mode = Mode.InTable;
      return;
    case Tag.Applet: case Tag.Marquee: case Tag.Object:
      openInline(state, name, attributes);
      state.formatting.pushMarker();
      state.framesetOk = false;
      return;
    case Tag.Form:
      return startForm(state, name, attributes);
    case Tag.Button:
      return startButton(state, name, attributes);
    case Tag.Select: case Tag.Input:
      return startControl(state, name, attributes);
    case Tag.Option: case Tag.Optgroup:
      return startOption(state, name, attributes);
    case Tag.Selectedcontent:
      return trackSelectedContent(state, openInline(state, name, attributes));
    case Tag.Rb: case Tag.Rp: case Tag.Rt: case Tag.Rtc:
      return startRubyPart(state, name, attributes);
    case Tag.Textarea: case Tag.Xmp: case Tag.Iframe: case Tag.Noembed:
      return startTextElement(state, name, attributes);
    case Tag.Math: case Tag.Svg:
      state.reconstructFormatting();
      return openForeign(state, name, attributes, name.tag === Tag.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE);
    case Tag.Html: case Tag.Body: case Tag.Frameset:
      return startRootAgain(state, name, attributes);
    case Tag.Caption: case Tag.Col: case Tag.Colgroup: case Tag.Frame: case Tag.Head: case Tag.Tbody: case Tag.Td:
    case Tag.Tfoot: case Tag.Th: case Tag.Thead: case Tag.Tr:
      return state.error('unexpected-start-tag', name);
    default:
      if (isHeadContent(name.tag)) startHeadContent(state, name, attributes);
      else if (name.tag === Tag.Noscript && state.scripting) startTextElement(state, name, attributes);
      else openInline(state, name, attributes);
  }
}
