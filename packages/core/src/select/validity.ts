import { trimAsciiWhitespace } from '../standard/ascii.ts';
import type { Element, Node } from '../tree/types.ts';
import {
  chosenOption,
  formAround,
  has,
  inputType,
  isControl,
  isDisabled,
  isDropDown,
  isRequired,
  itemsOf,
  keyword,
  radioGroup,
  submits,
  takesTyping,
} from './controls.ts';
import { htmlName, nearest, once, type Search, someBelow } from './search.ts';

// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints

const DAY = 86_400_000;
const EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:(?!-)[a-z\d\x80-\uffff-]{1,63}(?<!-)(?:\.(?!$)|$))+$/i;

const isNumeric = (type: string): boolean => /^(?:number|date|month|week|time)/.test(type);

/** The start of a day in days since 1970, or NaN if there is no such day. */
function toDays(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 ? date.getTime() / DAY : NaN;
}

/** The value as a count of the units that the type's `step` has, or NaN if it is malformed. */
function toNumber(type: string, text: string | null): number {
  const read = (pattern: RegExp): number[] => (pattern.exec(text ?? '') ?? []).map((part) => Number(part ?? 0));
  if (type === 'number') return read(/^-?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i).find(Number.isFinite) ?? NaN;
  if (type === 'time') {
    const [, hours, minutes, seconds] = read(/^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/);
    return hours * 3600 + minutes * 60 + seconds;
  }
  if (type === 'date') {
    const [, year, month, day] = read(/^(\d{4,})-(\d\d)-(\d\d)$/);
    return toDays(year, month, day);
  }
  if (type === 'month') {
    const [, year, month] = read(/^(\d{4,})-(0[1-9]|1[0-2])$/);
    return year > 0 ? year * 12 + month : NaN;
  }
  if (type === 'week') {
    // Weeks belong to the year of their Thursday, and 1970 began on one.
    const [, year, week] = read(/^(\d{4,})-W(\d\d)$/);
    const weeks = Math.ceil(toDays(year, 1, 1) / 7) + week - 1;
    return week > 0 && weeks * 7 <= toDays(year, 12, 31) ? weeks : NaN;
  }
  const [, date, time] = /^(.*?)[T ](.*)$/s.exec(text ?? '') ?? [];
  return toNumber('date', date) * 86_400 + toNumber('time', time);
}

/** The value of a control that is typed into, once the browser has cleaned it. */
export function typedValue(control: Element): string {
  const type = inputType(control);
  if (type === '') return control.textContent;
  const value = control.getAttribute('value') ?? '';
  if (isNumeric(type)) return Number.isNaN(toNumber(type, value)) ? '' : value;
  const line = value.replace(/[\r\n]/g, '');
  return type === 'url' || type === 'email' ? trimAsciiWhitespace(line) : line;
}

const isDatalist = (node: Node): boolean => htmlName(node) === 'datalist';

function willValidate(node: Node, search: Search): node is Element {
  if (!isControl(node) || isDisabled(node, search) || nearest(node, isDatalist, search)) return false;
  if (htmlName(node) === 'button') return submits(node);
  if (htmlName(node) === 'select') return true;
  return !has(node, 'readonly') && !/hidden|reset|button|image/.test(inputType(node));
}

function readNumbers(input: Element): number[] {
  return ['value', 'min', 'max'].map((name) => toNumber(inputType(input), input.getAttribute(name)));
}

/** Whether an input's value is within `min` and `max`. Undefined if it has no range. */
export function isInRange(element: Element, search: Search): boolean | undefined {
  const type = willValidate(element, search) ? inputType(element) : '';
  if (!isNumeric(type)) return type === 'range' || undefined;
  const [value, min, max] = readNumbers(element);
  if (Number.isNaN(value)) return true;
  if (Number.isNaN(min) && Number.isNaN(max)) return undefined;
  // A range of times may run across midnight.
  return type === 'time' && min > max ? value >= min || value <= max : !(value < min || value > max);
}

function isOffStep(input: Element): boolean {
  const type = inputType(input);
  const [value, min] = readNumbers(input);
  const given = toNumber('number', input.getAttribute('step'));
  const isTime = type.includes('time');
  let step = isTime ? 60 : 1;
  if (given > 0) step = isTime || type === 'number' ? given : Math.max(1, Math.round(given));
  const steps = (value - min) / step;
  return keyword(input, 'step') !== 'any' && Math.abs(steps - Math.round(steps)) > 1e-7;
}

function breaksPattern(pattern: string | null, value: string): boolean {
  try {
    return pattern !== null && !new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v').test(value);
  } catch {
    // A pattern that does not compile sets no constraint.
    return false;
  }
}

function lacksChoice(select: Element, search: Search): boolean {
  const chosen = chosenOption(select, search);
  if (chosen === undefined) return true;
  const isPlaceholder = isDropDown(select) && chosen === itemsOf(select)[0];
  return isPlaceholder && (chosen.getAttribute('value') ?? trimAsciiWhitespace(chosen.textContent)) === '';
}

function breaksConstraint(control: Element, search: Search): boolean {
  const type = inputType(control);
  if (type === 'radio') {
    const { required, checked } = radioGroup(control, search);
    return keyword(control, 'name') !== '' && required === true && !checked;
  }
  if (htmlName(control) === 'select') return isRequired(control) && lacksChoice(control, search);
  if (!takesTyping(control)) return isRequired(control) && !(type === 'checkbox' && has(control, 'checked'));
  const value = typedValue(control);
  if (value === '' || type === '') return value === '' && isRequired(control);
  if (isNumeric(type)) return isInRange(control, search) === false || isOffStep(control);
  const values = type === 'email' && has(control, 'multiple') ? value.split(',').map(trimAsciiWhitespace) : [value];
  return values.some(
    (item) =>
      (type === 'email' && !EMAIL.test(item)) ||
      (type === 'url' && !URL.canParse(item)) ||
      breaksPattern(control.getAttribute('pattern'), item),
  );
}

function isInvalidControl(node: Node, search: Search): boolean {
  return willValidate(node, search) && breaksConstraint(node, search);
}

function isInvalidForm(form: Element, search: Search): boolean {
  return formAround(form, search)?.controls.some((control) => isInvalidControl(control, search)) === true;
}

/** Whether a control, or all those of a form or fieldset, meet their constraints. Undefined for other elements. */
export function isValid(element: Element, search: Search): boolean | undefined {
  if (htmlName(element) === 'form') return !once(isInvalidForm, element, search);
  if (htmlName(element) === 'fieldset') return !someBelow(element, isInvalidControl, search);
  return willValidate(element, search) ? !once(breaksConstraint, element, search) : undefined;
}
