import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { repository } from '../../.ci/entries.js';

const markdown = new MarkdownIt({ html: true });

function pagesIn(folder) {
  const names = readdirSync(join(repository, folder)).filter((name) => name.endsWith('.md'));
  return names.map((name) => join(folder, name));
}

/** The Markdown files of the manual, as paths from the root of the checkout. */
export const pages = ['.', 'docs', 'packages/core', 'packages/xml-builder', 'packages/playground'].flatMap(pagesIn);

/** The text of a page. */
export function readPage(page) {
  return readFileSync(join(repository, page), 'utf8');
}

/** The fenced blocks of a page's text, as `{ kind, code, line }`. The kind is what follows the fence: `js browser`. */
export function blocksOf(text) {
  const fences = markdown.parse(text, {}).filter(({ type }) => type === 'fence');
  return fences.map(({ info, content, map }) => ({ kind: info.trim(), code: content, line: map[0] + 1 }));
}

/** A page's text as HTML. */
export function render(text) {
  return markdown.render(text);
}
