import {
  applyTransforms,
  delinkify,
  linkify,
  parse,
  parseFragment,
  querySelectorAll,
  sanitize,
  toHtml,
} from '@coppice/core';
import { unwrap } from '@coppice/core/transforms';
import { describe, expect, test } from 'vitest';
import { hasData, readPages } from '../support/data.js';

/** The markup of a tree but for the tags of its links. */
function withoutLinks(tree) {
  return toHtml(applyTransforms(tree, [unwrap('a, area')]));
}

describe.skipIf(!hasData)('real pages', () => {
  const pages = readPages();

  test('linkify changes nothing but links', () => {
    const changed = pages.filter(({ html }) => withoutLinks(parse(linkify(html))) !== withoutLinks(parse(html)));
    expect(changed.map(({ name }) => name)).toEqual([]);
  });

  test('delinkify leaves no link, and all the text', () => {
    for (const { html } of pages) {
      const [before, after] = [html, delinkify(html)].map((text) => parse(text, { scripting: false }));
      expect(querySelectorAll(after, 'a[href], area[href]')).toEqual([]);
      expect(after.textContent.replace(/\s/g, '')).toBe(before.textContent.replace(/\s/g, ''));
    }
  });

  test('sanitized HTML, once linkified, still reads back as it is written', () => {
    const results = pages.map(({ html }) => linkify(sanitize(html), { email: true }));
    expect(results.filter((html) => toHtml(parseFragment(html, { context: 'div' })) !== html)).toHaveLength(0);
  });
});
