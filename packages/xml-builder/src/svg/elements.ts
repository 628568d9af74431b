import { SVG_NAMESPACE } from '@coppice/core';
import type { AttributePairs } from '../attributes.ts';
import { type TagFunction, tagFunction } from '../element.ts';
import type { SvgElements } from './types.ts';

/** The constructor of an `<svg>` root, with one for every SVG element as its properties. */
export type Svg = TagFunction<SvgElements['svg'] | AttributePairs> & {
  readonly [Name in keyof SvgElements]: TagFunction<SvgElements[Name] | AttributePairs>;
};

// https://www.w3.org/TR/SVG2/eltindex.html
const NAMES =
  'a animate animateMotion animateTransform circle clipPath defs desc discard ellipse feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g image line linearGradient marker mask metadata mpath path pattern polygon polyline radialGradient rect script set stop style svg switch symbol text textPath title tspan use view';

function createSvg(): Svg {
  const constructors = NAMES.split(' ').map((name) => [name, tagFunction(SVG_NAMESPACE, name)]);
  return Object.assign(tagFunction(SVG_NAMESPACE, 'svg'), Object.fromEntries(constructors));
}

/** Builds SVG: `svg({ viewBox: [0, 0, 10, 10] }, svg.circle({ cx: 5, cy: 5, r: 4 }))`. */
export const svg: Svg = /* @__PURE__ */ createSvg();
