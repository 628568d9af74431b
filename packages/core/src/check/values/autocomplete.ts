import { asciiLowercase, splitOnAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { table } from '../facts/table.ts';
import { keyword } from '../read.ts';
import { quote } from '../words.ts';
import type { Problem } from './problem.ts';

/**
 * The autofill fields, with the input types that each suits beside text, search and hidden.
 * https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#autofill-field
 */
const FIELD_TYPES = /* @__PURE__ */ table(
  {
    [`name honorific-prefix given-name additional-name family-name honorific-suffix nickname organization-title
      organization street-address address-line1 address-line2 address-line3 address-level1 address-level2
      address-level3 address-level4 country country-name postal-code cc-name cc-given-name cc-additional-name
      cc-family-name cc-number cc-csc cc-type transaction-currency language sex tel-country-code tel-national
      tel-area-code tel-local tel-local-prefix tel-local-suffix tel-extension`]: '',
    'new-password current-password one-time-code': 'password',
    'username email': 'email',
    'cc-exp-month cc-exp-year transaction-amount bday-day bday-month bday-year': 'number',
    'url photo impp': 'url',
    'cc-exp': 'month',
    bday: 'date',
    tel: 'tel',
  },
  wordSet,
);

/** Checks the `autocomplete` of a form control. */
export function autocompleteProblem(value: string, control: Element): Problem {
  const tokens = splitOnAsciiWhitespace(asciiLowercase(value));
  const type = (control.localName === 'input' && keyword(control, 'type')) || 'text';
  if (/^(?:on|off)$/.test(tokens.join(' '))) {
    return type === 'hidden' ? 'On a hidden input, name the field that the value stands for' : undefined;
  }
  if (tokens.at(-1) === 'webauthn' && control.localName !== 'select') tokens.pop();
  const field = tokens.pop() ?? '';
  const types = FIELD_TYPES.get(field);
  if (types === undefined) return 'Write "on", "off", or end with the name of an autofill field such as "email"';
  if (/^(?:tel|email|impp)/.test(field) && /^(?:home|work|mobile|fax|pager)$/.test(tokens.at(-1) ?? '')) tokens.pop();
  if (/^(?:shipping|billing)$/.test(tokens.at(-1) ?? '')) tokens.pop();
  if (tokens.at(-1)?.startsWith('section-')) tokens.pop();
  if (tokens.length > 0) {
    return 'Keep to this order: "section-…", "shipping" or "billing", the kind of a contact such as "work", the field';
  }
  if (field === 'street-address' && control.localName === 'input' && type !== 'hidden') {
    return 'Use a <textarea> for a whole address, or write "address-line1"';
  }
  const fits = /^(?:text|search|hidden)$/.test(type) || types.has(type);
  return fits ? undefined : `Name a field that suits an input of type ${quote(type)}`;
}
