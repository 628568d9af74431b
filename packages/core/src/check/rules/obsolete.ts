import type { Element } from '../../tree/types.ts';
import { OBSOLETE_ATTRIBUTES, OBSOLETE_ELEMENTS, TOLERATED_VALUES } from '../facts/obsolete.ts';
import { htmlName } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote, tag } from '../words.ts';

/** What to do instead of an attribute, if it is obsolete on the element. */
export function obsoleteAdvice(element: string, attribute: string): string | undefined {
  const byElement = OBSOLETE_ATTRIBUTES.get(attribute);
  return byElement?.get(element) ?? byElement?.get('*');
}

/** Finds the elements and attributes that HTML no longer has. */
export function checkObsolete({ error, warning }: CheckContext): Checker {
  return {
    startElement(element: Element): void {
      const name = htmlName(element);
      if (name === '') return;
      const instead = OBSOLETE_ELEMENTS.get(name);
      if (instead !== undefined) error('obsolete-element', `${tag(name)} is obsolete. ${instead}.`, element);
      const list = element.attributeList;
      for (let index = 0; index < list.length; index += 2) {
        const attribute = list[index];
        const advice = obsoleteAdvice(name, attribute);
        if (advice === undefined) continue;
        const report = TOLERATED_VALUES.get(`${attribute}@${name}`)?.test(list[index + 1]) ? warning : error;
        report('obsolete-attribute', `${quote(attribute)} on ${tag(name)} is obsolete. ${advice}.`, element, attribute);
      }
    },
  };
}
