import { CoppiceError } from '../../errors.ts';
import { describeValue, type OptionRules } from '../../options.ts';
import { parseTree } from '../../parser/parse-tree.ts';
import { toHtml } from '../../serialize/html.ts';
import type { ChildNode, Element } from '../../tree/types.ts';
import { compileHostPattern } from '../../url/host-pattern.ts';
import { readUrl, urlHost } from '../../url/read.ts';
import { checkStepOptions, SELECTOR, STRING_LIST } from '../arguments.ts';
import type { Transform } from '../run.ts';
import { type ScopeOptions, toScope } from '../scope.ts';
import { joinTexts, nodesBelow, unwrapNode } from '../walk.ts';
import { hrefName } from './elements.ts';

/** Which links `delinkify` leaves. */
export interface DelinkifyOptions extends ScopeOptions {
  /** Links to these hosts. `*` is one label anywhere, and a leading `**` any number; at the start, both may be none. */
  allowDomains?: readonly string[];
  /** Links that stay on the site: `page`, `/page`, `?page` and `#part`. */
  allowRelative?: boolean;
}

/** The rules for `DelinkifyOptions`. */
export const DELINKIFY_RULES: OptionRules<DelinkifyOptions> = {
  allowDomains: STRING_LIST,
  allowRelative: 'boolean',
  within: SELECTOR,
  skipTags: STRING_LIST,
};

function compileDomain(pattern: string): RegExp {
  const compiled = compileHostPattern(pattern);
  if (compiled !== null) return compiled;
  const rule = 'Give a host without scheme, port or path, in which * is a whole label and ** only the first';
  throw new CoppiceError(
    'invalid-option',
    `delinkify: ${describeValue(pattern)} in "allowDomains" is not valid. ${rule}.`,
  );
}

/** Makes the delinkify step from options whose types are already checked. */
export function createDelinkify(options: DelinkifyOptions): Transform {
  const { allowDomains = [], allowRelative = false } = options;
  const domains = allowDomains.map(compileDomain);
  const scope = toScope('delinkify', options);
  const isAllowed = (url: string): boolean => {
    const { kind, scheme } = readUrl(url);
    if (kind === 'relative' || kind === 'fragment') return allowRelative;
    // `javascript://example.com/` names a host too, but does not lead there.
    const host = /^(?:https?|ftp)?$/.test(scheme) && urlHost(url);
    return host ? domains.some((domain) => domain.test(host)) : false;
  };
  const unwrapLinks = (nodes: readonly ChildNode[]): boolean => {
    const refused = nodes.filter((node) => {
      const href = hrefName(node);
      return href !== null && !isAllowed((node as Element).getAttribute(href) as string);
    });
    for (const link of refused) unwrapNode(link);
    return refused.length > 0;
  };
  return (root) => {
    const nodes = nodesBelow(root, scope);
    if (unwrapLinks(nodes)) joinTexts(root);
    // With scripting, the parser keeps what a `noscript` holds as text. Crawlers see the links in it all the same.
    for (const node of nodes) {
      if (node.kind !== 'text' || node.parent?.kind !== 'element' || !node.parent.rare?.rawText) continue;
      const content = parseTree('delinkify', node.data, { context: 'template', scripting: false });
      if (unwrapLinks(nodesBelow(content, { skips: scope.skips }))) node.data = toHtml(content);
    }
  };
}

/** Unwraps links, except those that the options allow. */
export function delinkifyStep(options: DelinkifyOptions = {}): Transform {
  checkStepOptions('delinkify', options, DELINKIFY_RULES);
  return createDelinkify(options);
}
