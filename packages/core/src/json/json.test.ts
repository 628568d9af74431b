import { describe, expect, it } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { CoppiceError } from '../errors.ts';
import { CountTable, DefaultTable, OrderedTable, SortedTable, StringTable } from '../tables/index.ts';
import { fromJson, JsonError, shape, toJson } from './index.ts';

enum Colour {
  Red,
  Green = 5,
}

class Point {
  #coordinates;
  constructor(...coordinates) {
    this.#coordinates = coordinates;
  }
  toJSON() {
    return this.#coordinates.join();
  }
  static fromJSON(json) {
    if (typeof json !== 'string') throw new TypeError('not a point');
    return new Point(...json.split(',').map(Number));
  }
}

function failure(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(JsonError);
    expect(error).toBeInstanceOf(CoppiceError);
    expect(error.message).toContain(error.path);
    return `${error.code} ${error.path}`;
  }
}

describe('toJson', () => {
  it.each([
    [[Number.NaN, Infinity, -Infinity, 1.5, 7n], '["nan","inf","-inf",1.5,"7"]'],
    [{ a: undefined, b: [undefined], c: new Date(0) }, '{"b":[null],"c":"1970-01-01T00:00:00.000Z"}'],
    [new Map([['a', new Set([1])]]), '{"a":[1]}'],
    [new Map([[1, undefined]]), '[[1,null]]'],
    [new Map().set(Number.NaN, 1).set('nan', 2), '[["nan",1],["nan",2]]'],
    [new OrderedTable([['a', 1]]), '[["a",1]]'],
    [new StringTable({ a: 'b' }, { mode: 'style-insensitive' }), '{"mode":"style-insensitive","table":{"a":"b"}}'],
    [CountTable.from('aab'), '{"a":2,"b":1}'],
    [new Float32Array([Number.NaN]), '["nan"]'],
    [{ at: new Point(1, 2) }, '{"at":"1,2"}'],
    [{ toJSON: () => new Set([Infinity]) }, '["inf"]'],
    [{ kind: 'text', nextSibling: null }, '{"kind":"text","nextSibling":null}'],
    [undefined, 'null'],
  ])('writes %o', (value, expected) => {
    expect(toJson(value)).toStrictEqual(JSON.parse(expected));
  });

  it('refuses what it would lose', () => {
    for (const value of [() => {}, Symbol('s'), /r/, new Error('e'), new WeakMap(), Promise.resolve()]) {
      expect(failure(() => toJson({ 'a b': [value] }))).toBe('unsupported-value $["a b"][0]');
    }
  });

  it('tells a cycle from a value that is there twice', () => {
    const shared = { list: [] };
    expect(toJson([shared, shared])).toEqual([{ list: [] }, { list: [] }]);
    shared.list.push(new Map([['back', shared]]));
    expect(failure(() => toJson(shared))).toBe('cycle $.list[0].back');
    const hooked = { toJSON: () => [hooked] };
    expect(failure(() => toJson(hooked))).toBe('cycle $[0]');
  });

  it('checks the value against a shape', () => {
    const options = { shape: shape.object({ tags: shape.set(shape.string) }) };
    expect(failure(() => toJson({ tags: new Set([1]) }, options))).toBe('type-mismatch $.tags[0]');
    expect(toJson({ tags: new Set(), secret: 1 }, { ...options, allowExtraKeys: true })).toEqual({ tags: [] });
  });
});

