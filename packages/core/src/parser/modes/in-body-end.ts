import { Category, type Name, Tag } from '../../standard/tags.ts';
import { runAdoptionAgency } from '../adoption-agency.ts';
import type { BuilderState } from '../builder-state.ts';
import { Mode } from '../mode.ts';
import type { OpenElement } from '../open-elements.ts';
import { endTemplate } from './in-head.ts';

// End tags in https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inbody

/** Reports the innermost open element that needs an end tag, if there is one. */
export function reportUnclosed(state: BuilderState): void {
  const { stack } = state;
  if (state.scanner.errors === null) return;
  let element = stack.current;
  while (element.categories & Category.OptionalEnd) element = element.below;
  if (element !== stack.bottom) state.error('unclosed-element', element.name);
}

function close(state: BuilderState, name: Name, element: OpenElement | null): void {
  if (element === null) state.error('unexpected-end-tag', name);
  else state.closeElement(element);
}

function endBody(state: BuilderState, name: Name): void {
  const { stack, locator } = state;
  if (stack.inScope(Tag.Body) === null) return state.error('unexpected-end-tag', name);
  if (!state.hasEndedBody) reportUnclosed(state);
  state.hasEndedBody = true;
  locator?.closed(stack.top(name.tag)?.handle);
  state.mode = name.tag === Tag.Body || state.contextTag !== null ? Mode.AfterBody : Mode.AfterAfterBody;
}

function endForm(state: BuilderState, name: Name): void {
  const { stack, form } = state;
  // In a template, Chromium reads it as any other end tag.
  if (state.isInTemplate()) return close(state, name, stack.beforeSpecial(name));
  state.form = null;
  if (form === null || !stack.isInScope(form)) return state.error('unexpected-end-tag', name);
  state.generateImpliedEndTags();
  if (stack.current !== form) state.error('misnested-end-tag', name);
  stack.remove(form);
  // Outside a template it does so as well, after the standard's steps.
  const outer = stack.beforeSpecial(name);
  if (outer !== null) state.closeElement(outer);
}

function endParagraph(state: BuilderState, name: Name): void {
  const paragraph = state.stack.inButtonScope(Tag.P);
  if (paragraph === null) state.error('unexpected-end-tag', name);
  state.closeElement(paragraph ?? state.openImplied(Tag.P));
}

function endHeading(state: BuilderState, name: Name): void {
  const { stack } = state;
  const heading =
    stack.current.tag === name.tag ? stack.current : stack.topOf(Tag.H1, Tag.H2, Tag.H3, Tag.H4, Tag.H5, Tag.H6);
  if (heading.tag !== name.tag || !stack.isInScope(heading)) state.error('unexpected-end-tag', name);
  if (stack.isInScope(heading)) state.closeElement(heading);
}

/** Handles the end tag of a formatting element. */
export function endFormatting(state: BuilderState, name: Name): void {
  if (!runAdoptionAgency(state, name)) close(state, name, state.stack.beforeSpecial(name));
}

/** Handles an end tag by the rules of "in body". */
export function endTagInBody(state: BuilderState, name: Name): void {
  const { stack } = state;
  const { tag } = name;
  // biome-ignore format: the cases are lists of names
  switch (tag) {
    case Tag.Address: case Tag.Article: case Tag.Aside: case Tag.Blockquote: case Tag.Button: case Tag.Center:
    case Tag.Dd: case Tag.Details: case Tag.Dialog: case Tag.Dir: case Tag.Div: case Tag.Dl: case Tag.Dt:
    case Tag.Fieldset: case Tag.Figcaption: case Tag.Figure: case Tag.Footer: case Tag.Header: case Tag.Hgroup:
    case Tag.Listing: case Tag.Main: case Tag.Menu: case Tag.Nav: case Tag.Ol: case Tag.Pre: case Tag.Search:
    case Tag.Section: case Tag.Select: case Tag.Summary: case Tag.Ul:
      return close(state, name, stack.inScope(tag));
    case Tag.A: case Tag.B: case Tag.Big: case Tag.Code: case Tag.Em: case Tag.Font: case Tag.I: case Tag.Nobr:
    case Tag.S: case Tag.Small: case Tag.Strike: case Tag.Strong: case Tag.Tt: case Tag.U:
      return endFormatting(state, name);
    case Tag.Li:
      return close(state, name, stack.inListItemScope(tag));
    case Tag.P:
      return endParagraph(state, name);
    case Tag.H1: case Tag.H2: case Tag.H3: case Tag.H4: case Tag.H5: case Tag.H6:
      return endHeading(state, name);
    case Tag.Form:
      return endForm(state, name);
    case Tag.Body: case Tag.Html:
      return endBody(state, name);
    case Tag.Template:
      return endTemplate(state, name);
    case Tag.Applet: case Tag.Marquee: case Tag.Object: {
      const element = stack.inScope(tag);
      close(state, name, element);
      if (element !== null) state.formatting.clearToMarker();
      return;
    }
    case Tag.Br:
      state.error('unexpected-end-tag', name);
      state.reconstructFormatting();
      state.openImplied(Tag.Br);
      stack.pop();
      state.framesetOk = false;
      return;
    default:
      return close(state, name, stack.beforeSpecial(name));
  }
}
