import { readPages } from '../../support/data.js';

/** Times `write` on every page's tree. Reading a character makes the engine flatten the string. */
function writing(read, write) {
  const trees = readPages().map(({ html }) => read(html));
  return () => trees.reduce((sum, tree) => sum + write(tree).charCodeAt(1), 0);
}

export default [
  {
    title: 'Serialize the trees of the pages',
    contenders: {
      async 'Coppice toHtml'() {
        const { parse, toHtml } = await import('@coppice/core');
        return writing(parse, toHtml);
      },
      async 'Coppice toHtml, pretty'() {
        const { parse, toHtml } = await import('@coppice/core');
        return writing(parse, (tree) => toHtml(tree, { pretty: true }));
      },
      async 'Coppice walk and serializeEvents'() {
        const { parse, serializeEvents, walk } = await import('@coppice/core');
        return writing(parse, (tree) => serializeEvents(walk(tree)));
      },
      async parse5() {
        const { parse, serialize } = await import('parse5');
        return writing(parse, serialize);
      },
    },
  },
];
