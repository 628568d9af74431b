import { readPages } from '../../support/data.js';

const eachPage = (convert) => {
  const pages = readPages();
  return () => pages.map(({ html }) => convert(html));
};

export default [
  {
    title: 'Real pages from HTML to Markdown',
    contenders: {
      coppice: async () => {
        const { parse, toMarkdown } = await import('@coppice/core');
        return eachPage((html) => toMarkdown(parse(html)));
      },
      turndown: async () => {
        const { default: Turndown } = await import('turndown');
        const turndown = new Turndown().remove(['script', 'style', 'textarea']);
        return eachPage((html) => turndown.turndown(html));
      },
    },
  },
];
