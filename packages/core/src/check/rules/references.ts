import { splitOnAsciiWhitespace } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { table } from '../facts/table.ts';
import { get, has, htmlName, isLabelable } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { quote } from '../words.ts';

interface Reference {
  /** What the attribute must name. */
  readonly target: string;
  readonly accepts?: (target: Element) => boolean;
  readonly isList?: boolean;
  /** Scripts often add the target later, and Nu lets it pass. */
  readonly isLenient?: boolean;
}

/** The attributes that hold ids, by `attribute@element`, or by the attribute alone for any element. */
const REFERENCES = /* @__PURE__ */ table<Reference>({
  'for@label': {
    target: 'a form control that is not hidden',
    accepts: (target) => isLabelable(target) || htmlName(target).includes('-'),
  },
  'form@button form@fieldset form@input form@object form@output form@select form@textarea': {
    target: 'a <form>',
    accepts: (target) => htmlName(target) === 'form',
  },
  'list@input': { target: 'a <datalist>', accepts: (target) => htmlName(target) === 'datalist' },
  'commandfor@button': { target: 'an element' },
  itemref: { target: 'an element', isList: true },
  'popovertarget@button popovertarget@input': {
    target: 'an element with "popover"',
    accepts: (target) => has(target, 'popover'),
    isLenient: true,
  },
  [`for@output aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto
    aria-labelledby aria-owns`]: { target: 'an element', isList: true, isLenient: true },
});
const REFERRING_ATTRIBUTES = /* @__PURE__ */ (() =>
  new Set(Array.from(REFERENCES.keys(), (key) => key.split('@')[0])))();

/** Finds ids that occur twice, and references that lead nowhere or to the wrong kind of element. */
export function checkReferences({ root, error, warning }: CheckContext): Checker {
  const ids = new Map<string, Element>();
  const mapNames = new Set<string>();
  const references: { element: Element; attribute: string; value: string; reference: Reference }[] = [];
  const mappedImages: Element[] = [];
  const verdicts = new Map<Element, Map<Reference, boolean>>();

  function noteId(element: Element, id: string): void {
    const first = ids.get(id);
    if (first === undefined) ids.set(id, element);
    else {
      const place = first.location === null ? '' : ` on line ${first.location.line}`;
      error('duplicate-id', `Choose another id: an earlier element${place} has ${quote(id)}.`, element, 'id');
    }
  }

  /** Judges each target once, since it may have very many attributes and very many references. */
  function isAccepted(reference: Reference, target: Element): boolean {
    if (reference.accepts === undefined) return true;
    const known = verdicts.get(target) ?? new Map<Reference, boolean>();
    const verdict = known.get(reference) ?? reference.accepts(target);
    verdicts.set(target, known.set(reference, verdict));
    return verdict;
  }

  function noteMap(map: Element, name: string | null): void {
    if (name === null) return;
    if (mapNames.has(name))
      warning('duplicate-name', `Choose another name: an earlier <map> has ${quote(name)}.`, map, 'name');
    if ((get(map, 'id') ?? name) !== name)
      error('attribute-conflict', 'Give the "id" and "name" of a <map> one value.', map, 'id');
    mapNames.add(name);
  }

  return {
    startElement(element: Element): void {
      const list = element.attributeList;
      const name = htmlName(element);
      for (let index = 0; index < list.length; index += 2) {
        const attribute = list[index];
        const value = list[index + 1];
        if (attribute === 'id' && value !== '') noteId(element, value);
        if (!REFERRING_ATTRIBUTES.has(attribute)) continue;
        const reference = REFERENCES.get(attribute) ?? REFERENCES.get(`${attribute}@${name}`);
        if (reference !== undefined) references.push({ element, attribute, value, reference });
      }
      if (name === 'map') noteMap(element, get(element, 'name'));
      if (name === 'img' && get(element, 'usemap')?.startsWith('#')) mappedImages.push(element);
    },
    endDocument(): void {
      const isWhole = root.kind === 'document';
      for (const { element, attribute, value, reference } of references) {
        for (const id of reference.isList ? splitOnAsciiWhitespace(value) : [value]) {
          const target = ids.get(id);
          if (target === undefined ? !isWhole : isAccepted(reference, target)) continue;
          const found = target === undefined ? 'no element has' : 'another kind of element has';
          const message = `Make ${quote(attribute)} the id of ${reference.target}: ${found} the id ${quote(id)}.`;
          (reference.isLenient ? warning : error)('dangling-reference', message, element, attribute);
        }
      }
      for (const image of isWhole ? mappedImages : []) {
        const name = (get(image, 'usemap') as string).slice(1);
        if (mapNames.has(name)) continue;
        error('dangling-reference', `Add a <map> with the name ${quote(name)}, or correct "usemap".`, image, 'usemap');
      }
    },
  };
}
