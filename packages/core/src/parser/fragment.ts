import { isRecord, type OptionRule } from '../options.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import { NO_ATTRIBUTES } from '../standard/attributes.ts';
import { RAW_TEXT_ELEMENTS } from '../standard/elements.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { nameOf, TAGS, Tag } from '../standard/tags.ts';
import { Content } from '../tokenizer/scanner.ts';
import { isNode } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import type { BuilderState } from './builder-state.ts';
import { Mode } from './mode.ts';
import { foreignContext } from './modes/foreign-content.ts';
import { resetMode } from './modes/reset-mode.ts';
import { Context, OpenElement } from './open-elements.ts';

/** The element that a fragment is parsed inside of. A name alone is HTML's, but for `svg` and `math`. */
export type FragmentContext = string | { readonly name: string; readonly namespace?: string | null } | Element;

function describeContext(context: FragmentContext): { name: string; namespace: string } {
  const { name, namespace } = typeof context === 'string' ? { name: context, namespace: null } : context;
  const implied = name === 'svg' ? SVG_NAMESPACE : name === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
  return { name, namespace: namespace ?? implied };
}

/** The rule for the option `context`. */
export const CONTEXT_RULE: OptionRule = {
  expected: 'a tag name, an element, or { name, namespace } with the namespace URI of HTML, SVG or MathML',
  accepts(value) {
    if (typeof value !== 'string' && !isRecord(value)) return false;
    if (isNode(value) && value.kind !== 'element') return false;
    const { name, namespace } = describeContext(value as FragmentContext);
    const isKnown = namespace === HTML_NAMESPACE || namespace === SVG_NAMESPACE || namespace === MATHML_NAMESPACE;
    return isKnown && typeof name === 'string' && /^[^\s</>][^\t\n\f\r />]*$/.test(name);
  },
};

function contentOf(tag: Tag, scripting: boolean): Content {
  if (tag === Tag.Title || tag === Tag.Textarea) return Content.Rcdata;
  if (tag === Tag.Script) return Content.Script;
  return RAW_TEXT_ELEMENTS.has(TAGS[tag].text) || (tag === Tag.Noscript && scripting) ? Content.RawText : Content.Data;
}

/** Takes over what a context element's surroundings decide: an open form, and the document's mode. */
function inheritSurroundings(state: BuilderState, element: Element): void {
  for (let node: Node | null = element; node !== null; node = node.parent) {
    if (node.kind === 'element' && node.name === 'form' && node.namespace === HTML_NAMESPACE) blockForms(state);
    if (!('mode' in node)) continue;
    state.isQuirks = node.mode === 'quirks';
    state.sink.setMode?.(state.stack.bottom.handle, node.mode);
  }
}

function blockForms(state: BuilderState): void {
  state.form = new OpenElement(null, TAGS[Tag.Form], NO_ATTRIBUTES, Context.Html, 0);
  state.form.isOpen = false;
}

/**
 * Prepares a builder to parse into its root as if that were inside `context`.
 * https://html.spec.whatwg.org/multipage/parsing.html#html-fragment-parsing-algorithm
 */
export function startFragment(state: BuilderState, context: FragmentContext): void {
  const { name, namespace } = describeContext(context);
  const isHtml = namespace === HTML_NAMESPACE;
  const tag = isHtml ? nameOf(asciiLowercase(name)).tag : Tag.Other;
  const html = TAGS[Tag.Html];
  const root = new OpenElement(state.stack.bottom.handle, html, NO_ATTRIBUTES, Context.Html, html.categories);
  state.stack.push(root);
  // The dispatcher looks at the context element in place of the root.
  if (!isHtml) root.context = foreignContext(name, namespace, isNode(context) ? context.attributeList : NO_ATTRIBUTES);
  state.contextTag = tag;
  state.scanner.content = contentOf(tag, state.scripting);
  if (tag === Tag.Template) state.templateModes.push(Mode.InTemplate);
  resetMode(state);
  if (isNode(context)) inheritSurroundings(state, context);
  else if (tag === Tag.Form) blockForms(state);
}
