import { describe, expect, it } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { CountTable, DefaultTable, SortedTable, StringTable } from './index.ts';

const threeLevels = () => new DefaultTable(() => new DefaultTable(() => new CountTable()));
const trie = () => new DefaultTable(trie);

describe('DefaultTable', () => {
  it('creates levels for a write, and none for a read', () => {
    const table = threeLevels();
    const level = table.get('a').get('b');
    expect([level.get('c'), level.size, level.delete('c'), level.pop('c'), ...level]).toEqual([0, 0, false, undefined]);
    expect(table.size).toBe(0);
    table.get('a').get('b').increment('c');
    expect(`${table}`).toBe('{"a": {"b": {"c": 1}}}');
    expect(level.get('c')).toBe(1);
  });

  it('agrees with a flat model, also through levels that were read long before', () => {
    for (let seed = 0; seed < 50; seed++) {
      const random = createRandom(seed);
      const table = threeLevels();
      const model = new Map();
      const held = [];
      for (let step = 0; step < 80; step++) {
        const [first, second, third] = [0, 0, 0].map(() => random.pick([...'wxyz']));
        held.push([first + second, table.get(first).get(second)]);
        const [path, level] = random.pick(held);
        expect(level.get(third)).toBe(model.get(path + third) ?? 0);
        if (random.chance(0.3)) model.set(path + third, level.increment(third));
      }
      const flat = [...table].flatMap(([a, middle]) =>
        [...middle].flatMap(([b, counts]) => [...counts].map(([c, count]) => [a + b + c, count])),
      );
      expect(new Map(flat)).toEqual(model);
      expect(table.size).toBe(new Set([...model.keys()].map((path) => path[0])).size);
    }
  });

  it('takes any table as a level, and inserts nothing for a refused write', () => {
    const sorted = new DefaultTable(() => new SortedTable());
    sorted.get('a').set(2, 'x').set(1, 'y');
    expect(`${sorted}`).toBe('{"a": {1: "y", 2: "x"}}');
    const strings = new DefaultTable(() => new StringTable());
    expect(() => strings.get('a').set('b', 1)).toThrow(/a string/);
    expect(strings.size).toBe(0);
  });

  it('updates plain values, and inserts a default on request', () => {
    const totals = new DefaultTable(() => new DefaultTable(() => 0));
    expect(totals.get('a').update('b', (total) => total + 2)).toBe(2);
    expect(`${totals}`).toBe('{"a": {"b": 2}}');
    const lists = new DefaultTable((key) => [key]);
    lists.getOrInsert('a').push('b');
    expect(`${lists}`).toBe('{"a": ["a", "b"]}');
  });

  it('lets a level that was given another place stay there', () => {
    const table = threeLevels();
    table.set('copy', table.get('missing'));
    table.get('copy').get('b').increment('c');
    expect([...table.keys()]).toEqual(['copy']);
  });

  it('does not overwrite what has taken the place of a level', () => {
    const table = trie();
    const level = table.get('a');
    table.set('a', 1);
    expect(() => level.set('b', 2)).toThrow(expect.objectContaining({ code: 'level-replaced' }));
    expect(table.get('a')).toBe(1);
  });

  it('nests 100,000 deep', () => {
    const tables = [trie(), trie()];
    for (const table of tables) {
      let level = table;
      for (let depth = 0; depth < 100_000; depth++) level = level.get('k');
      level.set('end', 1);
    }
    expect(tables[0].equals(tables[1])).toBe(true);
    expect(`${tables[0]}`).toBe(`${'{"k": '.repeat(8)}…${'}'.repeat(8)}`);
  });
});
