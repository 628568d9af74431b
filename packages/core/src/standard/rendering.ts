import { wordSet } from './ascii.ts';
import { type AttributeList, attributeValue } from './attributes.ts';

// How browsers show HTML elements when no style sheet says otherwise.
// https://html.spec.whatwg.org/multipage/rendering.html

/** HTML elements that stand on lines of their own: blocks, list items, and tables with their parts. */
export const BLOCK_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(`
  address article aside blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset
  figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 header hgroup hr html legend li listing main menu
  nav ol optgroup option p plaintext pre search section summary table tbody td tfoot th thead tr ul xmp`);

/** HTML elements that are not shown, and neither is anything in them. */
export const HIDDEN_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'area base basefont datalist head link meta noembed noframes param rp script style template title',
);

/** HTML elements in which spaces and line breaks are shown as they stand. */
export const PREFORMATTED_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet('listing plaintext pre textarea xmp');

/** HTML elements that take room in a line even when they hold no text, so that a space on either side shows. */
export const INLINE_BOX_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'audio button canvas embed iframe img input marquee meter object progress select textarea video',
);

/** HTML elements whose content is only for browsers that cannot show the element itself. */
export const FALLBACK_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'audio canvas iframe meter progress video',
);

/** SVG and MathML elements whose text is not drawn. */
export const HIDDEN_FOREIGN_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  'annotation annotation-xml clipPath defs desc marker mask metadata mphantom pattern script style symbol title',
);

/** The lowercase value that an element's `style` attribute gives to `property`, or null. */
export function inlineStyle(attributes: AttributeList, property: string): string | null {
  const style = attributeValue(attributes, 'style')?.toLowerCase();
  if (!style?.includes(property)) return null;
  let value: string | null = null;
  for (const declaration of style.split(';')) {
    const [name, text] = declaration.split(':', 2);
    if (text === undefined || name.trim() !== property) continue;
    const [words, priority] = text.split('!', 2);
    value = words.trim();
    if (priority !== undefined) break;
  }
  return value;
}
