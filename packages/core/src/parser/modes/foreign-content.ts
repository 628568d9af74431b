import { type AttributeList, attributeValue } from '../../standard/attributes.ts';
import {
  BREAKOUT_ELEMENTS,
  FONT_BREAKOUT_ATTRIBUTES,
  isHtmlIntegrationPoint,
  isMathTextIntegrationPoint,
  SVG_ATTRIBUTE_NAMES,
  SVG_ELEMENT_NAMES,
} from '../../standard/foreign.ts';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from '../../standard/namespaces.ts';
import { Category, type Name, Tag } from '../../standard/tags.ts';
import type { BuilderState } from '../builder-state.ts';
import { Context, OpenElement } from '../open-elements.ts';
import { allowsFrameset } from './mode-rules.ts';

// https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign

/** Which rules read the content of an SVG or MathML element. */
export function foreignContext(name: string, namespace: string, attributes: AttributeList): Context {
  if (isHtmlIntegrationPoint(name, namespace, attributeValue(attributes, 'encoding'))) return Context.HtmlIntegration;
  if (namespace === SVG_NAMESPACE) return Context.Svg;
  if (isMathTextIntegrationPoint(name, namespace)) return Context.MathTextIntegration;
  return name === 'annotation-xml' ? Context.AnnotationXml : Context.Math;
}

/** Whether text and most start tags are foreign content in this context. */
export function isForeign(context: Context): boolean {
  return context > Context.MathTextIntegration;
}

function adjustAttribute(name: string, namespace: string): string {
  if (namespace === SVG_NAMESPACE) return SVG_ATTRIBUTE_NAMES.get(name) ?? name;
  return name === 'definitionurl' ? 'definitionURL' : name;
}

function adjustSvgName(name: Name): Name {
  const text = SVG_ELEMENT_NAMES.get(name.text);
  return text === undefined ? name : { text, tag: Tag.Other, categories: 0 };
}

/** Gives an end tag under an SVG element SVG's case. As in Chromium, it then closes only an element of that case. */
export function adjustEndTag({ stack: { current } }: BuilderState, name: Name): Name {
  const isSvg =
    current.context === Context.Svg ||
    (current.context === Context.HtmlIntegration && current.name.text !== 'annotation-xml');
  return isSvg ? adjustSvgName(name) : name;
}

/** Inserts an SVG or MathML element for the current start tag. */
export function openForeign(state: BuilderState, tagName: Name, written: AttributeList, namespace: string): void {
  const name = namespace === SVG_NAMESPACE ? adjustSvgName(tagName) : tagName;
  const { text } = name;
  const attributes = written.map((item, index) => (index % 2 === 0 ? adjustAttribute(item, namespace) : item));
  const context = foreignContext(text, namespace, attributes);
  const categories = context < Context.Math ? Category.Special | Category.ScopeBoundary | Category.ItemBoundary : 0;
  const element = new OpenElement(
    state.createElement(text, namespace, attributes),
    name,
    attributes,
    context,
    categories,
  );
  state.locator?.track(element);
  state.open(element);
  if (state.selfClosing) state.stack.pop();
  state.selfClosing = false;
}

function breakOut(state: BuilderState, name: Name): void {
  const { stack } = state;
  state.error('html-in-foreign-content', name);
  // A fragment's root takes the context of the context element, but stays open.
  while (isForeign(stack.current.context) && stack.depth > 1) stack.pop();
}

/** Handles a start tag under an SVG or MathML element. Returns false if it is left to the insertion mode. */
export function startTagInForeign(state: BuilderState, name: Name, attributes: AttributeList): boolean {
  const { context } = state.stack.current;
  if (context === Context.HtmlIntegration || (context === Context.AnnotationXml && name.tag === Tag.Svg)) return false;
  if (context === Context.MathTextIntegration && name.text !== 'mglyph' && name.text !== 'malignmark') return false;
  const isHtmlFont =
    name.tag === Tag.Font && attributes.some((item, index) => index % 2 === 0 && FONT_BREAKOUT_ATTRIBUTES.has(item));
  if (isHtmlFont || BREAKOUT_ELEMENTS.has(name.text)) {
    breakOut(state, name);
    return false;
  }
  openForeign(state, name, attributes, context === Context.Svg ? SVG_NAMESPACE : MATHML_NAMESPACE);
  return true;
}

/** Handles an end tag under an SVG or MathML element. Returns false if it is left to the insertion mode. */
export function endTagInForeign(state: BuilderState, name: Name): boolean {
  const { stack } = state;
  if (name.tag === Tag.Br || name.tag === Tag.P) {
    breakOut(state, name);
    return false;
  }
  const element = stack.beforeHtml(name);
  if (element === null) return false;
  if (element !== stack.current) state.error('unclosed-element', stack.current.name);
  stack.popThrough(element);
  return true;
}

/** Handles text in foreign content. */
export function textInForeign(state: BuilderState, text: string): void {
  state.insertText(text);
  state.framesetOk &&= allowsFrameset(text);
}
