import { trimAsciiWhitespace } from '../../standard/ascii.ts';

// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times

/** A year in 2000–2399 with the same calendar, which repeats every 400 years. */
function equivalentYear(digits: string): number {
  return 2000 + (Number(digits.slice(-4)) % 400);
}

function isYear(text: string): boolean {
  return /^\d+$/.test(text) && text.length >= 4 && /[1-9]/.test(text);
}

/** Whether the text is like `2026-12`. */
export function isMonth(text: string): boolean {
  return /^-(?:0[1-9]|1[0-2])$/.test(text.slice(-3)) && isYear(text.slice(0, -3));
}

/** Whether the text is like `2026-12-31`, and that day exists. */
export function isDate(text: string): boolean {
  if (!/^-\d\d$/.test(text.slice(-3)) || !isMonth(text.slice(0, -3))) return false;
  const day = Number(text.slice(-2));
  const month = Number(text.slice(-5, -3)) - 1;
  return new Date(Date.UTC(equivalentYear(text.slice(0, -6)), month, day)).getUTCDate() === day;
}

/** Whether the text is like `2026-W53`, and that week exists. */
export function isWeek(text: string): boolean {
  if (!/^-W(?:0[1-9]|[1-4]\d|5[0-3])$/.test(text.slice(-4)) || !isYear(text.slice(0, -4))) return false;
  const year = equivalentYear(text.slice(0, -4));
  const isThursday = (month: number, day: number): boolean => new Date(Date.UTC(year, month, day)).getUTCDay() === 4;
  return !text.endsWith('53') || isThursday(0, 1) || isThursday(11, 31);
}

/** Whether the text is like `23:59`, `23:59:59` or `23:59:59.999`. */
export function isTime(text: string): boolean {
  return /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/.test(text);
}

/** Whether the text is a date and a time with `T` or a space between them. */
export function isLocalDateTime(text: string): boolean {
  const separator = text.search(/[T ]/);
  return separator > 0 && isDate(text.slice(0, separator)) && isTime(text.slice(separator + 1));
}

const ZONE = /(?:Z|(?!-00:?00)[+-](?:[01]\d|2[0-3]):?[0-5]\d)$/;

/** Whether the text is a date and a time with a time zone. */
export function isGlobalDateTime(text: string): boolean {
  const zone = text.search(ZONE);
  return zone > 0 && isLocalDateTime(text.slice(0, zone));
}

function isDuration(text: string): boolean {
  if (text.startsWith('P')) return /^P(?=.)(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d{1,3})?S)?)?$/.test(text);
  const component = /[\t\n\f\r ]*\d+(?:[\t\n\f\r ]*([wdhms])|\.\d{1,3}[\t\n\f\r ]*s)/iy;
  const units = new Set<string>();
  for (let match = component.exec(text); match !== null; match = component.exec(text)) {
    const unit = (match[1] ?? 's').toLowerCase();
    if (units.has(unit)) return false;
    units.add(unit);
    if (trimAsciiWhitespace(text.slice(component.lastIndex)) === '') return true;
  }
  return false;
}

/** Whether the text is any of the forms that a `time` element takes. */
export function isAnyTime(text: string): boolean {
  const isYearless = isDate(`2000-${text.replace(/^--/, '')}`);
  const forms = [isDate, isGlobalDateTime, isLocalDateTime, isTime, isMonth, isWeek, isYear, isDuration];
  return isYearless || text.search(ZONE) === 0 || forms.some((isForm) => isForm(text));
}
