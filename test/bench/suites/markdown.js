import { createRequire } from 'node:module';
import { readPages } from '../../support/data.js';

function eachPage(convert, prepare = (html) => html) {
  const pages = readPages().map(({ html }) => prepare(html));
  return () => pages.map((page) => convert(page));
}

async function loadTurndown() {
  const { default: Turndown } = await import('turndown');
  const turndown = new Turndown().remove(['script', 'style', 'textarea']);
  return (input) => turndown.turndown(input);
}

export default [
  {
    title: 'Real pages from HTML to Markdown',
    contenders: {
      coppice: async () => {
        const { parse, toMarkdown } = await import('@coppice/core');
        return eachPage((html) => toMarkdown(parse(html)));
      },
      turndown: async () => eachPage(await loadTurndown()),
    },
  },
  {
    title: 'Parsed pages to Markdown',
    contenders: {
      coppice: async () => {
        const { parse, toMarkdown } = await import('@coppice/core');
        return eachPage(toMarkdown, parse);
      },
      turndown: async () => {
        // The DOM that turndown itself uses outside browsers.
        const domino = createRequire(import.meta.resolve('turndown'))('@mixmark-io/domino');
        return eachPage(await loadTurndown(), (html) => domino.createDocument(html).body);
      },
    },
  },
];
