import type { Element } from '../../tree/types.ts';
import { get, has, htmlName, keyword, numeric } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote, tag } from '../words.ts';
import { inputType } from './declarations.ts';
import { byName } from './dispatch.ts';

const SUBMIT_ATTRIBUTES = ['formaction', 'formenctype', 'formmethod', 'formnovalidate', 'formtarget'];

/** Pairs of attributes of which the first must not be above the second. */
const METER_ORDER = 'min<max min<value value<max min<low low<max min<high high<max low<high min<optimum optimum<max';

/** Checks the rules of single form controls. */
export function checkForms({ error, warning }: CheckContext): Checker {
  function checkOrder(element: Element, pairs: string, defaults: Record<string, number>, report = error): void {
    const read = (attribute: string): number =>
      has(element, attribute) ? numeric(element, attribute) : defaults[attribute];
    for (const pair of pairs.split(' ')) {
      const [lower, upper] = pair.split('<');
      if (!(read(lower) > read(upper))) continue;
      const [low, high] = [lower, upper].map(
        (name) => `${quote(name)} (${read(name)}${has(element, name) ? '' : ' by default'})`,
      );
      const attribute = has(element, upper) && lower === 'min' ? upper : lower;
      report(
        'out-of-range',
        `On this ${tag(element.name)}, ${low} must not be above ${high}. Change one.`,
        element,
        attribute,
      );
    }
  }

  return {
    startElement: byName({
      input(input): void {
        const type = inputType(input);
        if (type === 'image' && !has(input, 'alt')) {
          error('missing-attribute', 'Add "alt" to this image button, to say what it does.', input, 'alt');
        }
        if (type === 'button' && !get(input, 'value')) {
          error('missing-attribute', 'Give this button a "value" that is not empty: it is the label.', input, 'value');
        }
        if (get(input, 'name') === 'isindex')
          error('bad-value', 'Choose a "name" other than "isindex".', input, 'name');
        checkOrder(input, 'minlength<maxlength min<max', {}, warning);
      },
      button(button): void {
        if (!/^(?:button|reset)$/.test(keyword(button, 'type') ?? '')) return;
        for (const attribute of SUBMIT_ATTRIBUTES.filter((name) => has(button, name))) {
          error(
            'attribute-not-allowed',
            `Remove ${quote(attribute)}, or make this a submit button.`,
            button,
            attribute,
          );
        }
      },
      textarea(textarea): void {
        if (keyword(textarea, 'wrap') === 'hard' && !has(textarea, 'cols')) {
          error('missing-attribute', 'Add "cols", to say where the hard wrap comes.', textarea, 'cols');
        }
        checkOrder(textarea, 'minlength<maxlength', {}, warning);
      },
      optgroup(group): void {
        if (has(group, 'label') || group.children.some((child) => htmlName(child) === 'legend')) return;
        error('missing-attribute', 'Give this <optgroup> a "label" or a <legend>.', group, 'label');
      },
      meter: (meter) => checkOrder(meter, METER_ORDER, { min: 0, max: 1 }),
      progress: (progress) => checkOrder(progress, 'value<max', { max: 1 }),
    }),
  };
}
