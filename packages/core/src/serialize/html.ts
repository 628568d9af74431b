import { checkOptions, type OptionRules } from '../options.ts';
import { assertNode } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { writeTree } from './html-tree.ts';

/** How `toHtml` writes. */
export interface HtmlOptions {
  /** Write only what is inside the node, as `innerHTML` does. */
  inner?: boolean;
}

const HTML_OPTION_RULES: OptionRules<HtmlOptions> = { inner: 'boolean' };

/** Writes a node and all below it as HTML, the way a browser does. No data in the tree can turn into markup. */
export function toHtml(node: Node, options?: HtmlOptions): string {
  assertNode('toHtml', node);
  checkOptions('toHtml', options, HTML_OPTION_RULES);
  return writeTree(node, options?.inner === true);
}
