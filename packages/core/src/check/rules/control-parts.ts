import type { Element } from '../../tree/types.ts';
import type { Report } from '../types.ts';
import { quote, tag } from '../words.ts';

/** Reports all ARIA on an element that is only a part of a control, such as its label. */
export function forbidAria(error: Report, part: Element): void {
  for (const { name } of part.attributes) {
    if (name !== 'role' && !name.startsWith('aria-')) continue;
    const message = `Move ${quote(name)} from this ${tag(part.name)} to the control that it belongs to.`;
    error(name === 'role' ? 'role-not-allowed' : 'aria-not-allowed', message, part, name);
  }
}
