export { type MarkdownOptions, type MarkdownRule, toMarkdown } from './to-markdown.ts';