describe('fromJson', () => {
  const user = shape.object({ name: shape.string, age: shape.optional(shape.integer) });

  it.each([
    [[{ name: 'a' }, { name: 1 }], shape.array(user), 'type-mismatch $[1].name'],
    [{ name: 'a', age: 1.5 }, user, 'type-mismatch $.age'],
    [{}, user, 'missing-key $.name'],
    [{}, shape.object({ constructor: shape.string }), 'missing-key $.constructor'],
    [{ name: 'a', x: 1 }, user, 'extra-key $.x'],
    ['{"name":"a"}', user, 'type-mismatch $'],
    [new Map(), shape.record(shape.string), 'type-mismatch $'],
    [[1], shape.tuple(shape.number, shape.number), 'wrong-length $'],
    ['NaN', shape.number, 'type-mismatch $'],
    ['May 1', shape.date, 'type-mismatch $'],
    ['Blue', shape.enum(Colour), 'type-mismatch $'],
    ['5', shape.enum(Colour), 'type-mismatch $'],
    [[[1, 'x']], shape.map(shape.number, shape.number), 'type-mismatch $[0][1]'],
    [JSON.parse('[[1, 1], [1, 2]]'), shape.map(shape.number, shape.number), 'duplicate-key $'],
    [{ mode: 'case-insensitive', table: { a: '', A: '' } }, shape.stringTable, 'duplicate-key $.table'],
    [{ mode: 'loose', table: {} }, shape.stringTable, 'type-mismatch $.mode'],
    [{ a: [Number.NaN] }, shape.raw, 'type-mismatch $.a[0]'],
    [{ at: 1 }, shape.record(Point), 'conversion-failed $.at'],
  ])('names the place where %j is wrong', (json, expected, problem) => {
    expect(failure(() => fromJson(json, expected))).toBe(problem);
  });

  it('allows extra and missing keys on request', () => {
    expect(fromJson({ name: 'a', x: 1 }, user, { allowExtraKeys: true })).toStrictEqual({ name: 'a' });
    expect(fromJson([{ age: 1 }], shape.array(user), { allowMissingKeys: true })).toStrictEqual([{ age: 1 }]);
    expect(fromJson({ name: 'a', age: null }, user)).toStrictEqual({ name: 'a' });
  });

  it('reads enums by name or number, and writes them as told', () => {
    expect(fromJson(['Green', 5, 0], shape.array(shape.enum(Colour)))).toEqual([5, 5, 0]);
    expect(toJson(Colour.Green, { shape: shape.enum(Colour) })).toBe('Green');
    expect(toJson(Colour.Green, { shape: shape.enum(Colour, { by: 'value' }) })).toBe(5);
    expect(fromJson(1, shape.enum(['low', 'high']))).toBe('high');
    expect(fromJson('b', shape.enum({ a: 'b', b: 'a' }, { by: 'value' }))).toBe('b');
  });

  it('uses the hooks of a class or a custom shape', () => {
    expect(fromJson('1,2', Point).toJSON()).toBe('1,2');
    expect(() => fromJson(1, Point)).toThrow(expect.objectContaining({ cause: new TypeError('not a point') }));
    const url = shape.custom(shape.string, { fromJSON: (text) => new URL(text), toJSON: ({ pathname }) => pathname });
    expect(toJson(fromJson('https://example.com/a', url), { shape: url })).toBe('/a');
    expect(failure(() => fromJson(['?'], shape.array(url)))).toBe('conversion-failed $[0]');
    const named = shape.custom(user, { fromJSON: ({ name }) => name, toJSON: (name) => ({ name }) });
    expect(fromJson({ name: 'a' }, named)).toBe('a');
  });

  it('passes raw values as a copy or by reference', () => {
    const json = { a: ['nan'] };
    expect(fromJson(json, shape.raw)).toEqual(json);
    expect(fromJson(json, shape.raw).a).not.toBe(json.a);
    expect(fromJson(json, shape.raw, { raw: 'reference' })).toBe(json);
    expect(toJson([json], { shape: shape.array(shape.raw), raw: 'reference' })[0]).toBe(json);
    json.a.push(json);
    expect(failure(() => fromJson(json, shape.raw))).toBe('cycle $.a[1]');
  });

  it('treats __proto__ as an ordinary key', () => {
    const text = '{"__proto__":{"x":1}}';
    const inner = shape.record(shape.number);
    const shapes = [
      shape.raw,
      shape.record(inner),
      shape.object({ ['__proto__']: inner }),
      shape.map(shape.string, inner),
    ];
    for (const each of shapes) {
      const value = fromJson(JSON.parse(text), each);
      expect(value.x).toBeUndefined();
      expect([JSON.stringify(toJson(value)), JSON.stringify(toJson(value, { shape: each }))]).toEqual([text, text]);
    }
  });

  it('gives tables their behaviour back', () => {
    const nested = fromJson(
      { a: { b: 1 } },
      shape.defaultTable(shape.string, shape.countTable(shape.string), () => new CountTable()),
    );
    nested.get('x').increment('y');
    expect(toJson(nested)).toEqual({ a: { b: 1 }, x: { y: 1 } });
    const falling = shape.sortedTable(shape.string, shape.number, {
      compare: (first, second) => second.localeCompare(first),
    });
    expect([...fromJson({ a: 1, b: 2 }, falling).keys()]).toEqual(['b', 'a']);
  });

  it('converts data 100,000 deep', () => {
    const list = shape.lazy(() => shape.object({ next: shape.optional(list) }));
    let value = {};
    for (let depth = 0; depth < 100_000; depth++) value = { next: value };
    let depth = 0;
    for (let link = fromJson(toJson(value), list); link.next; link = link.next) depth++;
    expect(depth).toBe(100_000);
  });

  it('refuses bad arguments', () => {
    expect(() => fromJson(1, Number)).toThrow(/fromJson: expected a shape/);
    expect(() => shape.object({ a: 'string' })).toThrow(/at "a": expected a shape/);
    expect(() => toJson(1, shape.number)).toThrow(/unknown option/);
    expect(() => fromJson(1, shape.number, { strict: true })).toThrow(/unknown option "strict"/);
  });
});

