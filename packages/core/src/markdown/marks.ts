import { attributeValue } from '../standard/attributes.ts';
import { inlineStyle } from '../standard/rendering.ts';
import type { Element } from '../tree/types.ts';
import { linkEnding } from './links.ts';
import type { Mark } from './tokens.ts';

/** The marks in force at a place, outermost first. A list is never changed, and never longer than ten. */
export type Marks = readonly Mark[];

const EM: Mark = { kind: 'em', opening: '*', closing: '*' };
const STRONG: Mark = { kind: 'strong', opening: '**', closing: '**' };
const DEL: Mark = { kind: 'del', opening: '~~', closing: '~~' };
const SUB: Mark = { kind: 'sub', opening: '<sub>', closing: '</sub>' };
const SUP: Mark = { kind: 'sup', opening: '<sup>', closing: '</sup>' };

/** HTML gives meaning to `em` in `em` and `strong` in `strong`, so those two may nest. */
const MAX_NESTED_EMPHASIS = 3;

function add(marks: Marks, mark: Mark, limit = 1): Marks {
  return marks.filter((other) => other === mark).length < limit ? [...marks, mark] : marks;
}

function without(marks: Marks, kind: Mark['kind']): Marks {
  return marks.filter((mark) => mark.kind !== kind);
}

function namedMarks(element: Element, name: string, marks: Marks): Marks {
  switch (name) {
    case 'a': {
      const closing = linkEnding(element, 'href');
      if (closing === null) return marks;
      const link: Mark = { kind: 'link', opening: '[', closing, uses: 0 };
      return marks.length === 0 ? [link] : [...without(marks, 'link'), link];
    }
    case 'em':
      return add(marks, EM, MAX_NESTED_EMPHASIS);
    case 'strong':
      return add(marks, STRONG, MAX_NESTED_EMPHASIS);
    case 'i':
    case 'cite':
    case 'dfn':
    case 'var':
      return add(marks, EM);
    case 'b':
      return add(marks, STRONG);
    case 'del':
    case 's':
    case 'strike':
      return add(marks, DEL);
    case 'sub':
      return add(marks, SUB);
    case 'sup':
      return add(marks, SUP);
    default:
      return marks;
  }
}

/** Editors format with styles, and Google Docs wraps all that is copied in `<b style="font-weight: normal">`. */
function styledMarks({ attributeList }: Element, given: Marks): Marks {
  let marks = given;
  const weight = inlineStyle(attributeList, 'font-weight') ?? '';
  if (/^(?:bold|[6-9]00)/.test(weight)) marks = add(marks, STRONG);
  else if (/^(?:normal|[1-4]00)/.test(weight)) marks = without(marks, 'strong');
  const slant = inlineStyle(attributeList, 'font-style');
  if (slant === 'italic') marks = add(marks, EM);
  else if (slant === 'normal') marks = without(marks, 'em');
  const line = inlineStyle(attributeList, 'text-decoration') ?? inlineStyle(attributeList, 'text-decoration-line');
  return line?.includes('line-through') ? add(marks, DEL) : marks;
}

/** The marks inside an element, given those around it. `name` is its `renderedName`. */
export function marksInside(element: Element, name: string, outer: Marks): Marks {
  const marks = namedMarks(element, name, outer);
  return attributeValue(element.attributeList, 'style') === null ? marks : styledMarks(element, marks);
}
