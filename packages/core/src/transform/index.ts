export type { DelinkifyOptions } from './links/delinkify.ts';
export { delinkify, linkify } from './links/html.ts';
export type { LinkifyOptions } from './links/options.ts';
export { applyTransforms, type Transform } from './run.ts';
