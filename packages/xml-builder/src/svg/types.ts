// The attributes of SVG 2, for completion and type checks. https://www.w3.org/TR/SVG2/attindex.html

import type { AttributeValue, Skipped } from '../attributes.ts';
import type { PathData } from './path-data.ts';

/** A number, or text such as `50%`. */
type Scalar = number | string;
type List = Scalar | readonly (Scalar | Skipped)[];
/** Keywords to complete, where other text is allowed too. */
type Hint<Keyword extends string> = Keyword | (string & {});

type Having<Name extends string, Value = Scalar> = { readonly [Key in Name]?: Value | Skipped };
type Choice<Name extends string, Keyword extends string> = Having<Name, Keyword>;
type Property<Name extends string, Keyword extends string> = Having<Name, Keyword | 'inherit'>;

type Core = Having<'id' | 'lang' | 'role' | 'style' | 'xmlns' | 'requiredExtensions' | 'systemLanguage', string> &
  Having<'class', List> &
  Having<'tabindex'> &
  Having<'autofocus' | 'focusable', string | true> & {
    readonly [name: `data-${string}` | `aria-${string}` | `on${string}` | `${string}:${string}`]: AttributeValue;
  };

type Presentation = Having<'fill' | 'stroke', Hint<'none' | 'currentColor' | 'context-fill' | 'context-stroke'>> &
  Having<'color' | 'flood-color' | 'lighting-color' | 'stop-color' | 'cursor' | 'font-family', string> &
  Having<'clip-path' | 'filter' | 'mask' | `marker-${'start' | 'mid' | 'end'}`, Hint<'none'>> &
  Having<'opacity' | `${'fill' | 'flood' | 'stop' | 'stroke'}-opacity`> &
  Having<`stroke-${'width' | 'dashoffset' | 'miterlimit'}` | `${'letter' | 'word'}-spacing` | 'baseline-shift'> &
  Having<`font-${'size' | 'size-adjust' | 'stretch' | 'variant'}`> &
  Having<'font-weight', number | Hint<'normal' | 'bold'>> &
  Having<'font-style', Hint<'normal' | 'italic' | 'oblique'>> &
  Having<'stroke-dasharray' | 'transform' | 'transform-origin' | 'paint-order', List> &
  Having<'display', Hint<'none' | 'inline'>> &
  Having<'pointer-events', Hint<'none' | 'all' | 'fill' | 'stroke' | 'visible' | 'painted' | 'bounding-box'>> &
  Having<'text-decoration', Hint<'none' | 'underline' | 'overline' | 'line-through'>> &
  Having<'image-rendering' | 'text-overflow' | 'unicode-bidi' | 'white-space' | 'writing-mode', string> &
  Having<
    'alignment-baseline' | 'dominant-baseline',
    Hint<'auto' | 'alphabetic' | 'central' | 'hanging' | 'ideographic' | 'mathematical' | 'middle'>
  > &
  Property<'clip-rule' | 'fill-rule', 'nonzero' | 'evenodd'> &
  Property<'color-interpolation' | 'color-interpolation-filters', 'auto' | 'sRGB' | 'linearRGB'> &
  Property<'direction', 'ltr' | 'rtl'> &
  Property<'mask-type', 'luminance' | 'alpha'> &
  Property<'overflow', 'visible' | 'hidden' | 'scroll' | 'auto'> &
  Property<'shape-rendering', 'auto' | 'optimizeSpeed' | 'crispEdges' | 'geometricPrecision'> &
  Property<'stroke-linecap', 'butt' | 'round' | 'square'> &
  Property<'stroke-linejoin', 'miter' | 'miter-clip' | 'round' | 'bevel' | 'arcs'> &
  Property<'text-anchor', 'start' | 'middle' | 'end'> &
  Property<'text-rendering', 'auto' | 'optimizeSpeed' | 'optimizeLegibility' | 'geometricPrecision'> &
  Property<'vector-effect', 'none' | 'non-scaling-stroke' | 'non-scaling-size' | 'non-rotation' | 'fixed-position'> &
  Property<'visibility', 'visible' | 'hidden' | 'collapse'>;

