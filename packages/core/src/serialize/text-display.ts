import { attributeValue } from '../standard/attributes.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import {
  BLOCK_ELEMENTS,
  FALLBACK_ELEMENTS,
  HIDDEN_ELEMENTS,
  HIDDEN_FOREIGN_ELEMENTS,
  inlineStyle,
  PREFORMATTED_ELEMENTS,
} from '../standard/rendering.ts';
import type { Element } from '../tree/types.ts';

/** How an element's text is laid out. A box stands in a line, but its words never run into those beside it. */
export type Display = 'none' | 'inline' | 'box' | 'block';

/** Which whitespace of the source shows: none, the line breaks, or all. */
export type WhiteSpace = 'normal' | 'pre-line' | 'pre';

/**
 * The name of an HTML element without any prefix, or the empty string for an element of another namespace.
 * One without a namespace, as JSX builds them, counts as HTML, which is how `toHtml` writes it.
 */
export function renderedName(element: Element): string {
  if (element.namespace === null) return element.name;
  if (element.namespace !== HTML_NAMESPACE) return '';
  return element.rare === null ? element.name : element.localName;
}

function foreignDisplay(element: Element): Display {
  if (element.namespace !== SVG_NAMESPACE && element.namespace !== MATHML_NAMESPACE) return 'inline';
  if (HIDDEN_FOREIGN_ELEMENTS.has(element.localName)) return 'none';
  return element.localName === 'text' || element.localName === 'foreignObject' ? 'box' : 'inline';
}

/** In XML such as a feed, a `title` or a `link` is content. */
function isHiddenWithoutNamespace({ name, parent }: Element): boolean {
  if (name === 'head') return parent?.kind === 'element' && parent.name === 'html';
  return name === 'script' || name === 'style' || name === 'template' || name === 'textarea';
}

let displaysByName: Map<string, Display> | undefined;

function listDisplays(): Map<string, Display> {
  const displays = new Map<string, Display>([['button', 'box']]);
  for (const name of BLOCK_ELEMENTS) displays.set(name, 'block');
  for (const name of [...HIDDEN_ELEMENTS, ...FALLBACK_ELEMENTS, 'textarea']) displays.set(name, 'none');
  return displays;
}

function defaultDisplay(element: Element, name: string): Display {
  if (name === '') return foreignDisplay(element);
  displaysByName ??= listDisplays();
  const display = displaysByName.get(name) ?? 'inline';
  if (element.rare === null) return display;
  if (element.rare.rawText) return 'none';
  return display === 'none' && element.namespace === null && !isHiddenWithoutNamespace(element) ? 'block' : display;
}

function hasStyleOrHidden({ attributeList }: Element): boolean {
  for (let index = 0; index < attributeList.length; index += 2) {
    if (attributeList[index] === 'style' || attributeList[index] === 'hidden') return true;
  }
  return false;
}

/** Whether an element's own attributes hide it. `name` is its `renderedName`. */
export function isHidden(element: Element, name: string): boolean {
  const attributes = element.attributeList;
  if (name === 'dialog' && attributeValue(attributes, 'open') === null) return true;
  if (name !== '' && attributeValue(attributes, 'hidden') !== null) return true;
  return inlineStyle(attributes, 'display') === 'none' || inlineStyle(attributes, 'visibility') === 'hidden';
}

/** How an element is displayed, going by its name and attributes. `name` is its `renderedName`. */
export function displayOf(element: Element, name: string, includeHidden: boolean): Display {
  const display = defaultDisplay(element, name);
  if (display === 'none' || (name !== 'dialog' && !hasStyleOrHidden(element))) return display;
  if (!includeHidden && isHidden(element, name)) return 'none';
  const style = inlineStyle(element.attributeList, 'display');
  if (style === null) return display;
  if (/^(?:block|flex|flow-root|grid|list-item|table)/.test(style)) return 'block';
  // What sets restyled blocks apart is a margin, which usually comes from a style sheet.
  return display === 'block' && style.startsWith('inline') ? 'box' : display;
}

/** How whitespace shows in an element, given how it shows in its parent. `name` is its `renderedName`. */
export function whiteSpaceOf(element: Element, name: string, inherited: WhiteSpace): WhiteSpace {
  const style = inlineStyle(element.attributeList, 'white-space');
  if (style === 'pre' || style === 'pre-wrap' || style === 'break-spaces') return 'pre';
  if (style === 'pre-line') return style;
  if (style === 'normal' || style === 'nowrap') return 'normal';
  return PREFORMATTED_ELEMENTS.has(name) ? 'pre' : inherited;
}

/** Turns each run of ASCII whitespace into one space. */
export function collapseWhitespace(text: string): string {
  return text.replace(/[\t\n\f\r][\t\n\f\r ]*| [\t\n\f\r ]+/g, ' ');
}
