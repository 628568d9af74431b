export { delinkifyStep as delinkify } from '../links/delinkify.ts';
export { linkifyStep as linkify } from '../links/linkify.ts';
export type { ScopeOptions } from '../scope.ts';
export { dropAttributes, editAttributes, mergeAttributes, setAttributes } from './attributes.ts';
export { type Decision, decide, drop, edit, empty, escapeTags as escape, unwrap } from './structure.ts';
export { collapseWhitespace, dropComments, pruneEmpty } from './tidy.ts';
