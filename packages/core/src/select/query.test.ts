import { describe, expect, test } from 'vitest';
import { parse, parseFragment } from '../parser/index.ts';
import { createElement, descendants } from '../tree/index.ts';
import { closest, compileSelector, matches, querySelector, querySelectorAll } from './index.ts';
import { createMatcher, toSelector } from './query.ts';

const ids = (nodes) => nodes.map((node) => (node.kind === 'comment' ? node.data : node.getAttribute('id'))).join(' ');
const lists = () =>
  parseFragment(
    '<ul id=a><li id=b><ul id=c><li id=d></ul><li id=e></ul><p id=f><b id=g></b></p><ul id=h><li id=i></ul>',
  );

describe('roots', () => {
  test('a query finds descendants, while the selector sees the whole tree', () => {
    const inner = querySelector(lists(), '#c');
    expect(ids(querySelectorAll(inner, 'ul, #a li'))).toBe('d');
    expect(querySelector(inner, 'p')).toBeNull();
  });

  test(':scope is the root, or the root element of a document', () => {
    expect(ids(querySelectorAll(querySelector(lists(), '#a'), ':scope > li'))).toBe('b e');
    expect(ids(querySelectorAll(parse('<html id=r><body id=b>'), ':scope, & > body'))).toBe('r b');
  });

  test.each([
    ['> li', 'b e'],
    ['+ p', 'f'],
    ['+ p > b', 'g'],
    ['~ ul li', 'i'],
    ['~ p, li', 'b d e f'],
  ])('the leading combinator of %s starts from the root', (selector, expected) => {
    expect(ids(querySelectorAll(querySelector(lists(), '#a'), selector))).toBe(expected);
  });

  test('a leading combinator finds the top nodes of a fragment', () => {
    expect(ids(querySelectorAll(lists(), '> ul'))).toBe('a h');
  });

  test('a list of roots gives each match once, even if the roots are nested or repeated', () => {
    const roots = querySelectorAll(lists(), 'ul');
    expect(ids(querySelectorAll([...roots, ...roots], 'li'))).toBe('b d e i');
    expect(ids(querySelectorAll(new Set(roots), '> li'))).toBe('b d e i');
    expect(ids(querySelectorAll(roots, 'ul'))).toBe('c');
    expect(ids(querySelectorAll(roots, '+ *'))).toBe('f');
    expect(ids([querySelector(roots, 'li')])).toBe('b');
    expect(querySelectorAll([], 'li')).toEqual([]);
  });

  test('each document of a list keeps its own mode', () => {
    const documents = [parse('<p id=a class=X>'), parse('<!doctype html><p id=b class=X>'), parse('<p id=c class=X>')];
    expect(ids(querySelectorAll(documents, '.x'))).toBe('a c');
  });

  test('the content of a template is searched only when it is the root', () => {
    const fragment = parseFragment('<template><p id=a></template>');
    expect(querySelector(fragment, 'p')).toBeNull();
    expect(ids(querySelectorAll(fragment.firstChild.content, 'p'))).toBe('a');
  });

  test.each([null, undefined, '<p>', 1, {}, ['<p>']])('refuses the root %j', (root) => {
    expect(() => querySelectorAll(root, 'p')).toThrow(/^querySelectorAll: expected a node/);
  });

  test('refuses what is no selector', () => {
    expect(() => querySelector(lists(), null)).toThrow('querySelector: expected a selector, but got null.');
    expect(() => compileSelector(1)).toThrow('compileSelector: expected a string, but got 1.');
  });
});

test('matches and closest', () => {
  const item = querySelector(lists(), '#d');
  expect([matches(item, 'ul ul > li'), matches(item, 'p li'), matches(item, ':scope')]).toEqual([true, false, true]);
  expect(ids([closest(item, 'li'), closest(item, 'li:has(ul)'), closest(item, ':has(> :scope)')])).toBe('d b c');
  expect(closest(item, 'p')).toBeNull();
  const text = parseFragment('<p id=a>text').firstChild.firstChild;
  expect([matches(text, '*'), ids([closest(text, '*')])]).toEqual([false, 'a']);
});

