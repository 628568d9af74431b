import type { Element } from '../../tree/types.ts';
import { htmlName } from '../read.ts';

/** Makes a listener that hands each HTML element to the function of its name. */
export function byName(handlers: Readonly<Record<string, (element: Element) => void>>): (element: Element) => void {
  const map = new Map(Object.entries(handlers));
  return (element) => map.get(htmlName(element))?.(element);
}
