import { HTML_NAMESPACE, parseFragment, SVG_NAMESPACE, sanitizeTree, toHtml } from '@coppice/core';
import { StringTable } from '@coppice/core/tables';
import { describe, expect, test } from 'vitest';
import { el, parseXml, pathData, svg, tags, toXml } from './index.ts';

describe('attributes', () => {
  test('have any name, and null, undefined and false are skipped', () => {
    const attributes = {
      'xmlns:ev': 'u',
      'ev:event': 'go',
      n: 0,
      big: 2n,
      on: true,
      empty: '',
      a: null,
      b: undefined,
      c: false,
    };
    expect(toXml(el('a', attributes))).toBe('<a xmlns:ev="u" ev:event="go" n="0" big="2" on="true" empty=""/>');
  });

  test('may be named like the properties of nodes and objects', () => {
    const attributes = JSON.parse(
      '{"kind":"a","append":"b","nextSibling":"c","constructor":"d","__proto__":"e","children":"f"}',
    );
    expect(toXml(el('a', attributes))).toBe(
      '<a kind="a" append="b" nextSibling="c" constructor="d" __proto__="e" children="f"/>',
    );
  });

  test.each([
    ['an object without a prototype', Object.assign(Object.create(null), { Id: '1' })],
    [
      'a Map',
      new Map([
        ['Id', 1],
        ['gone', null],
      ]),
    ],
    ['a StringTable', new StringTable([['Id', '1']])],
    ['an iterator of pairs', new Map([['Id', 1]]).entries()],
  ])('come from %s', (_, attributes) => {
    expect(toXml(el('a', attributes, 'x'))).toBe('<a Id="1">x</a>');
  });

  test('may be lists, or objects that spell themselves', () => {
    const attributes = {
      class: ['a', false, 'b'],
      points: [
        [1, 2],
        [3, 4],
      ],
      href: new URL('https://example.com/a b'),
    };
    expect(toXml(el('a', attributes))).toBe('<a class="a b" points="1,2 3,4" href="https://example.com/a%20b"/>');
  });

  test.each([[Number.NaN], [-Infinity], [{ color: 'red' }], [() => 1], [el('b')], [[1, undefined]], [[[[1]]]]])(
    'cannot be %o',
    (value) => {
      expect(() => el('a', { b: value })).toThrow('<a b>: expected a string or a finite number');
    },
  );
});

describe('children', () => {
  test('are flattened, and strings are always text', () => {
    const tree = el('a', { href: '?a&b' }, '<b>', el('c'), [0, [null, undefined, false, true, ''], new Set([el('d')])]);
    expect(toXml(tree)).toBe('<a href="?a&amp;b">&lt;b&gt;<c/>0<d/></a>');
    expect(tree.childNodes).toHaveLength(4);
  });

  test.each([
    ['x', 'x'],
    [0, '0'],
    [el('b'), '<b/>'],
    [[['k', 'v']], 'kv'],
    [new Set([el('b'), 'x']).values(), '<b/>x'],
    [parseXml('<r><b/><c/></r>').children[0].childNodes, '<b/><c/>'],
    [null, ''],
  ])('may come first: %#', (child, expected) => {
    expect(toXml(el('a', child, '.'))).toBe(`<a>${expected}.</a>`);
  });

  test.each([[new Date(0)], [Promise.resolve()], [pathData()], [() => 'x']])(
    'that are no text are never dropped: %#',
    (child) => {
      expect(() => el('a', child)).toThrow('expected a node or a string');
      expect(() => el('a', {}, child)).toThrow('expected a node or a string');
    },
  );

  test('may be very many, or lie very deep', () => {
    expect(el('a', Array(300_000).fill('x')).textContent).toHaveLength(300_000);
    let [list, tree] = [['x'], el('a')];
    for (let depth = 0; depth < 100_000; depth++) [list, tree] = [[list], el('a', tree)];
    expect(el('a', list).textContent).toBe('x');
    expect(toXml(tree)).toHaveLength(700_004);
  });
});

describe('namespaces', () => {
  test('come from xmlns, and reach the children where they are written', () => {
    const feed = el('feed', { xmlns: 'u', 'xmlns:dc': 'v' }, el('entry', el('dc:date')), el('x:y', { 'xmlns:x': 'w' }));
    expect([feed, ...feed.children].map(({ namespace }) => namespace)).toEqual(['u', null, 'w']);
    expect(toXml(feed)).toBe('<feed xmlns="u" xmlns:dc="v"><entry><dc:date/></entry><x:y xmlns:x="w"/></feed>');
  });

  test('of tag functions are given once', () => {
    const { feed, entry, name } = tags('u');
    expect(toXml(feed(entry({ id: 1 }, name('x'))))).toBe(
      '<feed xmlns="u"><entry id="1"><name>x</name></entry></feed>',
    );
    expect(toXml(tags()['dc-x']())).toBe('<dc-x/>');
  });

  test('tag functions can be awaited', async () => {
    expect((await Promise.resolve(tags())).a().name).toBe('a');
  });
});

describe('as HTML', () => {
  test('elements without a namespace are written as HTML, or as SVG inside it', () => {
    const page = el(
      'div',
      el('br'),
      el('style', 'a>b{}'),
      el('svg', el('style', 'a>b{}'), el('circle')),
      el('template', el('p', '<')),
    );
    expect(toHtml(page)).toBe(
      '<div><br><style>a>b{}</style><svg><style>a&gt;b{}</style><circle></circle></svg><template><p>&lt;</p></template></div>',
    );
  });

  test('a picture reads back in its namespace', () => {
    const html = toHtml(el('p', svg({ viewBox: [0, 0, 1, 1] }, svg.linearGradient(), svg.foreignObject(el('img')))));
    const picture = parseFragment(html).firstChild.firstChild;
    expect(html).toBe(
      '<p><svg viewBox="0 0 1 1"><linearGradient></linearGradient><foreignObject><img></foreignObject></svg></p>',
    );
    expect(picture.firstChild).toMatchObject({ name: 'linearGradient', namespace: SVG_NAMESPACE });
  });

  test("elements of HTML's namespace are like parsed ones", () => {
    const { div, p, script, template } = tags(HTML_NAMESPACE);
    expect(template(p('x')).content.firstChild.name).toBe('p');
    const tree = div(p({ ID: 'a' }, 'x'), script('y'));
    expect(tree.firstChild.getAttribute('id')).toBe('a');
    sanitizeTree(tree);
    expect(toHtml(tree)).toBe('<div><p>x</p></div>');
  });
});
