import { checkOptions, invalidArgument, isRecord, type OptionRules } from '../options.ts';
import { createMatcher, toSelector } from '../select/query.ts';
import { assertNode } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';
import { type ConverterSettings, convert } from './converter.ts';

/** Gives the Markdown of an element. `content` is the Markdown of its children. The result is used as it stands. */
export type MarkdownRule = (content: string, element: Element) => string;

/** The options of `toMarkdown`. */
export interface MarkdownOptions {
  /** Conversions by selector, in place of the built-in ones. The first that matches an element is used. */
  rules?: Readonly<Record<string, MarkdownRule>>;
  /** Keeps `script`, `style` and `textarea` as raw HTML. */
  htmlPassthrough?: boolean;
  /** Keeps what is hidden by the `hidden` attribute, a `style` attribute or a closed `dialog`. */
  includeHidden?: boolean;
  /** Escapes web and mail addresses in text, of which GitHub's flavour would make links. True by default. */
  escapeUrls?: boolean;
}

const MARKDOWN_OPTION_RULES: OptionRules<MarkdownOptions> = {
  rules: {
    expected: 'a plain object of selectors and functions',
    accepts: (rules) =>
      isRecord(rules) &&
      !(Symbol.iterator in rules) &&
      Object.values(rules).every((rule) => typeof rule === 'function'),
  },
  htmlPassthrough: 'boolean',
  includeHidden: 'boolean',
  escapeUrls: 'boolean',
};

function compileRules(rules: Readonly<Record<string, MarkdownRule>>, root: Node): ConverterSettings['ruleFor'] {
  const compiled = Object.entries(rules).map(([selector, rule]) => {
    return { selector, rule, matches: createMatcher(toSelector('toMarkdown', selector), root) };
  });
  if (compiled.length === 0) return () => undefined;
  return (element) => {
    const found = compiled.find(({ matches }) => matches(element));
    if (found === undefined) return undefined;
    return (content) => {
      const markdown = found.rule(content, element);
      if (typeof markdown === 'string') return markdown;
      throw invalidArgument('toMarkdown', `a string from the rule for "${found.selector}"`, markdown);
    };
  };
}

/** Writes a node and all below it as GitHub-flavoured Markdown, without a final line break. */
export function toMarkdown(node: Node, options: MarkdownOptions = {}): string {
  assertNode('toMarkdown', node);
  checkOptions('toMarkdown', options, MARKDOWN_OPTION_RULES);
  const { rules = {}, htmlPassthrough = false, includeHidden = false, escapeUrls = true } = options;
  return convert(node, { htmlPassthrough, includeHidden, escapeUrls, ruleFor: compileRules(rules, node) });
}
