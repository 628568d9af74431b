import { wordSet } from '../../standard/ascii.ts';
import type { Element } from '../../tree/types.ts';
import { table } from '../facts/table.ts';
import { get, has, keyword, keywords } from '../read.ts';
import type { CheckContext, Checker } from '../types.ts';
import { either, quote, tag } from '../words.ts';
import { byName } from './dispatch.ts';

// https://html.spec.whatwg.org/multipage/links.html#linkTypes

/** The elements that each link type is for. Others may be anywhere, since anyone can register one. */
const TYPE_ELEMENTS = /* @__PURE__ */ table(
  {
    [`canonical dns-prefetch expect icon manifest modulepreload pingback preconnect prefetch preload prerender
      stylesheet`]: 'link',
    'alternate author privacy-policy terms-of-service': 'a area link',
    'bookmark tag': 'a area',
    'external nofollow noopener noreferrer opener': 'a area form',
  },
  wordSet,
);

const BODY_TYPES = /* @__PURE__ */ wordSet(
  'dns-prefetch modulepreload pingback preconnect prefetch preload prerender stylesheet',
);

/** The link types that each attribute of `link` is for. */
const ATTRIBUTE_TYPES = /* @__PURE__ */ table(
  {
    as: 'preload modulepreload',
    blocking: 'stylesheet expect',
    color: 'mask-icon',
    disabled: 'stylesheet',
    'imagesizes imagesrcset': 'preload',
    integrity: 'stylesheet preload modulepreload',
    sizes: 'icon apple-touch-icon apple-touch-icon-precomposed',
  },
  wordSet,
);

/** What `as` may be. */
const DESTINATIONS = /* @__PURE__ */ table(
  {
    preload: 'fetch font image script style track',
    modulepreload: 'audioworklet json paintworklet script serviceworker sharedworker style text worker',
  },
  wordSet,
);

/** Checks `rel`, and the attributes of `link` that depend on it. */
export function checkLinks({ error, warning }: CheckContext): Checker {
  let isInBody = false;

  function checkTypes(element: Element): void {
    for (const type of keywords(element, 'rel')) {
      if (TYPE_ELEMENTS.get(type)?.has(element.localName) !== false) continue;
      warning('bad-rel', `Remove ${quote(type)} from "rel": it means nothing on ${tag(element.name)}.`, element, 'rel');
    }
  }

  function checkLink(link: Element): void {
    const types = new Set(keywords(link, 'rel'));
    const hasOneOf = (wanted: Iterable<string>): boolean => [...wanted].some((type) => types.has(type));
    const destination = keyword(link, 'as');
    checkTypes(link);
    for (const [attribute, wanted] of ATTRIBUTE_TYPES) {
      if (!has(link, attribute)) continue;
      if (!hasOneOf(wanted)) {
        error('attribute-conflict', `Remove ${quote(attribute)}, or put ${either(wanted)} in "rel".`, link, attribute);
      } else if (attribute.startsWith('image') && destination !== 'image') {
        error('attribute-conflict', `Remove ${quote(attribute)}, or make "as" "image".`, link, attribute);
      }
    }
    for (const [type, allowed] of DESTINATIONS) {
      if (!types.has(type) || destination === null || allowed.has(destination)) continue;
      error('bad-keyword', `For a ${type}, write ${either(allowed)} as the value of "as".`, link, 'as');
    }
    if (types.has('preload') && destination === null) {
      error('missing-attribute', 'Add "as", to say what kind of resource is preloaded.', link, 'as');
    }
    if (types.has('alternate') && types.has('stylesheet') && !get(link, 'title')) {
      error('missing-attribute', 'Give this alternative style sheet a "title" to choose it by.', link, 'title');
    }
    if (isInBody && !hasOneOf(BODY_TYPES) && !has(link, 'itemprop') && !has(link, 'property')) {
      error('element-not-allowed', 'Move this <link> to the <head>: its "rel" is not one for the body.', link);
    }
  }

  return {
    startElement: byName({
      a: checkTypes,
      area: checkTypes,
      form: checkTypes,
      link: checkLink,
      body(): void {
        isInBody = true;
      },
    }),
  };
}
