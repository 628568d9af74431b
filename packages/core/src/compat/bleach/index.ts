export { delinkify } from '../../transform/links/html.ts';
export { Cleaner, clean, sanitizeFilter } from './clean.ts';
export { type BleachLinkifyOptions, type LinkCallback, linkify } from './linkify.ts';
export {
  ALLOWED_ATTRIBUTES,
  ALLOWED_PROTOCOLS,
  ALLOWED_TAGS,
  type AttributeFilter,
  type CleanOptions,
} from './options.ts';
