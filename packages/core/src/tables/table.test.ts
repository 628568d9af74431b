import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { CountTable, DefaultTable, indexBy, KeyError, OrderedTable, SortedTable, StringTable } from './index.ts';

const same = (key) => key;
const text = (number) => `v${number}`;
const kinds = [
  { name: 'OrderedTable', create: () => new OrderedTable() },
  { name: 'SortedTable', create: () => new SortedTable(), isSorted: true },
  { name: 'DefaultTable', create: () => new DefaultTable(() => 'none'), missing: 'none' },
  { name: 'CountTable', create: () => new CountTable(), missing: 0, value: (number) => number + 1 },
  { name: 'StringTable', create: () => new StringTable() },
  {
    name: 'case-insensitive StringTable',
    create: () => new StringTable(null, { mode: 'case-insensitive' }),
    fold: (key) => key.replaceAll('A', 'a'),
  },
  {
    name: 'style-insensitive StringTable',
    create: () => new StringTable(null, { mode: 'style-insensitive' }),
    fold: (key) => key.replaceAll('A', 'a').replaceAll('_', ''),
  },
];

describe.each(kinds)('$name', ({ create, fold = same, value = text, missing, isSorted }) => {
  it('behaves as a plain list of pairs does', () => {
    const random = createRandom(1);
    const table = create();
    let model = [];
    for (let step = 0; step < 3000; step++) {
      const key = Array.from({ length: random.below(3) }, () => random.pick([...'aA_éÉ'])).join('');
      const given = value(step);
      const found = model.find(([other]) => fold(other) === fold(key));
      const put = () => found ?? model.push([key, given]);
      const remove = () => {
        model = model.filter((entry) => entry !== found);
      };
      const operations = [
        () => {
          expect(table.set(key, given)).toBe(table);
          if (found) found[1] = given;
          put();
        },
        () => expect(table.get(key)).toBe(found ? found[1] : missing),
        () => expect(table.has(key)).toBe(Boolean(found)),
        () => expect(table.getOrDefault(key, null)).toBe(found ? found[1] : null),
        () =>
          found ? expect(table.getOrThrow(key)).toBe(found[1]) : expect(() => table.getOrThrow(key)).toThrow(KeyError),
        () => [expect(table.getOrInsert(key, given)).toBe(found?.[1] ?? given), put()],
        () => [expect(table.getOrInsertComputed(key, () => given)).toBe(found?.[1] ?? given), put()],
        () => [expect(table.hasOrPut(key, given)).toBe(Boolean(found)), put()],
        () => [expect(table.pop(key)).toBe(found?.[1]), remove()],
        () => [expect(table.delete(key)).toBe(Boolean(found)), remove()],
      ];
      random.pick(operations)();
      if (random.chance(0.003)) {
        table.clear();
        model = [];
      }
      if (isSorted) model.sort(([first], [second]) => (first < second ? -1 : 1));
      expect([...table]).toEqual(model);
      expect(table.size).toBe(model.length);
    }
  });

  it('iterates, compares and prints', () => {
    const fill = (...keys) => keys.reduce((table, key) => table.set(key, value(1)), create());
    const table = fill('a', 'b');
    const calls = [];
    table.forEach((...call) => {
      calls.push(call);
    });
    expect(calls).toEqual(['a', 'b'].map((key) => [value(1), key, table]));
    expect([...table.keys(), ...table.values()]).toEqual(['a', 'b', value(1), value(1)]);
    expect(new Map(table).get('b')).toBe(value(1));
    expect(table.equals(fill('a', 'b'))).toBe(true);
    expect(table.equals(fill('b', 'a'))).toBe(!(table instanceof OrderedTable));
    for (const other of [fill('a'), fill('a', 'c'), fill('a', 'b').set('b', value(2)), new Map(table), null]) {
      expect(table.equals(other)).toBe(false);
    }
    const shown = JSON.stringify(value(1));
    expect(`${table}`).toBe(`{"a": ${shown}, "b": ${shown}}`);
    expect(inspect(table)).toBe(`${table.constructor.name}(2) ${table}`);
  });
});

describe('all tables', () => {
  it('name the missing key', () => {
    expect(() => new OrderedTable().getOrThrow('x')).toThrow(
      expect.objectContaining({ code: 'key-not-found', key: 'x', message: 'The table has no key "x".' }),
    );
  });

  it('tell a stored undefined from a missing key', () => {
    const table = new OrderedTable([['a', undefined]]);
    expect([table.getOrThrow('a'), table.getOrDefault('a', 1), table.getOrInsert('a', 1)]).toEqual(Array(3));
  });

  it('refuse entries that are not pairs', () => {
    expect(() => new OrderedTable({ a: 1 })).toThrow(/Object\.entries/);
    expect(() => new CountTable('abc')).toThrow(/a \[key, value\] pair, but got "a"/);
  });

  it('compare values with a given function', () => {
    const [first, second] = [0, 1].map(() => new OrderedTable([['a', [1]]]));
    expect(first.equals(second)).toBe(false);
    expect(first.equals(second, (one, other) => one[0] === other[0])).toBe(true);
  });

  it('compare and print tables that contain themselves', () => {
    const [first, second] = [new OrderedTable(), new OrderedTable()].map((table) => table.set('self', table));
    expect(first.equals(second)).toBe(true);
    expect(`${first}`).toBe('{"self": …}');
  });

  it('print nested values', () => {
    const table = new OrderedTable([[1, [{ a: null }, new Set(['x']), new Map([[2, 3]]), /r/, Object.create(null)]]]);
    expect(`${table}`).toBe('{1: [{"a": null}, ["x"], {2: 3}, /r/, {}]}');
    expect(JSON.stringify(new OrderedTable([[1, 2]]))).toBe('[[1,2]]');
  });
});

describe('OrderedTable', () => {
  it('sorts, and keeps its entries if the comparison throws', () => {
    const table = new OrderedTable(Object.entries({ b: 1, a: 2 }));
    expect(() => table.sort(() => JSON.parse(''))).toThrow(SyntaxError);
    expect([...table.sort((first, second) => second[1] - first[1]).keys()]).toEqual(['a', 'b']);
  });

  it('is what indexBy makes', () => {
    expect(`${indexBy(new Set(['ant', 'bee', 'asp']), (word) => word[0])}`).toBe('{"a": "asp", "b": "bee"}');
    expect(() => indexBy([], 'id')).toThrow(/indexBy: expected a function/);
  });
});

describe('CountTable', () => {
  it('counts, and finds the extremes', () => {
    const letters = CountTable.from('abracadabra');
    expect([letters.get('a'), letters.get('z'), letters.has('z')]).toEqual([5, 0, false]);
    expect([letters.largest(), letters.smallest()].flat()).toEqual(['a', 5, 'c', 1]);
    expect([new CountTable().largest(), new CountTable().smallest()]).toEqual([undefined, undefined]);
    expect(letters.increment('d', 9)).toBe(10);
    expect([...letters.sort().keys()].join('')).toBe('dabrc');
  });

  it('drops a key at zero', () => {
    const table = CountTable.from('ab');
    table.increment('a', -1);
    expect(table.equals(CountTable.from('b'))).toBe(true);
  });

  it('merges, even with itself, and all or nothing', () => {
    const table = CountTable.from('ab').merge(CountTable.from('bc'));
    expect(`${table.merge(table)}`).toBe('{"a": 2, "b": 4, "c": 2}');
    expect(() => table.merge(Object.entries({ a: 1, b: '1' }))).toThrow(/a finite number/);
    expect(table.get('a')).toBe(2);
  });
});
