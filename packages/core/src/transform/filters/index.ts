export { collapseWhitespace } from './collapse-whitespace.ts';
export { injectMetaCharset, type MetaCharsetOptions } from './inject-meta-charset.ts';
export { type LintOptions, lint } from './lint.ts';
export { omitOptionalTags } from './omit-optional-tags.ts';
export { sortAttributes } from './sort-attributes.ts';