test('a compiled selector runs for the first match or for all', () => {
  const selector = compileSelector('ul > li');
  const root = lists();
  expect([selector.source, ids([selector.first(root)]), ids(selector.all(root))]).toEqual(['ul > li', 'b', 'b d e i']);
  expect(querySelectorAll(root, selector)).toEqual(selector.all(root));
});

test('results are right after an edit, however deep and wide the tree', () => {
  const root = parseFragment(`${'<div>'.repeat(200)}${'<p></p>'.repeat(200)}`);
  const selectors = ['.x p', 'div:has(b)', 'b ~ p', 'p:nth-child(201)', 'p:contains(new)'].map((s) =>
    compileSelector(s),
  );
  const counts = () => selectors.map((selector) => selector.all(root).length);
  expect(counts()).toEqual([0, 0, 0, 0, 0]);
  const first = querySelector(root, 'p');
  root.firstChild.setAttribute('class', 'x');
  first.parent.prepend(createElement('b'));
  first.append('new');
  expect(counts()).toEqual([200, 200, 200, 1, 1]);
});

test('the cache keeps recent selectors, and only so many', () => {
  const first = toSelector('test', '.cached');
  expect(toSelector('test', '.cached')).toBe(first);
  for (let index = 0; index < 256; index++) toSelector('test', `.c${index}`);
  expect(toSelector('test', '.cached')).not.toBe(first);
  const long = `.${'a'.repeat(1000)}`;
  expect(toSelector('test', long)).not.toBe(toSelector('test', long));
});

describe('extensions', () => {
  const page = parseFragment(
    '<div id=a><!--one--><p id=b>Hello <b id=c>wor</b>ld (x)</p><!--two--><p id=d>hello</p></div><!--three-->',
  );

  test.each([
    ['p:contains(Hello)', 'b'],
    [':contains( Hello world )', 'a b'],
    [':contains("d (x)hel")', 'a'],
    ["p:contains(' wor')", 'b'],
    ['p:contains(ld (x))', 'b'],
    ['p:not(:contains(\\48 ))', 'd'],
    [':contains(one)', ''],
    [':comment', 'one two three'],
    ['div > :comment', 'one two'],
    [':comment:contains(t)', 'two three'],
    [':comment:not(:contains(t))', 'one'],
    [':comment:contains(two) + p', 'd'],
    ['p + :comment', 'two'],
    ['p + p', 'd'],
    [':has(> :comment)', 'a'],
    [':is(b, :comment)', 'one c two three'],
    [':not(p, div), div > :comment', 'one c two'],
    ['p:comment, .a:comment, [id]:comment', ''],
  ])('%s', (selector, expected) => {
    expect(ids(querySelectorAll(page, selector))).toBe(expected);
  });

  test(':contains agrees with textContent wherever the text is split', () => {
    const root = parseFragment('<p>ab<i>c<b>abcabd</b>a</i><u></u>bb<i><b>cccccccccc</b>d</i>c</p>');
    const elements = querySelectorAll(root, '*');
    const text = root.textContent;
    for (let start = 0; start < text.length; start++) {
      for (const wanted of [1, 2, 3, 5].flatMap((n) => [
        text.slice(start, start + n),
        `${text.slice(start, start + n)}d`,
      ])) {
        const expected = elements.filter((element) => element.textContent.includes(wanted));
        expect(querySelectorAll(root, `:contains(${wanted})`), wanted).toEqual(expected);
      }
    }
  });

  test('pseudo-classes of your own are selectors or functions', () => {
    const pseudoClasses = {
      bold: 'b, strong',
      loud: 'p:has(:bold)',
      longer: (element, length) => element.textContent.length > Number(length ?? 5),
      empty: '#d',
    };
    const select = (selector) => ids(compileSelector(selector, { pseudoClasses }).all(page));
    expect([':LOUD', 'p:longer', 'p:longer( 4 )', ':empty'].map(select)).toEqual(['b', 'b', 'b d', 'd']);
    expect(() => querySelector(page, ':bold')).toThrow('There is no pseudo-class :bold');
  });

  test('a faulty definition is named', () => {
    const pseudoClasses = { a: ':b', b: 'p >', loop: ':is(:loop)' };
    expect(() => compileSelector('p:a', { pseudoClasses })).toThrow(/^In the definition of :b: Expected a selector/);
    expect(() => compileSelector(':loop', { pseudoClasses })).toThrow('32 levels of nesting');
    expect(() => compileSelector('p', { pseudoClasses: { ':a': 'p' } })).toThrow('"pseudoClasses" must be');
  });
});