it('reads back generated values of generated shapes', () => {
  const random = createRandom(3);
  const word = () => random.pick(['', 'a', 'B', '7', '1', 'nan', 'toJSON', 'constructor', '\ud800']);
  const some = (make) => Array.from({ length: random.below(4) }, make);
  const leaves = [
    [shape.string, word],
    [shape.number, () => random.pick([0, -1.5, 1e300, Number.NaN, Infinity, -Infinity])],
    [shape.boolean, () => random.chance(0.5)],
    [shape.bigint, () => BigInt(random.below(9)) ** 30n],
    [shape.date, () => new Date(random.below(1e15))],
    [shape.enum(Colour), () => random.pick([Colour.Red, Colour.Green])],
    [
      shape.stringTable,
      () =>
        new StringTable(
          some(() => [word(), word()]),
          { mode: 'case-insensitive' },
        ),
    ],
    [shape.countTable(shape.string), () => CountTable.from(some(word))],
  ];
  const generate = (depth) => {
    if (depth === 0) return random.pick(leaves);
    const [item, make] = generate(depth - 1);
    const [other, makeOther] = random.pick(leaves);
    const pairs = (makeKey) => some(() => [makeKey(), make()]);
    return random.pick([
      [shape.array(item), () => some(make)],
      [shape.set(item), () => new Set(some(make))],
      [shape.nullable(item), () => (random.chance(0.3) ? null : make())],
      [shape.tuple(item, shape.optional(other)), () => [make(), random.chance(0.5) ? makeOther() : undefined]],
      [shape.object({ a: item, b: other }), () => ({ a: make(), b: makeOther() })],
      [shape.record(item), () => Object.fromEntries(pairs(word))],
      [shape.map(other, item), () => new Map(pairs(makeOther))],
      [shape.orderedTable(shape.string, item), () => new OrderedTable(pairs(word))],
      [shape.sortedTable(shape.integer, item), () => new SortedTable(pairs(() => random.below(9)))],
      [
        shape.defaultTable(shape.boolean, item, make),
        () =>
          new DefaultTable(
            make,
            pairs(() => random.chance(0.5)),
          ),
      ],
    ]);
  };
  // Only an OrderedTable promises its order.
  expect.addEqualityTesters([
    (first, second) => (first instanceof StringTable || first instanceof CountTable ? first.equals(second) : undefined),
  ]);
  for (let round = 0; round < 1500; round++) {
    const [each, make] = generate(random.below(4));
    const value = make();
    expect(fromJson(JSON.parse(JSON.stringify(toJson(value, { shape: each }))), each)).toEqual(value);
  }
});
