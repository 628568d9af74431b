import { wordSet } from './ascii.ts';

/**
 * HTML elements that have neither content nor an end tag, obsolete ones included.
 * https://html.spec.whatwg.org/multipage/parsing.html#serializes-as-void
 */
export const VOID_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

/** HTML elements whose text is read and written as it stands. With scripting, `noscript` is one too. */
export const RAW_TEXT_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'iframe noembed noframes plaintext script style xmp',
);

/** HTML elements that hold only text, in which character references are decoded. */
export const ESCAPABLE_RAW_TEXT_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet('textarea title');

/** HTML elements after whose start tag the parser drops one line feed. */
export const NEWLINE_DROPPING_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet('listing pre textarea');
