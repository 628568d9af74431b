import { asciiLowercase } from '../standard/ascii.ts';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { followsHtmlRules } from '../tree/nodes.ts';
import { nextNode, nextSkippingChildren } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { inputType, keyword } from './controls.ts';
import { filterBelow, htmlName, nearest, once, type Test, topOf } from './search.ts';

function ownLanguage(node: Node | null): string | null {
  if (node?.kind !== 'element') return null;
  const hasLang = node.namespace === HTML_NAMESPACE || node.namespace === SVG_NAMESPACE;
  return (
    (followsHtmlRules(node) ? null : node.getAttribute('xml:lang')) ?? (hasLang ? node.getAttribute('lang') : null)
  );
}

function hasLanguage(node: Node): boolean {
  return ownLanguage(node) !== null;
}

function setsDefaultLanguage(element: Element): boolean {
  const isPragma = htmlName(element) === 'meta' && keyword(element, 'http-equiv') === 'content-language';
  return isPragma && element.hasAttribute('content');
}

function defaultLanguage(top: Node): string {
  return filterBelow(top, setsDefaultLanguage).pop()?.getAttribute('content') ?? '';
}

/** Tests whether a node's language is `range`, or a variety of it. Malformed language tags match nothing. */
export function languageTest(range: string): Test {
  const prefix = `${asciiLowercase(range)}-`;
  return (node, search) => {
    const tag = ownLanguage(nearest(node, hasLanguage, search)) ?? once(defaultLanguage, topOf(node, search), search);
    return `${asciiLowercase(tag)}-`.startsWith(prefix) && /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag);
  };
}

function setsDirection(node: Node): boolean {
  const name = htmlName(node);
  if (name === '') return false;
  return name === 'bdi' || inputType(node) === 'tel' || /^(?:ltr|rtl|auto)$/.test(keyword(node as Element, 'dir'));
}

/** The first letter or directional mark. Regular expressions know no bidirectional classes, so letters stand in. */
function firstStrong(text: string): string | undefined {
  return /[\p{L}\u200e\u200f]/u.exec(text)?.[0];
}

/** https://html.spec.whatwg.org/multipage/dom.html#the-directionality */
function isRightToLeft(element: Element): boolean {
  const dir = keyword(element, 'dir');
  if (dir === 'rtl') return true;
  if (dir === 'ltr' || (dir !== 'auto' && htmlName(element) !== 'bdi')) return false;
  const showsValue = /^(?:text|search|tel|url|email|password|hidden|submit|reset|button)$/.test(inputType(element));
  let strong = showsValue ? firstStrong(keyword(element, 'value')) : undefined;
  for (let node = element.firstChild; node !== null && !strong; ) {
    if (node.kind === 'text') strong = firstStrong(node.data);
    const isApart = setsDirection(node) || /^(?:script|style|textarea)$/.test(htmlName(node));
    node = isApart ? nextSkippingChildren(node, element) : nextNode(node, element);
  }
  return /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(strong ?? '');
}

/** Tests whether a node's text runs in `direction`: `ltr` or `rtl`. */
export function directionTest(direction: string): Test {
  const wanted = asciiLowercase(direction);
  return (node, search) => {
    const holder = nearest(node, setsDirection, search);
    return wanted === (holder !== null && once(isRightToLeft, holder, search) ? 'rtl' : 'ltr');
  };
}
