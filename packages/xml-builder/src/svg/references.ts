import { CoppiceError, type Element } from '@coppice/core';
import { isNode } from '../element.ts';
import { reject } from '../errors.ts';

function fragmentOf(caller: string, target: Element | string): string {
  if (typeof target !== 'string' && !(isNode(target) && target.kind === 'element')) {
    reject(caller, 'an element or an id', target);
  }
  const id = typeof target === 'string' ? target.replace(/^#/, '') : target.getAttribute('id');
  if (!id) throw new CoppiceError('missing-id', `${caller}: the element to refer to needs an id.`);
  return `#${id.replace(/[\0- "%'()\\]/g, percentEncode)}`;
}

/** Spells an ASCII character as a URL does. Unlike `encodeURIComponent`, it spares none. */
export function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Refers to a gradient, pattern, clip path, mask, filter or marker, or to its id: `url(#id)`. */
export function url(target: Element | string): string {
  return `url(${fragmentOf('url', target)})`;
}

/** Refers to an element, or to its id, in the `href` of `use`, `textPath` and their like: `#id`. */
export function href(target: Element | string): string {
  return fragmentOf('href', target);
}
