import { wordSet } from '../../standard/ascii.ts';

/** The elements that a parser puts in the head when no body has begun. */
export const HEAD_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'base basefont bgsound link meta noframes noscript script style template title',
);
