import { wordSet } from '../../standard/ascii.ts';
import { invertedTable, table } from './table.ts';

/**
 * Where each element of today's HTML may stand: wherever phrasing content may, wherever flow content may, or only
 * where a content model names it. https://html.spec.whatwg.org/multipage/dom.html#kinds-of-content
 */
export const ELEMENT_CATEGORIES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  phrasing: `a abbr area audio b bdi bdo br button canvas cite code data datalist del dfn em embed i iframe img input
    ins kbd label link map mark meta meter noscript object output picture progress q ruby s samp script select
    selectedcontent slot small span strong sub sup template textarea time u var video wbr`,
  flow: `address article aside blockquote details dialog div dl fieldset figure footer form h1 h2 h3 h4 h5 h6 header
    hgroup hr main menu nav ol p pre search section table ul`,
  named: `base body caption col colgroup dd dt figcaption head html legend li optgroup option rb rp rt rtc source
    style summary tbody td tfoot th thead title tr track`,
});

/**
 * The children of each element, as a regular expression over element names and the kinds `#text`, `#phrasing`,
 * `#flow`, `#heading`, `#any` and `#transparent` (whatever the parent allows). After a leading `~`, `script` and
 * `template` may stand anywhere. A name with a colon is a variant that rules/content.ts chooses.
 */
export const CONTENT_MODELS: Readonly<Record<string, string>> = {
  'area base br col embed hr iframe img input link meta selectedcontent source template track wbr colgroup:span': '',
  'rp script style textarea time:text title option:labelled': '#text*',
  [`abbr b bdi bdo button cite code data dfn em h1 h2 h3 h4 h5 h6 i kbd label mark meter output p pre progress q rb rt
    s samp small span strong sub sup time u var`]: '#phrasing*',
  [`address article aside blockquote body caption dd dialog div dt figcaption footer form header li main nav search
    section td th`]: '#flow*',
  'a canvas del ins map noscript object slot custom:element': '#transparent*',
  'unknown:element': '#any*',
  html: 'head (body | frameset)',
  head: '~ (base | link | meta | noscript | style | title)*',
  'noscript:head': '(link | meta | style)*',
  hgroup: '~ p* (h1 | h2 | h3 | h4 | h5 | h6) p*',
  'menu ol ul': '~ li*',
  dl: '~ (dt+ dd+)* | div+',
  'div:dl': '~ dt+ dd+',
  figure: 'figcaption #flow* | #flow* figcaption?',
  ruby: '((#phrasing | rb)* ((rt | rtc)+ | rp ((rt | rtc) rp)+))+',
  rtc: '(#phrasing | rt | rp)*',
  picture: '~ source* img',
  'audio video': 'source* track* #transparent*',
  'audio:src video:src': 'track* #transparent*',
  table: '~ caption? colgroup* thead? (tbody* | tr+) tfoot?',
  colgroup: '(col | template)*',
  'tbody tfoot thead': '~ tr*',
  tr: '~ (td | th)*',
  select: '~ button? (option | optgroup | hr | div | noscript)*',
  'div:select noscript:select': '~ (option | optgroup | hr | div | noscript)*',
  optgroup: '~ legend? (option | div | noscript)*',
  'div:optgroup noscript:optgroup': '~ (option | div | noscript)*',
  'option div:option': '(#phrasing | div)*',
  datalist: '(#phrasing | option)*',
  fieldset: 'legend? #flow*',
  details: 'summary #flow*',
  'legend summary': '(#phrasing | #heading)*',
};

/**
 * For each element, the ancestors that it must not have. `#interactive` is interactive content, and `#tabindex`
 * any element with that attribute.
 */
export const FORBIDDEN_ANCESTORS: ReadonlyMap<string, ReadonlySet<string>> = /* @__PURE__ */ table(
  {
    '#interactive #tabindex': 'a button option',
    a: 'a',
    address: 'address',
    'article aside nav section h1 h2 h3 h4 h5 h6 hgroup': 'address dt th',
    'header footer': 'address dt footer header th',
    main: `a address article aside audio blockquote button canvas caption dd del details dialog dt fieldset figure footer
      header ins li main map nav noscript object search section slot td th video`,
    'audio video': 'audio video',
    'datalist object': 'option',
    dfn: 'dfn',
    form: 'form',
    label: 'label',
    meter: 'meter',
    noscript: 'noscript',
    progress: 'progress',
    table: 'caption',
  },
  wordSet,
);

/**
 * Interactive content, each with the attribute that makes it so, if it needs one.
 * https://html.spec.whatwg.org/multipage/dom.html#interactive-content
 */
export const INTERACTIVE_ELEMENTS: ReadonlyMap<string, readonly string[]> = /* @__PURE__ */ table({
  'button details embed iframe input label select textarea': [],
  a: ['href'],
  'audio video': ['controls'],
  img: ['usemap', 'controls'],
});

/** The elements of SVG 1.1 and 2, with those of filters, masking and animation. */
export const SVG_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `a altGlyph altGlyphDef altGlyphItem animate animateColor animateMotion animateTransform circle clipPath
  color-profile cursor defs desc discard ellipse feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix
  feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile
  feTurbulence filter font font-face font-face-format font-face-name font-face-src font-face-uri foreignObject g glyph
  glyphRef hkern image line linearGradient marker mask metadata missing-glyph mpath path pattern polygon polyline
  radialGradient rect script set stop style svg switch symbol text textPath title tref tspan use view vkern`,
);

/** The elements of MathML 3: presentation markup first, then content markup. */
export const MATHML_ELEMENTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `a annotation annotation-xml maction maligngroup malignmark math menclose merror mfenced mfrac mglyph mi mlabeledtr
  mlongdiv mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mscarries mscarry msgroup msline mspace
  msqrt msrow mstack mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics
  abs and apply approx arccos arccosh arccot arccoth arccsc arccsch arcsec arcsech arcsin arcsinh arctan arctanh arg
  bind bvar card cartesianproduct cbytes ceiling cerror ci cn codomain complexes compose condition conjugate cos cosh
  cot coth cs csc csch csymbol curl declare degree determinant diff divergence divide domain domainofapplication
  emptyset eq equivalent eulergamma exists exp exponentiale factorial factorof false floor fn forall gcd geq grad gt
  ident image imaginary imaginaryi implies in infinity int integers intersect interval inverse lambda laplacian lcm leq
  limit list ln log logbase lowlimit lt matrix matrixrow max mean median min minus mode moment momentabout
  naturalnumbers neq not notanumber notin notprsubset notsubset or otherwise outerproduct partialdiff pi piece
  piecewise plus power primes product prsubset quotient rationals real reals reln rem root scalarproduct sdev sec sech
  selector sep set setdiff share sin sinh subset sum tan tanh tendsto times transpose true union uplimit variance
  vector vectorproduct xor`,
);

/** How many child elements the MathML layouts with a fixed number take. */
export const MATHML_ARITY: ReadonlyMap<string, number> = /* @__PURE__ */ table({
  'mfrac mover mroot msub msup munder': 2,
  'msubsup munderover': 3,
});
