// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of `format`.
import { describe, expect, it } from 'vitest';
import { KeyError, StringTable } from './index.ts';

describe('StringTable', () => {
  it('takes an object, in which __proto__ is an ordinary key', () => {
    const table = new StringTable(JSON.parse('{"__proto__": "x"}'));
    expect(JSON.stringify(table)).toBe('{"mode":"case-sensitive","table":{"__proto__":"x"}}');
  });

  it('keeps its mode when cleared, unless it is given a new one', () => {
    const table = new StringTable({ a: '1' }, { mode: 'case-insensitive' });
    table.clear();
    expect([table.size, table.mode]).toEqual([0, 'case-insensitive']);
    table.clear('style-insensitive');
    expect(table.set('first_name', 'Ann').get('firstName')).toBe('Ann');
    expect(() => table.clear('loose')).toThrow(/case-sensitive or/);
    expect(table.size).toBe(1);
  });

  it('equals only a table of the same mode, by that mode', () => {
    const table = new StringTable({ a: '1' }, { mode: 'case-insensitive' });
    expect(table.equals(new StringTable({ A: '1' }, { mode: 'case-insensitive' }))).toBe(true);
    expect(table.equals(new StringTable({ a: '1' }))).toBe(false);
  });

  it('refuses what is not a string, and unknown options', () => {
    expect(() => new StringTable({ a: 1 })).toThrow(/expected a string, but got 1/);
    expect(() => new StringTable().get(1)).toThrow(/expected a string/);
    expect(() => new StringTable({}, { mode: 'loose' })).toThrow(/"mode" must be one of/);
  });
});

describe('format', () => {
  const table = new StringTable({ name: 'Ann', city: 'Oslo', 'a b': '$city $&', größe: '9', empty: '' });

  it.each([
    ['${name} lives in $city', 'Ann lives in Oslo'],
    ['$$name costs $$$größe, $5 or $', '$name costs $9, $5 or $'],
    ['${a b}', '$city $&'],
    ['$name.$empty${name}s', 'Ann.Anns'],
  ])('fills in %j', (template, expected) => {
    expect(table.format(template)).toBe(expected);
  });

  it('deals with a missing key as told', () => {
    expect(() => table.format('$age')).toThrow(KeyError);
    expect(table.format('[$age${age}]', { missing: 'empty' })).toBe('[]');
    expect(table.format('[$age${age}]', { missing: 'keep' })).toBe('[$age${age}]');
  });

  it('looks in an environment after the table', () => {
    const variables = { HOME: '/h', name: 'other', get: 'it' };
    for (const environment of [variables, new Map(Object.entries(variables)), new StringTable(variables)]) {
      expect(table.format('$name $HOME $get', { environment })).toBe('Ann /h it');
      expect(() => table.format('$constructor', { environment })).toThrow(KeyError);
    }
  });

  it('points at a placeholder that is not closed', () => {
    expect(() => table.format('a ${name')).toThrow(
      expect.objectContaining({ code: 'unclosed-placeholder', column: 3 }),
    );
  });
});
