import { checkOptions } from '../../options.ts';
import { type Limits, READ_OPTION_RULES } from '../../parser/options.ts';
import { toHtml } from '../../serialize/html.ts';
import { expectString } from '../../tree/nodes.ts';
import type { Transform } from '../run.ts';
import { createDelinkify, DELINKIFY_RULES, type DelinkifyOptions } from './delinkify.ts';
import { createLinkify, type LinkHook } from './linkify.ts';
import { LINKIFY_RULES, type LinkifyOptions, toFindSettings } from './options.ts';
import { escapeUrlAmpersands, parseWhole } from './source.ts';

/** What the functions that read HTML take beyond the options of their steps. */
export interface WithLimits {
  /** The parser's limits. */
  limits?: Limits;
}

function rewrite(caller: string, html: string, step: Transform, limits: Limits | undefined): string {
  const byteOrderMark = html.startsWith('\ufeff') ? '\ufeff' : '';
  const root = parseWhole(caller, html.slice(byteOrderMark.length), limits);
  step(root);
  return byteOrderMark + toHtml(root);
}

/** `linkify` for options that are already checked. */
export function linkifyHtml(html: string, options: LinkifyOptions & WithLimits, hook?: LinkHook): string {
  const source = escapeUrlAmpersands(expectString('linkify', html), toFindSettings(options), options.limits);
  return rewrite('linkify', source, createLinkify(options, hook), options.limits);
}

/** Turns the URLs in the text of a fragment or a document into links. It does not sanitize. */
export function linkify(html: string, options: LinkifyOptions & WithLimits = {}): string {
  checkOptions('linkify', options, { ...LINKIFY_RULES, limits: READ_OPTION_RULES.limits });
  return linkifyHtml(html, options);
}

/** Unwraps the links of a fragment or a document, except those that the options allow. It does not sanitize. */
export function delinkify(html: string, options: DelinkifyOptions & WithLimits = {}): string {
  checkOptions('delinkify', options, { ...DELINKIFY_RULES, limits: READ_OPTION_RULES.limits });
  const source = escapeUrlAmpersands(expectString('delinkify', html), toFindSettings({}), options.limits);
  return rewrite('delinkify', source, createDelinkify(options), options.limits);
}
