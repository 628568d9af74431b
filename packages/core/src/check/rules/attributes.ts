import { asciiLowercase } from '../../standard/ascii.ts';
import { isQualifiedName } from '../../standard/xml.ts';
import { followsHtmlRules } from '../../tree/nodes.ts';
import type { Element } from '../../tree/types.ts';
import { INPUT_ATTRIBUTE_TYPES } from '../facts/attributes.ts';
import { ELEMENT_CATEGORIES } from '../facts/elements.ts';
import { get, has, htmlName, keyword } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { either, quote, tag } from '../words.ts';
import { type Declarations, declarationsOf, GLOBAL_SYNTAXES, inputType } from './declarations.ts';
import { obsoleteAdvice } from './obsolete.ts';

/** Whether the author may make up this attribute for an element. */
function isFreeName(element: string, attribute: string): boolean {
  if (attribute.startsWith('data-')) return /^data-[^A-Z]+$/.test(attribute);
  if (element === 'embed') return attribute !== 'href' && isQualifiedName(attribute) && !/[A-Z:]/.test(attribute);
  // Custom elements take any. An unknown or obsolete element has its message already.
  return !ELEMENT_CATEGORIES.has(element);
}

/** Checks which attributes an element may have, must have, and must or must not have together. */
export function checkAttributes({ error }: CheckContext): Checker {
  function checkUndeclared(element: Element, name: string, attribute: string): void {
    if (attribute.startsWith('aria-') || obsoleteAdvice(name, attribute) !== undefined) return;
    if (!followsHtmlRules(element) && /^xml(?:ns)?:/.test(attribute)) return;
    if (isFreeName(name, attribute)) return;
    const advice = 'Remove it or correct its name; one of your own is in lowercase, like "data-name"';
    error(
      'attribute-not-allowed',
      `${tag(name)} has no attribute ${quote(attribute)} here. ${advice}.`,
      element,
      attribute,
    );
  }

  function checkInputAttribute(input: Element, type: string, attribute: string): void {
    const types = INPUT_ATTRIBUTE_TYPES.get(attribute);
    if (types === undefined || types.has(type)) return;
    const message = `Remove ${quote(attribute)} from this ${quote(type)} input: it needs the type ${either(types)}.`;
    error('attribute-not-allowed', message, input, attribute);
  }

  function checkCombination(element: Element, name: string, { required, dependencies }: Declarations): void {
    for (const choice of required) {
      if (choice.some((attribute) => has(element, attribute))) continue;
      error('missing-attribute', `Add ${either(choice)} to this ${tag(name)}.`, element, choice[0]);
    }
    for (const { attribute, needs, others } of dependencies) {
      if (!has(element, attribute) || others.some((other) => has(element, other)) === needs) continue;
      if (needs) {
        const message = `Add ${either(others)} to this ${tag(name)}, or remove ${quote(attribute)}, which needs it.`;
        error('missing-attribute', message, element, others[0]);
      } else {
        const message = `Keep only one of ${quote(attribute)} and ${either(others)} on this ${tag(name)}.`;
        error('attribute-conflict', message, element, attribute);
      }
    }
  }

  function checkInContext(element: Element, name: string, attribute: string): void {
    if (attribute === 'is' && name.includes('-')) {
      error('attribute-conflict', 'Remove "is": only a built-in element can be customized.', element, attribute);
    } else if (attribute === 'dir' && name === 'bdo' && keyword(element, 'dir') === 'auto') {
      error('bad-keyword', 'Write "ltr" or "rtl" as the "dir" of a <bdo>.', element, attribute);
    } else if (attribute === 'xml:lang') {
      const language = keyword(element, 'lang');
      if (language === null ? !followsHtmlRules(element) : language === asciiLowercase(get(element, attribute) ?? ''))
        return;
      error(
        'attribute-conflict',
        'Give "lang" the same value as "xml:lang", or remove "xml:lang".',
        element,
        attribute,
      );
    }
  }

  return {
    startElement(element: Element): void {
      const name = htmlName(element);
      if (name === '') return;
      const declarations = declarationsOf(element, name);
      const type = name === 'input' ? inputType(element) : '';
      const list = element.attributeList;
      for (let index = 0; index < list.length; index += 2) {
        const attribute = list[index];
        if (GLOBAL_SYNTAXES.has(attribute)) checkInContext(element, name, attribute);
        else if (!declarations.syntaxes.has(attribute)) checkUndeclared(element, name, attribute);
        else if (type !== '') checkInputAttribute(element, type, attribute);
      }
      checkCombination(element, name, declarations);
    },
  };
}
