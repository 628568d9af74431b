import { readPages } from '../../support/data.js';

const EVERYDAY = [
  'a',
  'a[href]',
  'img[src]',
  '#content',
  '.title',
  'div.clear',
  'h1, h2, h3',
  'ul > li',
  'div p',
  '#footer a',
  '.content a',
  'ul li a',
  'table tr td',
  'a[href^="http"]',
  'meta[name="description"]',
  'li:first-child',
  'tr:nth-child(2n+1)',
  'h2 + p',
  'a:not([rel])',
  'div:has(> img)',
];

const GROWING = [
  '.none div',
  'div div div div',
  '.none ~ p',
  'p:nth-last-of-type(3n)',
  ':nth-child(odd of p)',
  'div:has(.none)',
  'p:has(~ .none)',
  'div:has(.none) > p',
  'div:has(> .none) > p',
  ':contains(none)',
  ':lang(en)',
];

async function coppice() {
  const { parse, querySelectorAll } = await import('@coppice/core');
  return { parse, selectAll: querySelectorAll };
}

async function cssSelect() {
  const [{ parseDocument }, { selectAll }] = await Promise.all([import('htmlparser2'), import('css-select')]);
  return { parse: parseDocument, selectAll: (root, selector) => selectAll(selector, root) };
}

function everyday(load) {
  return async () => {
    const { parse, selectAll } = await load();
    const documents = readPages().map(({ html }) => parse(html));
    return () => {
      for (const document of documents) for (const selector of EVERYDAY) selectAll(document, selector);
    };
  };
}

function growing(html) {
  return async () => {
    const { parse, selectAll } = await coppice();
    const document = parse(html);
    return () => {
      for (const selector of GROWING) selectAll(document, selector);
    };
  };
}

function bySize(word, make) {
  return Object.fromEntries([1000, 10_000, 100_000].map((size) => [`${size} ${word}`, growing(make(size))]));
}

export default [
  {
    title: `Select: ${EVERYDAY.length} everyday selectors on each real page`,
    contenders: { coppice: everyday(coppice), 'css-select': everyday(cssSelect) },
  },
  {
    title: 'Select, growth with depth: descendant, sibling, nth, :has and :contains',
    contenders: bySize('deep', (size) => '<div>x'.repeat(size)),
  },
  {
    title: 'Select, growth with width: descendant, sibling, nth, :has and :contains',
    contenders: bySize('wide', (size) => `<div>${'<p>x'.repeat(size)}`),
  },
];
