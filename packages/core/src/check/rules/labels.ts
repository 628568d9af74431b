import type { Element } from '../../tree/types.ts';
import { get, htmlName, isLabelable } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote, tag } from '../words.ts';
import { forbidAria } from './control-parts.ts';

/** Checks that each label belongs to one control. */
export function checkLabels({ error }: CheckContext): Checker {
  const open: { target: string | null; controlCount: number }[] = [];

  return {
    startElement(element: Element): void {
      if (htmlName(element) === 'label') open.push({ target: get(element, 'for'), controlCount: 0 });
      const label = open.at(-1);
      if (label === undefined || !isLabelable(element)) return;
      if (++label.controlCount > 1) {
        error(
          'label-mismatch',
          `Move this ${tag(element.name)} out of the <label>, which can hold only one control.`,
          element,
        );
      } else if (label.target !== null && label.target !== get(element, 'id')) {
        const message = `Give this ${tag(element.name)} the id ${quote(label.target)}, or remove "for" from its <label>.`;
        error('label-mismatch', message, element);
      }
    },
    endElement(element: Element): void {
      const label = htmlName(element) === 'label' ? open.pop() : undefined;
      if (label !== undefined && (label.controlCount > 0 || label.target !== null)) forbidAria(error, element);
    },
  };
}
