import { readPages } from '../../support/data.js';

function contenders(readInputs) {
  const over = (linkify) => {
    const inputs = readInputs();
    return () => {
      for (const input of inputs) linkify(input);
    };
  };
  return {
    coppice: async () => {
      const { linkify } = await import('@coppice/core');
      return over((html) => linkify(html, { email: true }));
    },
    'linkify-html': async () => {
      const { default: linkifyHtml } = await import('linkify-html');
      return over((html) => linkifyHtml(html, { rel: 'nofollow', ignoreTags: ['script', 'style'] }));
    },
  };
}

function comments() {
  return Array.from(
    { length: 5000 },
    (_, index) =>
      `<p>Thanks, <b>that</b> helped (see https://example.org/posts/${index}?page=2&amp;sort=new). ` +
      `My notes.md is on example.com, or write to user${index}@example.net if it is gone.</p>`,
  );
}

/** Pieces that, repeated, make a careless finder read the rest of the text again and again. */
const AWKWARD = ['a.', 'a.com/(', 'http://', 'a@', 'a.com/?a&b', '<b>a.com '];

function growth(piece) {
  return async () => {
    const { linkify } = await import('@coppice/core');
    const bestTime = (count) => {
      const html = piece.repeat(count);
      const times = Array.from({ length: 3 }, () => {
        const start = performance.now();
        linkify(html, { email: true });
        return performance.now() - start;
      });
      return Math.min(...times);
    };
    return () => bestTime(100_000) / bestTime(10_000);
  };
}

export default [
  { title: 'Linkify the pages', contenders: contenders(() => readPages().map(({ html }) => html)) },
  { title: 'Linkify 5,000 comments', contenders: contenders(comments) },
  {
    title: 'Linkify ten times the awkward text',
    unit: 'times the cost',
    contenders: Object.fromEntries(AWKWARD.map((piece) => [piece, growth(piece)])),
  },
];
