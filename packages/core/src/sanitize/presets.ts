import { splitOnAsciiWhitespace as words } from '../standard/ascii.ts';
import { defaultPolicy, preset } from './default-policy.ts';
import type { ByTag, Names, Policy } from './policy.ts';

/** Adds the default's tags and attributes. `extendPolicy` would too, but its checks would slow every import. */
function besidesDefault(added: Policy & { tags: Names; attributes: ByTag<Names> }): Policy {
  const attributes = { ...(defaultPolicy.attributes as ByTag<Names>) };
  for (const [tag, names] of Object.entries(added.attributes)) attributes[tag] = [...(attributes[tag] ?? []), ...names];
  return { ...added, tags: [...(defaultPolicy.tags as Names), ...added.tags], attributes };
}

/** The default policy for a whole page, with its title, language and plain `meta` elements. */
export const documentPolicy: Policy = /* @__PURE__ */ preset(() =>
  besidesDefault({
    document: true,
    tags: words('html head title meta body main'),
    attributes: { meta: ['charset', 'content', 'name'] },
  }),
);

/** Formatting within a line, and links: for titles, captions and chat. */
export const inlinePolicy: Policy = /* @__PURE__ */ preset(() => ({
  tags: words(
    'a abbr b bdi bdo br cite code del dfn em i ins kbd mark q rp rt ruby s samp small span strong sub sup time u var wbr',
  ),
  attributes: { '*': ['dir', 'lang', 'title'], a: ['href'], time: ['datetime'] },
  blockSeparator: ' ',
}));

/** What mail is made of: inline styles, layout tables, `font`, and images by `cid:` and `data:`. */
export const emailPolicy: Policy = /* @__PURE__ */ preset(() => {
  const cell = words('background bgcolor height nowrap valign width');
  const column = ['valign', 'width'];
  const rows = ['bgcolor', 'valign'];
  return besidesDefault({
    tags: words('acronym big center font'),
    attributes: {
      '*': ['align', 'role'],
      blockquote: ['type'],
      br: ['clear'],
      col: column,
      colgroup: column,
      font: words('color face size'),
      hr: words('color noshade size width'),
      img: words('border hspace vspace'),
      li: ['type'],
      table: words('background bgcolor border bordercolor cellpadding cellspacing frame height rules summary width'),
      tbody: rows,
      td: cell,
      tfoot: rows,
      th: cell,
      thead: rows,
      tr: [...rows, 'height'],
      ul: ['type'],
    },
    // Nothing here positions an element, so a message cannot lay itself over the page at will.
    styles: words(
      `background background-* border border-* box-shadow box-sizing caption-side clear color direction display
empty-cells float font font-* height hyphens letter-spacing line-height list-style list-style-* margin margin-*
max-height max-width min-height min-width mso-* opacity outline outline-* overflow overflow-* padding padding-*
table-layout text-* unicode-bidi vertical-align visibility white-space width word-break word-spacing word-wrap`,
    ),
    urls: { img: { schemes: words('http https cid data') }, '[background]': { schemes: words('http https cid') } },
  });
});

const SVG_TAGS = `svg circle clipPath defs desc ellipse feBlend feColorMatrix feComponentTransfer feComposite
feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
feGaussianBlur feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
filter g image line linearGradient marker mask path pattern polygon polyline radialGradient rect stop switch symbol text
textPath title tspan use`;

const SVG_PROPERTIES = `alignment-baseline baseline-shift clip-path clip-rule color color-interpolation
color-interpolation-filters direction display dominant-baseline fill fill-opacity fill-rule filter flood-color
flood-opacity font-family font-size font-stretch font-style font-variant font-weight image-rendering letter-spacing
lighting-color marker-end marker-mid marker-start mask mask-type opacity paint-order shape-rendering stop-color
stop-opacity stroke stroke-* text-anchor text-decoration text-rendering vector-effect vertical-align visibility
word-spacing writing-mode`;

const SVG_ATTRIBUTES = `amplitude aria-hidden aria-label aria-labelledby azimuth baseFrequency bias clipPathUnits cx cy
d diffuseConstant divisor dx dy edgeMode elevation exponent filterUnits focusable fr fx fy gradientTransform
gradientUnits height href id in in2 intercept k1 k2 k3 k4 kernelMatrix kernelUnitLength lengthAdjust limitingConeAngle
markerHeight markerUnits markerWidth maskContentUnits maskUnits method mode numOctaves offset operator order orient
pathLength patternContentUnits patternTransform patternUnits points pointsAtX pointsAtY pointsAtZ preserveAlpha
preserveAspectRatio primitiveUnits r radius refX refY result role rotate rx ry scale seed side slope spacing
specularConstant specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage
tableValues targetX targetY textLength transform transform-origin type values version viewBox width x x1 x2
xChannelSelector xlink:href xml:lang xml:space xmlns xmlns:xlink y y1 y2 yChannelSelector z`;

const MATH_TAGS = `math annotation menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom
mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`;

const MATH_ATTRIBUTES = `accent accentunder alttext close columnalign columnlines columnspacing columnspan depth display
displaystyle encoding fence form height largeop linethickness lspace mathbackground mathcolor mathsize mathvariant
maxsize minsize movablelimits notation open rowalign rowlines rowspacing rowspan rspace scriptlevel separator separators
stretchy symmetric voffset width xmlns`;

/** The default policy, with static SVG and MathML: no script, animation, style sheet or `foreignObject`. */
export const svgMathPolicy: Policy = /* @__PURE__ */ preset(() =>
  besidesDefault({
    tags: [...words(SVG_TAGS).map((tag) => `svg|${tag}`), ...words(MATH_TAGS).map((tag) => `math|${tag}`)],
    dropTags: ['svg|metadata', 'math|annotation-xml'],
    attributes: { 'svg|*': words(`${SVG_ATTRIBUTES} ${SVG_PROPERTIES}`), 'math|*': words(MATH_ATTRIBUTES) },
    styles: { 'svg|*': words(SVG_PROPERTIES) },
    urls: { image: { schemes: words('http https data') } },
    idPrefix: 'user-content-',
  }),
);

/** All that CommonMark and GitHub's extensions produce: code languages, column alignment and task lists too. */
export const markdownPolicy: Policy = /* @__PURE__ */ preset(() =>
  besidesDefault({
    tags: ['input'],
    attributes: { input: ['checked'], td: ['align'], th: ['align'] },
    classes: { code: ['language-*'] },
    styles: { td: ['text-align'], th: ['text-align'] },
    forcedAttributes: { input: { disabled: '', type: 'checkbox' } },
    urls: {
      a: { schemes: words('http https mailto tel ftp irc ircs xmpp') },
      img: { schemes: words('http https data') },
    },
  }),
);

/** The presets by the names that JSON policies and the command line use. */
export const presets: Readonly<Record<'default' | 'document' | 'inline' | 'email' | 'svg-math' | 'markdown', Policy>> =
  /* @__PURE__ */ Object.freeze({
    default: defaultPolicy,
    document: documentPolicy,
    inline: inlinePolicy,
    email: emailPolicy,
    'svg-math': svgMathPolicy,
    markdown: markdownPolicy,
  });
