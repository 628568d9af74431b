import { asciiLowercase, splitOnAsciiWhitespace, wordSet } from './ascii.ts';
import { MATHML_NAMESPACE, SVG_NAMESPACE } from './namespaces.ts';

function byLowercase(names: string): ReadonlyMap<string, string> {
  return new Map(splitOnAsciiWhitespace(names).map((name) => [name.toLowerCase(), name]));
}

/**
 * The mixed-case names of SVG elements, by their lowercase form.
 * https://html.spec.whatwg.org/multipage/parsing.html#parsing-main-inforeign
 */
export const SVG_ELEMENT_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ byLowercase(
  `altGlyph altGlyphDef altGlyphItem animateColor animateMotion animateTransform clipPath feBlend feColorMatrix
feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow
feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
feSpecularLighting feSpotLight feTile feTurbulence foreignObject glyphRef linearGradient radialGradient textPath`,
);

/**
 * The mixed-case names of SVG attributes, by their lowercase form.
 * https://html.spec.whatwg.org/multipage/parsing.html#adjust-svg-attributes
 */
export const SVG_ATTRIBUTE_NAMES: ReadonlyMap<string, string> = /* @__PURE__ */ byLowercase(
  `attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant edgeMode filterUnits
glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust
limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits numOctaves pathLength
patternContentUnits patternTransform patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio
primitiveUnits refX refY repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength
viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`,
);

/** Start tags that end SVG and MathML content. So does `font` with one of `FONT_BREAKOUT_ATTRIBUTES`. */
export const BREAKOUT_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr
ol p pre ruby s small span strike strong sub sup table tt u ul var`,
);

/** The attributes that mark a `font` tag as HTML's. */
export const FONT_BREAKOUT_ATTRIBUTES: ReadonlySet<string> = /* @__PURE__ */ wordSet('color face size');

/** https://html.spec.whatwg.org/multipage/parsing.html#mathml-text-integration-point */
export function isMathTextIntegrationPoint(name: string, namespace: string | null): boolean {
  return namespace === MATHML_NAMESPACE && /^m(?:[inos]|text)$/.test(name);
}

/**
 * Whether an SVG or MathML element, with the given `encoding` attribute, holds HTML.
 * https://html.spec.whatwg.org/multipage/parsing.html#html-integration-point
 */
export function isHtmlIntegrationPoint(name: string, namespace: string | null, encoding: string | null): boolean {
  if (namespace === SVG_NAMESPACE) return name === 'foreignObject' || name === 'desc' || name === 'title';
  if (namespace !== MATHML_NAMESPACE || name !== 'annotation-xml') return false;
  const type = asciiLowercase(encoding ?? '');
  return type === 'text/html' || type === 'application/xhtml+xml';
}
