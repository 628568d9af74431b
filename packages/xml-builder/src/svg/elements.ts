import { SVG_NAMESPACE } from '@coppice/core';
import type { AttributePairs } from '../attributes.ts';
import { type TagFunction, tagFunction, withTagFunctions } from '../element.ts';
import type { SvgElements } from './types.ts';

/** The constructor of an `<svg>` root, with one for every SVG element as its properties. */
export type Svg = TagFunction<SvgElements['svg'] | AttributePairs> & {
  readonly [Name in keyof SvgElements]: TagFunction<SvgElements[Name] | AttributePairs>;
};

/** Builds SVG: `svg({ viewBox: [0, 0, 10, 10] }, svg.circle({ cx: 5, cy: 5, r: 4 }))`. */
export const svg = /* @__PURE__ */ withTagFunctions(
  SVG_NAMESPACE,
  /* @__PURE__ */ tagFunction(SVG_NAMESPACE, 'svg'),
) as Svg;
