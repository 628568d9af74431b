import { checkOptions, type OptionRule, type OptionRules } from '../options.ts';
import { assertNode } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { writeTree } from './html-tree.ts';
import { prettyLayout } from './pretty.ts';

/** How `toHtml` writes. */
export interface HtmlOptions {
  /** Write only what is inside the node, as `innerHTML` does. */
  readonly inner?: boolean;
  /** Put blocks on lines of their own and indent them, wherever that does not show on the page. */
  readonly pretty?: boolean;
  /** With `pretty`, the level of indentation to start at. The default is 0. */
  readonly indent?: number;
  /** With `pretty`, the number of spaces to a level. The default is 2. */
  readonly indentSize?: number;
}

const SMALL_COUNT: OptionRule = {
  expected: 'a whole number from 0 to 100',
  accepts: (value) => typeof value === 'number' && /^(?:\d\d?|100)$/.test(`${value}`),
};

const HTML_OPTION_RULES: OptionRules<HtmlOptions> = {
  inner: 'boolean',
  pretty: 'boolean',
  indent: SMALL_COUNT,
  indentSize: SMALL_COUNT,
};

/** Writes a node and all below it as HTML, the way a browser does. No data in the tree can turn into markup. */
export function toHtml(node: Node, options?: HtmlOptions): string {
  assertNode('toHtml', node);
  checkOptions('toHtml', options, HTML_OPTION_RULES);
  const { inner = false, pretty, indent = 0, indentSize = 2 } = options ?? {};
  return writeTree(node, inner, pretty ? prettyLayout(node, inner, indent, indentSize) : undefined);
}