type Styled = Core & Presentation;
type Box = Having<'x' | 'y' | 'width' | 'height'>;
type Link = Having<'href', string>;
type Units<Name extends string> = Choice<`${Name}Units`, 'userSpaceOnUse' | 'objectBoundingBox'>;
type Fitted = Having<'preserveAspectRatio', Hint<'none' | 'xMidYMid meet' | 'xMidYMid slice' | 'xMinYMin meet'>>;
type Viewport = Fitted & Having<'viewBox', string | readonly number[]>;
type CrossOrigin = Choice<'crossorigin', '' | 'anonymous' | 'use-credentials'>;
type Shape = Styled & Having<'pathLength'>;
type Polygon = Shape & Having<'points', string | readonly (number | readonly number[])[]>;
type TextFit = Styled & Having<'textLength'> & Choice<'lengthAdjust', 'spacing' | 'spacingAndGlyphs'>;
type TextRun = TextFit & Having<'x' | 'y' | 'dx' | 'dy' | 'rotate', List>;

type Gradient = Styled &
  Link &
  Units<'gradient'> &
  Having<'gradientTransform', List> &
  Choice<'spreadMethod', 'pad' | 'reflect' | 'repeat'>;

type Timed = Core &
  Link &
  Having<'begin' | 'dur' | 'end' | 'min' | 'max' | 'repeatCount' | 'repeatDur' | 'to'> &
  Choice<'restart', 'always' | 'whenNotActive' | 'never'> &
  Choice<'fill', 'freeze' | 'remove'>;
type Animation = Timed &
  Having<'from' | 'by'> &
  Having<'values' | 'keyTimes' | 'keySplines', string> &
  Choice<'calcMode', 'discrete' | 'linear' | 'paced' | 'spline'> &
  Choice<'additive', 'replace' | 'sum'> &
  Choice<'accumulate', 'none' | 'sum'>;
type Animated = Having<'attributeName', string>;

type Primitive = Styled & Box & Having<'result', string>;
type Input<Name extends string> = Having<Name, Hint<'SourceGraphic' | 'SourceAlpha' | 'FillPaint' | 'StrokePaint'>>;
type Unary = Primitive & Input<'in'>;
type Binary = Primitive & Input<'in' | 'in2'>;
type EdgeMode = Choice<'edgeMode', 'duplicate' | 'wrap' | 'none'>;
type Lighting = Unary & Having<'surfaceScale'> & Having<'kernelUnitLength', List>;
type TransferFunction = Core &
  Choice<'type', 'identity' | 'table' | 'discrete' | 'linear' | 'gamma'> &
  Having<'tableValues', List> &
  Having<'slope' | 'intercept' | 'amplitude' | 'exponent' | 'offset'>;

