import { asciiLowercase, skipAsciiWhitespace, splitOnAsciiWhitespace } from '../standard/ascii.ts';
import { attributeIndex, attributeValue } from '../standard/attributes.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import type { Element, Node } from '../tree/types.ts';

/** The name of an HTML element. For any other node it is empty. */
export function htmlName(node: Node | null): string {
  return node?.kind === 'element' && node.namespace === HTML_NAMESPACE ? node.localName : '';
}

/** The value of the attribute with this lowercase name, or null. */
export function get(element: Element, name: string): string | null {
  return attributeValue(element.attributeList, name);
}

/** Whether the attribute with this lowercase name is there. */
export function has(element: Element, name: string): boolean {
  return attributeIndex(element.attributeList, name) >= 0;
}

/** The value of an attribute in lowercase, or null. */
export function keyword(element: Element, name: string): string | null {
  const value = get(element, name);
  return value && asciiLowercase(value);
}

/** The words of an attribute in lowercase. */
export function keywords(element: Element, name: string): string[] {
  return splitOnAsciiWhitespace(keyword(element, name) ?? '');
}

/** An attribute as a number. It is NaN, which fails every comparison, when it is absent or malformed. */
export function numeric(element: Element, name: string): number {
  return Number(get(element, name)?.trim() || Number.NaN);
}

/** Whether a text is nothing but ASCII whitespace. */
export function isBlank(text: string): boolean {
  return skipAsciiWhitespace(text, 0) === text.length;
}

/** The text of an element's own text nodes. */
export function childText(element: Element): string {
  let text = '';
  for (let child = element.firstChild; child !== null; child = child.nextSibling) {
    if (child.kind === 'text' || child.kind === 'cdata') text += child.data;
  }
  return text;
}

/** Whether no element comes before this one among its siblings. */
export function isFirstElement(element: Element): boolean {
  let sibling = element.previousSibling;
  while (sibling !== null && sibling.kind !== 'element') sibling = sibling.previousSibling;
  return sibling === null;
}

/** Whether a `select` shows one option at a time. */
export function isDropDown(select: Element): boolean {
  return !has(select, 'multiple') && !(numeric(select, 'size') > 1);
}

/** Whether a `label` can label the element. https://html.spec.whatwg.org/multipage/forms.html#category-label */
export function isLabelable(element: Element): boolean {
  const name = htmlName(element);
  if (name === 'input') return keyword(element, 'type') !== 'hidden';
  return /^(?:button|meter|output|progress|select|textarea)$/.test(name);
}
