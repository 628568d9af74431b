import { createRandom } from '../../support/random.js';

const COUNT = 1_000_000;

const creators = {
  'coppice SortedTable': async () => {
    const { SortedTable } = await import('@coppice/core/tables');
    return () => new SortedTable();
  },
  'sorted-btree': async () => {
    const { default: BTree } = (await import('sorted-btree')).default;
    return () => new BTree();
  },
};

function randomKeys(spell) {
  const random = createRandom(1);
  return Array.from({ length: COUNT }, () => spell(random.below(2 ** 30)));
}

function fill(table, keys) {
  for (const key of keys) table.set(key, 1);
  return table;
}

/** `prepare` takes a maker of empty tables and the keys, and returns the work to time. */
function benchmark(title, prepare, spell = Number) {
  const contender = (load) => async () => prepare(await load(), randomKeys(spell));
  return {
    title,
    contenders: Object.fromEntries(Object.entries(creators).map(([name, load]) => [name, contender(load)])),
  };
}

export default [
  benchmark('Insert a million random numbers', (create, keys) => () => fill(create(), keys)),
  benchmark('Insert a million random strings', (create, keys) => () => fill(create(), keys), String),
  benchmark('Look up a million numbers', (create, keys) => {
    const table = fill(create(), keys);
    return () => keys.reduce((sum, key) => sum + table.get(key), 0);
  }),
  benchmark('Iterate over a million entries', (create, keys) => {
    const table = fill(create(), keys);
    return () => {
      let sum = 0;
      for (const [key, value] of table.entries()) sum += key + value;
      return sum;
    };
  }),
  benchmark('Insert and delete a million numbers', (create, keys) => () => {
    const table = fill(create(), keys);
    for (const key of keys) table.delete(key);
  }),
];
