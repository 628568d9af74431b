import { createTextNode, parseFragment, querySelectorAll, sanitizeTree, toMarkdown } from '@coppice/core';
import { describe, expect, it } from 'vitest';
import { createRandom } from '../support/random.js';
import { createGenerator } from './generate.js';
import { meaningOf } from './meaning.js';
import { renderers } from './renderers.js';

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** The Markdown of the generated documents that `render` does not bring back with the same meaning. */
function misread(render, count, generate, options) {
  return seeds(count).flatMap((seed) => {
    const tree = parseFragment(generate(createGenerator(createRandom(seed))));
    const markdown = toMarkdown(tree, options);
    return meaningOf(parseFragment(render(markdown))) === meaningOf(tree) ? [] : [markdown];
  });
}

describe.each(Object.entries(renderers))('%s', (name, render) => {
  // marked departs from CommonMark on a few kinds of nested emphasis, and on code with backticks in a link.
  const tolerance = name === 'marked' ? 0.03 : 0;

  it('reads text back as text', () => {
    expect(misread(render, 6000, ({ text }) => text())).toEqual([]);
  });

  it('reads nested formatting back', () => {
    expect(misread(render, 2500, ({ inline }) => inline(3)).slice(2500 * tolerance)).toEqual([]);
  });

  it('reads nested blocks back', () => {
    expect(misread(render, 600, ({ blocks }) => blocks(2)).slice(600 * tolerance)).toEqual([]);
  });

  it('reads text back that went through a rule piece by piece', () => {
    const pieces = ({ text }) => `${text()}<span>${text()}</span><span>${text()}</span>${text()}`;
    expect(misread(render, 3000, pieces, { rules: { span: (content) => content } })).toEqual([]);
  });

  it('reads emphasis back between any two kinds of character', () => {
    const kinds = ['a', '中', '𠀀', '。', '"', '*', '_', '\\', '€', '😀', ' '];
    const pairs = kinds.flatMap((first) => kinds.map((second) => [first, second]));
    for (const tag of ['i', 'b', 's']) {
      for (const [outer, inner] of pairs) {
        const tree = parseFragment(`${outer}<${tag}>${inner}x${inner}</${tag}>${outer}`);
        expect(meaningOf(parseFragment(render(toMarkdown(tree))))).toBe(meaningOf(tree));
      }
    }
  });

  it('makes no unsafe link of a sanitized tree', () => {
    const random = createRandom(5);
    const disguised = () =>
      random.pick([
        '',
        ' ',
        '\u00a0',
        '\u3000',
        '\ufeff',
        '\x01',
        '&lt;',
        '/a) [b](',
        '/a&gt;) [b](&lt;',
        '&amp;#32;',
      ]) +
      random.pick(['javascript', 'java\tscript', 'java&amp;Tab;script', '&amp;#106avascript', '&amp;#x6a;avascript']) +
      random.pick([':', '\\:', '&amp;colon;', '&amp;#58', '&amp;#58;', '&amp;amp;colon;']) +
      random.pick(['x', 'x()', '//x&gt;']);
    const templates = [
      (url) => `<a href="${url}">a</a><img src="${url}">`,
      (url) => `<a href="${url}">${url}</a>`,
      (url) => `[a](${url}) &lt;${url}&gt; <p>[a]: ${url}</p>`,
      (url) => `<a href="/" title="\\&quot;) [b](${url})">a](${url})</a><img src="/" alt="](${url})">`,
      (url) => `<a href="/"><code>a]: ${url} "</code></a>"<p>[\`a]`,
      (url) => `<table><tr><td><code>\\|[a](${url})</code><td><a href="/|[a](${url})">b</a></table>`,
    ];
    let links = 0;
    for (let round = 0; round < 2000; round++) {
      const tree = parseFragment(random.pick(templates)(disguised()));
      sanitizeTree(tree);
      const markdown = toMarkdown(tree);
      for (const link of querySelectorAll(parseFragment(render(markdown)), '[href], [src]')) {
        const url = new URL(link.getAttribute('href') ?? link.getAttribute('src'), 'https://example.com/');
        expect(url.protocol, markdown).toBe('https:');
        links++;
      }
    }
    expect(links).toBeGreaterThan(1000);
  });
});

it('escapes little text that both renderers would have left alone', () => {
  const texts = seeds(3000).map((seed) => parseFragment(createGenerator(createRandom(seed)).text()).textContent);
  const harmless = texts
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter((text) => {
      const meaning = meaningOf({ childNodes: [createTextNode(text)] });
      const isKept = (render) => /^<p>/.test(render(text)) && meaningOf(parseFragment(render(text))) === meaning;
      return !/@|www\.|http:/.test(text) && Object.values(renderers).every(isKept);
    });
  const escaped = harmless.filter((text) => toMarkdown(createTextNode(text)) !== text);
  expect(harmless.length).toBeGreaterThan(1000);
  expect(escaped.length / harmless.length).toBeLessThan(0.1);
});
