export {
  createCDATASection as newCData,
  createComment as newComment,
  createEntityReference as newEntity,
  createTextNode as newText,
  parseXml,
  toXml,
  type XmlOptions,
} from '@coppice/core';
export type { Attributes, AttributeValue } from './attributes.ts';
export { toDom } from './dom.ts';
export { type Child, el, type TagFunction, tags } from './element.ts';
export { createElement } from './jsx.ts';
export { svg } from './svg/elements.ts';
export { toDataUrl, toSvgFile } from './svg/output.ts';
export { type ArcOptions, type PathData, pathData } from './svg/path-data.ts';
export { href, url } from './svg/references.ts';
export type { SvgElements } from './svg/types.ts';
export {
  cm,
  em,
  inches,
  matrix,
  mm,
  type Point,
  percent,
  points,
  pt,
  px,
  rotate,
  scale,
  skewX,
  skewY,
  translate,
  viewBox,
} from './svg/values.ts';
export {
  attr,
  child,
  clientData,
  deleteChild,
  escape,
  findAll,
  innerText,
  insert,
  newElement,
  newVerbatimText,
  newXmlTree,
  setClientData,
  toXmlAttributes,
  type XmlAttributes,
  xmlHeader,
} from './xmltree.ts';
