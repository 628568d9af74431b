// Names that need more care than a policy's lists can give. All are in lowercase.

/** Elements that run script, load a document or a style sheet, or change URLs after they were checked. */
export const UNSAFE_TAG = /^(?:animate.*|applet|base|embed|fencedframe|iframe|link|object|portal|script|set|style)$/;

/** Elements whose content depends on the reader's settings, or on where they stand, to be markup or text. */
export const UNSTABLE_TAG = /^(?:frame|frameset|noembed|noframes|noscript|plaintext|xmp)$/;

/** Elements whose content is not meant to be read as text. It goes with them, unless they are escaped. */
export const OPAQUE_TAG = /^(?:iframe|noembed|noframes|noscript|script|style|template|title)$/;

/** Attributes that hold script or markup, or that act as a response header. */
export const UNSAFE_ATTRIBUTE = /^(?:on|shadowroot|srcdoc$|http-equiv$)/;

/** Style properties that load script in old browsers. */
export const UNSAFE_PROPERTY = /^(?:-\w+-)?(?:behavior|binding)$/;

/** A name that every parser reads as one name. */
export const PLAIN_NAME = /^[^\0- "'/<=>|]+$/;

/** SVG attributes whose value is CSS, and may hold a `url()`. */
export const SVG_PAINT = /^(?:clip-path|cursor|fill|filter|marker(?:-.*)?|mask(?:-image)?|stroke)$/;
