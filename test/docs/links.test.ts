import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, querySelectorAll } from '@coppice/core';
import { expect, test } from 'vitest';
import { repository } from '../../.ci/entries.js';
import { pages, readPage, render } from './pages.js';

function select(text, selector) {
  return querySelectorAll(parse(render(text)), selector);
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(text) {
  const anchors = new Set();
  for (const { textContent } of select(text, 'h1, h2, h3, h4, h5, h6')) {
    const words = textContent.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '');
    const slug = words.replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function brokenLinks(page, text) {
  const links = select(text, '[href], [src]').map((link) => link.getAttribute('href') ?? link.getAttribute('src'));
  return links.filter((link) => {
    if (URL.canParse(link)) return false;
    const [path, anchor] = link.split('#').map(decodeURIComponent);
    const target = join(dirname(page), path);
    if (!existsSync(join(repository, target))) return true;
    return anchor !== undefined && !anchorsOf(path ? readPage(target) : text).has(anchor);
  });
}

test.each(pages)('the relative links of %s lead somewhere', (page) => {
  expect(brokenLinks(page, readPage(page))).toEqual([]);
});

test('a missing file, picture or heading is found', () => {
  const text =
    '# A `b`: c\n[1](#a-b-c) [2](#d) [3](../LICENSE) [4](e.md) ![5](f.png) [6](cli.md#options) [7](cli.md#g)';
  expect(brokenLinks('docs/new.md', text)).toEqual(['#d', 'e.md', 'f.png', 'cli.md#g']);
});
