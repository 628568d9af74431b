import type { Input } from '../input.ts';
import { checkOptions, type OptionRules } from '../options.ts';
import type { Document, DocumentFragment } from '../tree/types.ts';
import { CONTEXT_RULE, type FragmentContext } from './fragment.ts';
import { PARSE_OPTION_RULES, type ParseOptions } from './options.ts';
import { parseTree } from './parse-tree.ts';

/** How a fragment is parsed. */
export interface FragmentOptions extends ParseOptions {
  /** The element that the markup is read inside of. Default: `template`, which takes any content. */
  context?: FragmentContext;
}

/** The rules for `FragmentOptions`. */
export const FRAGMENT_OPTION_RULES: OptionRules<FragmentOptions> = /* @__PURE__ */ Object.assign(
  { context: CONTEXT_RULE },
  PARSE_OPTION_RULES,
);

/** Parses a document exactly as a browser does. The result is not sanitized. */
export function parse(input: Input, options?: ParseOptions): Document {
  checkOptions('parse', options, PARSE_OPTION_RULES);
  return parseTree('parse', input, options ?? {}) as Document;
}

/** Parses markup as a browser does for `innerHTML`. The result is not sanitized. */
export function parseFragment(input: Input, options?: FragmentOptions): DocumentFragment {
  checkOptions('parseFragment', options, FRAGMENT_OPTION_RULES);
  return parseTree('parseFragment', input, { ...options, context: options?.context ?? 'template' }) as DocumentFragment;
}
