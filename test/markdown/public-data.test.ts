import { parse, parseFragment, toMarkdown, toText } from '@coppice/core';
import { describe, expect, it } from 'vitest';
import { hasData, readPages } from '../support/data.js';
import { roundTripExamples } from './commonmark.js';
import { renderers } from './renderers.js';

const wordsOf = (node) => toText(node).match(/\S+/g) ?? [];

describe.skipIf(!hasData)('a trip through Markdown', () => {
  it("changes none of CommonMark's examples but those with an empty heading or link", () => {
    const { total, changed } = roundTripExamples((html) => toMarkdown(parseFragment(html)));
    expect(total).toBeGreaterThan(550);
    expect(changed.filter((html) => !/><\/(?:a|h\d)>/.test(html))).toEqual([]);
    expect(changed.length / total).toBeLessThan(0.02);
  });

  it.each(Object.entries(renderers))('and %s keeps the visible words of real pages, and adds none', (_, render) => {
    // An image without a source would add its alternative text.
    const rules = { 'img:not([src])': () => '' };
    for (const { name, html } of readPages()) {
      const page = parse(html);
      expect(wordsOf(parse(render(toMarkdown(page, { rules })))).join(' '), name).toBe(wordsOf(page).join(' '));
    }
  });
});
