import type { Element } from '../../tree/types.ts';
import { NATIVE_ROLES, ROLES } from '../facts/aria.ts';
import { get, has, htmlName, isDropDown, isFirstElement, keywords } from '../read.ts';
import { inputType } from './declarations.ts';
import { hasOtherName } from './images.ts';

/** What an element is to assistive technology. */
export interface Semantics {
  /** Its row in the tables of facts/aria.ts. */
  readonly variant: string;
  /** The first known word of `role`. */
  readonly explicitRole: string | undefined;
  readonly role: string | undefined;
  /** The role of the nearest `table`, which may be this element. */
  readonly tableRole: string | undefined;
}

/** The semantics around the root. */
export const OUTSIDE: Semantics = { variant: '', explicitRole: undefined, role: undefined, tableRole: undefined };

function variantOf(element: Element, name: string, parent: Semantics): string {
  switch (name) {
    case 'a':
    case 'area':
      return has(element, 'href') ? `${name}:href` : name;
    case 'div':
      return parent.variant === 'dl' ? 'div:dl' : name;
    case 'figure':
      return element.children.some((child) => htmlName(child) === 'figcaption') ? 'figure:captioned' : name;
    case 'img':
      return get(element, 'alt') || hasOtherName(element) ? name : 'img:decorative';
    case 'input': {
      const type = inputType(element);
      return has(element, 'list') && /^(?:text|search|tel|url|email)$/.test(type) ? 'input:list' : `input:${type}`;
    }
    case 'li':
      return parent.role === 'list' ? 'li:list' : name;
    case 'select':
      return isDropDown(element) ? name : 'select:list';
    case 'summary':
      return parent.variant === 'details' && isFirstElement(element) ? 'summary:details' : name;
    case 'td':
    case 'th':
    case 'tr':
      if (!/^(?:table|grid|treegrid)$/.test(parent.tableRole ?? '')) return name;
      return name === 'td' && parent.tableRole !== 'table' ? 'td:grid' : `${name}:table`;
    default:
      return name;
  }
}

/** Works out an element's role from its markup and from its parent's semantics. */
export function semanticsOf(element: Element, parent: Semantics): Semantics {
  const variant = variantOf(element, htmlName(element), parent);
  const explicitRole = has(element, 'role') ? keywords(element, 'role').find((word) => ROLES.has(word)) : undefined;
  const role = explicitRole ?? NATIVE_ROLES.get(variant);
  return { variant, explicitRole, role, tableRole: variant === 'table' ? role : parent.tableRole };
}
