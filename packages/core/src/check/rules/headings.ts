import type { Element } from '../../tree/types.ts';
import { has, htmlName, isBlank, numeric } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { tag } from '../words.ts';

// https://html.spec.whatwg.org/multipage/sections.html#headings-and-outlines

function rankOf(name: string): number {
  return name.length === 2 && name[0] === 'h' && name[1] >= '1' && name[1] <= '6' ? Number(name[1]) : 0;
}

/** Checks that headings skip no level and are not empty, and that sections have one. */
export function checkHeadings({ error, warning, info }: CheckContext): Checker {
  const offsets = [0];
  /** For each open heading and section, how much content or how many headings came before it. */
  const counts: number[] = [];
  let previousLevel: number | undefined;
  let headingCount = 0;
  let contentCount = 0;

  return {
    startElement(element: Element): void {
      const name = htmlName(element);
      const inherited = has(element, 'headingreset') ? 0 : offsets[offsets.length - 1];
      const offset = inherited + Math.max(0, numeric(element, 'headingoffset') || 0);
      offsets.push(offset);
      if (name === 'section' || name === 'article') counts.push(headingCount);
      if (name === '' || name === 'img' || name.includes('-')) contentCount++;
      if (rankOf(name) === 0) return;
      const level = Math.min(9, rankOf(name) + offset);
      if (previousLevel !== undefined && level > previousLevel + 1) {
        const message = `This ${tag(name)} has level ${level}, after a heading of level ${previousLevel}.`;
        error('skipped-heading-level', `${message} Go down one level at a time.`, element);
      }
      previousLevel = level;
      headingCount++;
      counts.push(contentCount);
    },
    characters(text): void {
      if (!isBlank(text.data)) contentCount++;
    },
    endElement(element: Element): void {
      const name = htmlName(element);
      offsets.pop();
      if (rankOf(name) > 0 && counts.pop() === contentCount) {
        warning('empty-heading', `Put text in this ${tag(name)}, or remove it.`, element);
      }
      const lacksHeading = (name === 'section' || name === 'article') && counts.pop() === headingCount;
      if (lacksHeading && !has(element, 'aria-label') && !has(element, 'aria-labelledby')) {
        info('missing-heading', `Give this ${tag(name)} a heading, or make it a <div>.`, element);
      }
    },
  };
}
