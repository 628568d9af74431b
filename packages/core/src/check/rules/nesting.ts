import type { Element } from '../../tree/types.ts';
import { FORBIDDEN_ANCESTORS, INTERACTIVE_ELEMENTS } from '../facts/elements.ts';
import { has, htmlName, keyword } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { tag } from '../words.ts';
import { Tally } from './tally.ts';

function isInteractive(element: Element, name: string): boolean {
  const attributes = INTERACTIVE_ELEMENTS.get(name);
  if (attributes === undefined || (name === 'input' && keyword(element, 'type') === 'hidden')) return false;
  return attributes.length === 0 || attributes.some((attribute) => has(element, attribute));
}

/** Checks the ancestors that an element must have, and must not have. */
export function checkNesting({ root, error }: CheckContext): Checker {
  const open = new Tally();
  let openLinks = 0;

  function forbid(element: Element, kind: string, reason: string): boolean {
    const ancestor = open.firstOf(FORBIDDEN_ANCESTORS.get(kind));
    if (ancestor === undefined) return false;
    const message = `Move ${tag(element.name)} out of the ${tag(ancestor)} around it, which must not hold ${reason}.`;
    error('forbidden-descendant', message, element);
    return true;
  }

  return {
    startElement(element: Element): void {
      const name = htmlName(element);
      if (name === '') return;
      if (!forbid(element, name, 'one')) {
        if (isInteractive(element, name)) forbid(element, '#interactive', 'anything interactive');
        else if (has(element, 'tabindex')) forbid(element, '#tabindex', 'anything with "tabindex"');
      }
      if (root.kind === 'document') {
        if (name === 'area' && !open.has('map')) error('missing-ancestor', 'Put <area> inside a <map>.', element);
        if (name === 'selectedcontent' && !(open.has('select') && open.has('button'))) {
          error('missing-ancestor', 'Put <selectedcontent> inside the <button> of a <select>.', element);
        }
        if (name === 'img' && openLinks === 0 && has(element, 'ismap')) {
          error('missing-ancestor', 'Put an <img> with "ismap" inside an <a> with "href".', element, 'ismap');
        }
      }
      open.add(name, 1);
      if (name === 'a' && has(element, 'href')) openLinks++;
    },
    endElement(element: Element): void {
      const name = htmlName(element);
      if (name !== '') open.add(name, -1);
      if (name === 'a' && has(element, 'href')) openLinks--;
    },
  };
}
