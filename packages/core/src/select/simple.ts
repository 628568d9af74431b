import { asciiLowercase, isAsciiWhitespace, wordSet } from '../standard/ascii.ts';
import { attributeValue } from '../standard/attributes.ts';
import { intern } from '../standard/intern.ts';
import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { attributeNamespace, followsHtmlRules } from '../tree/nodes.ts';
import type { Element } from '../tree/types.ts';
import { type Search, type Test, topOf } from './search.ts';

/** https://html.spec.whatwg.org/multipage/semantics-other.html#case-sensitivity-of-selectors */
const CASELESS_VALUES: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`,
);

type Comparison = (value: string, wanted: string) => boolean;

function hasWord(value: string, word: string): boolean {
  for (let start = value.indexOf(word); start >= 0; start = value.indexOf(word, start + 1)) {
    const end = start + word.length;
    const startsWord = start === 0 || isAsciiWhitespace(value.charCodeAt(start - 1));
    if (startsWord && (end === value.length || isAsciiWhitespace(value.charCodeAt(end)))) return true;
  }
  return false;
}

/** The attribute operators. */
export const COMPARISONS: Readonly<Record<string, Comparison>> = {
  '=': (value, wanted) => value === wanted,
  '~=': hasWord,
  '|=': (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  '^=': (value, wanted) => value.startsWith(wanted),
  '$=': (value, wanted) => value.endsWith(wanted),
  '*=': (value, wanted) => value.includes(wanted),
};

/** Outside XML, Chromium ignores the case of SVG and MathML names too. */
function isNamed(element: Element, actual: string, name: string, lowercase: string): boolean {
  if (element.rare?.xml) return actual === name;
  return actual.length === name.length && asciiLowercase(actual) === lowercase;
}

/** Tests an element's local name. */
export function typeTest(name: string): Test {
  const lowercase = intern(asciiLowercase(name));
  return (node) => {
    if (node.kind !== 'element') return false;
    if (node.rare === null && node.namespace === HTML_NAMESPACE) return node.name === lowercase;
    return isNamed(node, node.localName, name, lowercase);
  };
}

function isQuirks(element: Element, search: Search): boolean {
  search.quirks ??= (topOf(element, search) as { mode?: string }).mode === 'quirks';
  return search.quirks;
}

/** Tests for a class or an id, whose case is ignored in quirks mode. */
export function classOrIdTest(name: 'class' | 'id', wanted: string): Test {
  const lowercase = asciiLowercase(wanted);
  const compare = COMPARISONS[name === 'id' ? '=' : '~='];
  if (name === 'class' && /[\t\n\f\r ]/.test(wanted)) return () => false;
  return (node, search) => {
    if (node.kind !== 'element') return false;
    const value = attributeValue(node.attributeList, name);
    if (value === null || value.length < wanted.length) return false;
    return isQuirks(node, search) ? compare(asciiLowercase(value), lowercase) : compare(value, wanted);
  };
}

/** The parts of `[*|name^="wanted" i]`. Those that are not written are empty. */
export interface AttributeSelector {
  /** `*` for `*|name`, and `|` for `|name`. */
  readonly prefix: string;
  readonly name: string;
  readonly operator: string;
  readonly wanted: string;
  readonly flag: string;
}

/** Tests for an attribute, and its value if there is an operator. */
export function attributeTest({ prefix, name, operator, wanted, flag }: AttributeSelector): Test {
  if ((wanted === '' && /[~^$*]/.test(operator)) || (operator === '~=' && /[\t\n\f\r ]/.test(wanted))) {
    return () => false;
  }
  const lowercaseName = intern(asciiLowercase(name));
  const lowercaseWanted = asciiLowercase(wanted);
  const compare = COMPARISONS[operator];
  // Chromium consults the list only for names without a prefix.
  const isCaselessInHtml = flag === '' && prefix === '' && CASELESS_VALUES.has(lowercaseName);
  const accepts = (value: string, isHtml: boolean): boolean =>
    compare === undefined ||
    compare(value, wanted) ||
    ((flag === 'i' || (isHtml && isCaselessInHtml)) && compare(asciiLowercase(value), lowercaseWanted));
  return (node) => {
    if (node.kind !== 'element') return false;
    const list = node.attributeList;
    if (followsHtmlRules(node)) {
      const value = attributeValue(list, lowercaseName);
      return value !== null && accepts(value, true);
    }
    for (let index = 0; index < list.length; index += 2) {
      const hasNamespace = attributeNamespace(node, list[index]) !== null;
      if (hasNamespace && prefix !== '*') continue;
      const localName = list[index].slice(hasNamespace ? list[index].indexOf(':') + 1 : 0);
      if (isNamed(node, localName, name, lowercaseName) && accepts(list[index + 1], false)) return true;
    }
    return false;
  };
}