describe('options', () => {
  test('uniqueIds stops at the first element with the id', () => {
    const root = parseFragment('<p id=a></p><p id=a></p><p id=b></p>');
    const count = (selector, options) => compileSelector(selector, options).all(root).length;
    expect(count('#a')).toBe(2);
    expect(['p#a', '#a, #b', ':not(#b)', '#a ~ p'].map((text) => count(text, { uniqueIds: true }))).toEqual([
      1, 3, 2, 2,
    ]);
  });

  test('simpleNot allows one simple selector', () => {
    const options = { simpleNot: true };
    expect(ids(compileSelector('li:not( #b ):not(:last-child), p:not(.x)', options).all(lists()))).toBe('f');
    for (const argument of ['a.b', 'a, b', 'a b', ':not(a)']) {
      expect(() => compileSelector(`:not(${argument})`, options)).toThrow('simpleNot');
    }
  });

  test('asciiIdentifiers leaves quoted values free', () => {
    const options = { asciiIdentifiers: true };
    expect(compileSelector('[a="é"]', options).source).toBe('[a="é"]');
    for (const selector of ['é', '.é', '#é', '[é]', '.\\e9', ':is(.é)']) {
      expect(() => compileSelector(selector, options)).toThrow('asciiIdentifiers');
    }
  });

  test('an unknown option is named', () => {
    expect(() => compileSelector('a', { unique: true })).toThrow('unknown option "unique"');
  });
});

describe('work grows in step with the tree', () => {
  const SIZE = 3000;
  const trees = { deep: parseFragment('<div>'.repeat(SIZE)), wide: parseFragment(`<div>${'<p></p>'.repeat(SIZE)}`) };

  test.each([
    ['deep', ':probe div'],
    ['deep', ':probe * * * * *'],
    ['deep', ':has(:probe)'],
    ['deep', ':has(* * :probe) div'],
    ['wide', ':probe ~ p ~ p'],
    ['wide', ':has(~ :probe)'],
    ['wide', ':has(:probe) > p'],
    ['wide', ':has(> :probe) > p'],
    ['wide', ':nth-child(odd of :not(:probe))'],
    ['wide', ':nth-last-child(odd of :not(:probe))'],
  ])('%s: %s', (shape, text) => {
    let probes = 0;
    const selector = compileSelector(text, { pseudoClasses: { probe: () => ++probes < 0 } });
    const found = selector.all(trees[shape]);
    expect(probes).toBeLessThan(70 * SIZE);
    probes = 0;
    expect([...descendants(trees[shape])].filter(createMatcher(selector, trees[shape])).length).toBe(found.length);
    expect(probes).toBeLessThan(70 * SIZE);
  });

  test('a tree 100,000 deep does not exhaust the stack', () => {
    const root = createElement('main');
    let last = root;
    for (let depth = 0; depth < 100_000; depth++) last = last.insertBefore(createElement('div'), null);
    last.append('end');
    expect(querySelectorAll(root, 'main :has(div):contains(end):dir(ltr):read-only').length).toBe(99_999);
    expect(closest(last, 'main') === root).toBe(true);
  });
});
