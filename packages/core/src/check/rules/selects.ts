import type { Element } from '../../tree/types.ts';
import { get, has, htmlName, isBlank, isDropDown } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { forbidAria } from './control-parts.ts';

interface OpenSelect {
  readonly element: Element;
  readonly isDropDown: boolean;
  readonly isMultiple: boolean;
  /** The first option must be one that stands for no choice. */
  readonly needsPlaceholder: boolean;
  optionCount: number;
  selectedCount: number;
}

/** Checks each `select` with its options. https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element */
export function checkSelects({ error }: CheckContext): Checker {
  const selects: OpenSelect[] = [];
  /** For each open option, how many texts came before it. */
  const textCounts: number[] = [];
  let textCount = 0;

  function endOption(option: Element, select: OpenSelect | undefined): void {
    const isEmpty = textCounts.pop() === textCount;
    if (isEmpty && !has(option, 'label') && htmlName(option.parent) !== 'datalist') {
      error('missing-text', 'Give this <option> text or a "label".', option);
    }
    if (select === undefined) return;
    if (has(option, 'selected') && ++select.selectedCount > 1 && !select.isMultiple) {
      error('bad-selection', 'Select only one option, or add "multiple" to the <select>.', option, 'selected');
    }
    if (++select.optionCount > 1 || !select.needsPlaceholder) return;
    const value = get(option, 'value');
    if (htmlName(option.parent) === 'optgroup' || !(value === null ? isEmpty : value === '')) {
      error('bad-selection', 'Begin a required <select> with an option of empty "value", outside any group.', option);
    }
  }

  return {
    startElement(element: Element): void {
      const name = htmlName(element);
      const select = selects.at(-1);
      if (name === 'option') textCounts.push(textCount);
      else if (name === 'select') {
        const needsPlaceholder = has(element, 'required') && isDropDown(element);
        const isMultiple = has(element, 'multiple');
        selects.push({
          element,
          isDropDown: isDropDown(element),
          isMultiple,
          needsPlaceholder,
          optionCount: 0,
          selectedCount: 0,
        });
      } else if (name === 'button' && element.parent === select?.element) {
        if (!select.isDropDown) {
          error('element-not-allowed', 'Remove this <button>: only a drop-down <select> has one.', element);
        }
        forbidAria(error, element);
      } else if (name === 'selectedcontent' && select !== undefined) forbidAria(error, element);
    },
    characters(text): void {
      if (textCounts.length > 0 && !isBlank(text.data)) textCount++;
    },
    endElement(element: Element): void {
      const name = htmlName(element);
      if (name === 'option') endOption(element, selects.at(-1));
      const select = name === 'select' ? selects.pop() : undefined;
      if (select?.needsPlaceholder && select.optionCount === 0) {
        error('missing-child', 'Add an <option> of empty "value" to this required <select>.', element);
      }
    },
  };
}