/** The attributes of each SVG element. */
export interface SvgElements {
  a: Styled & Link & Having<'target' | 'download' | 'ping' | 'rel' | 'hreflang' | 'type' | 'referrerpolicy', string>;
  animate: Animation & Animated;
  animateMotion: Animation & Having<'path', string | PathData> & Having<'keyPoints' | 'rotate' | 'origin'>;
  animateTransform: Animation & Animated & Choice<'type', 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY'>;
  circle: Shape & Having<'cx' | 'cy' | 'r'>;
  clipPath: Styled & Units<'clipPath'>;
  defs: Styled;
  desc: Core;
  discard: Core & Link & Having<'begin'>;
  ellipse: Shape & Having<'cx' | 'cy' | 'rx' | 'ry'>;
  feBlend: Binary & Having<'mode', Hint<'normal' | 'multiply' | 'screen' | 'darken' | 'lighten' | 'overlay'>>;
  feColorMatrix: Unary &
    Choice<'type', 'matrix' | 'saturate' | 'hueRotate' | 'luminanceToAlpha'> &
    Having<'values', List>;
  feComponentTransfer: Unary;
  feComposite: Binary &
    Choice<'operator', 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' | 'arithmetic'> &
    Having<'k1' | 'k2' | 'k3' | 'k4'>;
  feConvolveMatrix: Unary &
    EdgeMode &
    Having<'order' | 'kernelMatrix' | 'kernelUnitLength', List> &
    Having<'divisor' | 'bias' | 'targetX' | 'targetY'> &
    Having<'preserveAlpha', true | 'true' | 'false'>;
  feDiffuseLighting: Lighting & Having<'diffuseConstant'>;
  feDisplacementMap: Binary & Having<'scale'> & Choice<`${'x' | 'y'}ChannelSelector`, 'R' | 'G' | 'B' | 'A'>;
  feDistantLight: Core & Having<'azimuth' | 'elevation'>;
  feDropShadow: Unary & Having<'dx' | 'dy'> & Having<'stdDeviation', List>;
  feFlood: Primitive;
  feFuncA: TransferFunction;
  feFuncB: TransferFunction;
  feFuncG: TransferFunction;
  feFuncR: TransferFunction;
  feGaussianBlur: Unary & EdgeMode & Having<'stdDeviation', List>;
  feImage: Primitive & Link & Fitted & CrossOrigin;
  feMerge: Primitive;
  feMergeNode: Core & Input<'in'>;
  feMorphology: Unary & Choice<'operator', 'erode' | 'dilate'> & Having<'radius', List>;
  feOffset: Unary & Having<'dx' | 'dy'>;
  fePointLight: Core & Having<'x' | 'y' | 'z'>;
  feSpecularLighting: Lighting & Having<'specularConstant' | 'specularExponent'>;
  feSpotLight: Core & Having<'x' | 'y' | 'z' | `pointsAt${'X' | 'Y' | 'Z'}` | 'specularExponent' | 'limitingConeAngle'>;
  feTile: Unary;
  feTurbulence: Primitive &
    Having<'baseFrequency', List> &
    Having<'numOctaves' | 'seed'> &
    Choice<'stitchTiles', 'stitch' | 'noStitch'> &
    Choice<'type', 'fractalNoise' | 'turbulence'>;
  filter: Styled & Box & Units<'filter' | 'primitive'>;
  foreignObject: Styled & Box;
  g: Styled;
  image: Styled & Box & Link & Fitted & CrossOrigin;
  line: Shape & Having<'x1' | 'y1' | 'x2' | 'y2'>;
  linearGradient: Gradient & Having<'x1' | 'y1' | 'x2' | 'y2'>;
  marker: Styled &
    Viewport &
    Having<'refX' | 'refY' | 'markerWidth' | 'markerHeight'> &
    Choice<'markerUnits', 'strokeWidth' | 'userSpaceOnUse'> &
    Having<'orient', number | Hint<'auto' | 'auto-start-reverse'>>;
  mask: Styled & Box & Units<'mask' | 'maskContent'>;
  metadata: Core;
  mpath: Core & Link;
  path: Shape & Having<'d', List | PathData>;
  pattern: Styled & Box & Link & Viewport & Units<'pattern' | 'patternContent'> & Having<'patternTransform', List>;
  polygon: Polygon;
  polyline: Polygon;
  radialGradient: Gradient & Having<'cx' | 'cy' | 'r' | 'fx' | 'fy' | 'fr'>;
  rect: Shape & Box & Having<'rx' | 'ry'>;
  script: Core & Link & CrossOrigin & Having<'type', string>;
  set: Timed & Animated;
  stop: Styled & Having<'offset'>;
  style: Core & Having<'type' | 'media' | 'title', string>;
  svg: Styled & Box & Viewport & Having<'version' | 'baseProfile'>;
  switch: Styled;
  symbol: Styled & Box & Viewport & Having<'refX' | 'refY'>;
  text: TextRun;
  textPath: TextFit &
    Link &
    Having<'path', string | PathData> &
    Having<'startOffset'> &
    Choice<'method', 'align' | 'stretch'> &
    Choice<'spacing', 'auto' | 'exact'> &
    Choice<'side', 'left' | 'right'>;
  title: Core;
  tspan: TextRun;
  use: Styled & Box & Link;
  view: Core & Viewport;
}
