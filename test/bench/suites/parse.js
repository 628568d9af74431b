import { readPages } from '../../support/data.js';

const pages = () => readPages().map(({ html }) => html);

/** Each library's way to parse a page and to write it out. */
const LIBRARIES = {
  async Coppice() {
    const { parse, toHtml } = await import('@coppice/core');
    return { parse, serialize: toHtml };
  },
  parse5: () => import('parse5'),
  async htmlparser2() {
    const { parseDocument, DomUtils } = await import('htmlparser2');
    return { parse: parseDocument, serialize: DomUtils.getOuterHTML };
  },
  async 'node-html-parser'() {
    const { parse } = await import('node-html-parser');
    return { parse, serialize: (root) => root.toString() };
  },
};

function eachLibrary(work) {
  const contenders = Object.entries(LIBRARIES).map(([name, load]) => [name, async () => work(await load(), pages())]);
  return Object.fromEntries(contenders);
}

function heapAfterCollecting() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

export default [
  {
    title: 'Parse the pages',
    contenders: eachLibrary(({ parse }, texts) => () => {
      for (const text of texts) parse(text);
    }),
  },
  {
    title: 'Parse and serialize the pages',
    contenders: eachLibrary(({ parse, serialize }, texts) => () => {
      for (const text of texts) serialize(parse(text));
    }),
  },
  {
    title: 'Parse and serialize the pages, and read the result',
    contenders: eachLibrary(({ parse, serialize }, texts) => () => {
      // V8 joins the pieces of a string only when it is first read, as by this search.
      for (const text of texts) serialize(parse(text)).includes('<');
    }),
  },
  {
    title: 'Heap of the trees of the pages, beside their source',
    unit: 'MB',
    contenders: eachLibrary(({ parse }, texts) => () => {
      parse(texts[0]);
      const before = heapAfterCollecting();
      globalThis.trees = texts.map((text) => parse(text));
      return (heapAfterCollecting() - before) / 1e6;
    }),
  },
  {
    title: 'Read the pages as events',
    contenders: {
      async Coppice() {
        const { stream } = await import('@coppice/core');
        const texts = pages();
        return () => {
          let count = 0;
          for (const text of texts) for (const event of stream(text)) if (event.kind !== 'comment') count++;
          return count;
        };
      },
      async htmlparser2() {
        const { Parser } = await import('htmlparser2');
        const texts = pages();
        return () => {
          let count = 0;
          const add = () => count++;
          for (const text of texts) new Parser({ onopentag: add, onclosetag: add, ontext: add }).end(text);
          return count;
        };
      },
    },
  },
];
