import { describe, expect, it } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { SortedTable } from './index.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const tableOf = (keys, options) =>
  new SortedTable(
    keys.map((key) => [key, `v${key}`]),
    options,
  );

describe('SortedTable', () => {
  it.each([1, -1])('agrees with a sorted Map as it grows three levels high and shrinks again, in order %i', (sign) => {
    const random = createRandom(7);
    const compare = (first, second) => sign * (first - second);
    const table = new SortedTable(null, sign === 1 ? {} : { compare });
    const model = new Map();
    for (const insertions of [0.9, 0.5, 0.02, 0.7, 0]) {
      for (let step = 1; step <= 60_000; step++) {
        const key = random.below(20_000);
        if (random.chance(insertions)) for (const each of [table, model]) each.set(key, step);
        else if (table.get(key) !== model.get(key) || table.delete(key) !== model.delete(key)) expect.fail(`${key}`);
        if (step % 15_000 > 0) continue;
        const sorted = [...model].sort(([first], [second]) => compare(first, second));
        const [from, to] = [random.below(20_000), random.below(20_000)].sort(compare);
        const between = sorted.filter(([key]) => compare(key, from) >= 0 && compare(key, to) <= 0);
        expect([...table].join()).toBe(sorted.join());
        expect([...table.entries({ from, to })].join()).toBe(between.join());
        expect([table.size, table.first(), table.last()]).toEqual([model.size, sorted[0], sorted.at(-1)]);
      }
    }
  });

  it.each([upTo(9000), upTo(9000).reverse()].map((keys) => [keys]))('empties from either end', (keys) => {
    const table = tableOf(upTo(9000));
    expect(keys.every((key) => table.pop(key) === `v${key}`)).toBe(true);
    expect([table.size, table.first(), ...table]).toEqual([0, undefined]);
  });

  it('gives ranges with inclusive bounds', () => {
    const table = tableOf([10, 20, 30, 40]);
    expect([...table.keys({ from: 20 })]).toEqual([20, 30, 40]);
    expect([...table.keys({ to: 25 })]).toEqual([10, 20]);
    expect([...table.values({ from: 15, to: 30 })]).toEqual(['v20', 'v30']);
    expect([...table.keys({ from: 30, to: 20 }), ...table.keys({ from: 41 })]).toEqual([]);
    expect(() => table.keys(20)).toThrow(/an object of options/);
    expect(() => table.keys({ start: 20 })).toThrow(/unknown option "start"/);
  });

  it('can be changed while it is iterated', () => {
    const table = tableOf(upTo(1000));
    const seen = [];
    for (const key of table.keys()) {
      seen.push(key);
      table.delete(key);
      table.delete(key + 1);
      table.set(-key - 1, '');
      if (key === 998) table.set(2000, '');
    }
    expect(seen).toEqual([...upTo(500).map((half) => 2 * half), 2000]);
  });

  it('needs a logarithmic number of comparisons', () => {
    let comparisons = 0;
    const table = tableOf(upTo(65_536), { compare: (first, second) => (++comparisons ? first - second : 0) });
    comparisons = 0;
    expect([...table.keys({ from: 40_000, to: 40_001 })]).toEqual([40_000, 40_001]);
    expect(comparisons).toBeLessThan(25);
  });

  it('orders strings, bigints and dates by itself, and refuses keys that it cannot order', () => {
    for (const keys of [
      ['B', 'a'],
      [2n, 10n],
      [new Date(0), new Date(1)],
    ]) {
      expect([...tableOf(keys.toReversed()).keys()]).toEqual(keys);
    }
    const table = tableOf([1]);
    for (const key of [Number.NaN, '1', {}, null, undefined]) {
      expect(() => table.set(key, '')).toThrow(/"compare"/);
      expect([table.has(key), table.get(key), table.delete(key)]).toEqual([false, undefined, false]);
    }
  });

  it('refuses a comparator that does not return a number', () => {
    const table = tableOf([1], { compare: (first, second) => first > second });
    expect(() => table.set(2, '')).toThrow(/a number from the comparator, but got false/);
    expect([...table]).toEqual([[1, 'v1']]);
  });
});
