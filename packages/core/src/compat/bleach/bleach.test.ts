import { describe, expect, test } from 'vitest';
import { createRandom } from '../../../../../test/support/random.js';
import { PolicyError, parseFragment, serializeEvents, stream, walk } from '../../index.ts';
import { sortAttributes } from '../../transform/filters/index.ts';
import { ALLOWED_TAGS, Cleaner, clean, delinkify, linkify, sanitizeFilter } from './index.ts';

describe('clean', () => {
  test.each([
    ['an <script>evil()</script> example', 'an &lt;script&gt;evil()&lt;/script&gt; example'],
    ['<p><b>a<em>b', '&lt;p&gt;<b>a<em>b</em></b>'],
    ['use List<Item> if n<max stop', 'use List&lt;Item&gt; if n&lt;max stop'],
    [
      '<a href="/a" title="b" rel="c">d</a><abbr title="e" lang="f"></abbr>',
      '<a href="/a" title="b">d</a><abbr title="e"></abbr>',
    ],
    ['<a href="mailto:a"></a><a href="tel:1"></a><a href="javascript:a"></a>', '<a href="mailto:a"></a><a></a><a></a>'],
    ['a<!-- b -->c', 'ac'],
    ['http://example.com/?a=1&params=3', 'http://example.com/?a=1&amp;params=3'],
    ['', ''],
  ])('by default makes of %j %j', (html, expected) => expect(clean(html)).toBe(expected));

  test('tags, as an array or a Set', () => {
    expect(clean('<p><b>a</b></p>', { tags: [...ALLOWED_TAGS, 'p'] })).toBe('<p><b>a</b></p>');
    expect(clean('<p><b>a</b></p>', { tags: new Set(['p']) })).toBe('<p>&lt;b&gt;a&lt;/b&gt;</p>');
    expect(clean('<b>a</b>', { tags: [] })).toBe('&lt;b&gt;a&lt;/b&gt;');
  });

  test('strip keeps all text, and the words of blocks apart', () => {
    expect(clean('<p>a</p><p><u>b</u></p><script>c<d</script>', { strip: true })).toBe('a\nb\nc&lt;d');
  });

  test('stripComments', () => expect(clean('a<!-- b -->', { stripComments: false })).toBe('a<!-- b -->'));

  test.each([
    [['id'], '<b id="a"></b><i id="a"></i>'],
    [{ '*': new Set(['id']), i: ['lang'] }, '<b id="a"></b><i id="a" lang="b"></i>'],
    [(tag, name, value) => tag === 'b' && name === 'lang' && value === 'b', '<b lang="b"></b><i></i>'],
    [{ '*': ['id'], i: (_, name) => name === 'lang' }, '<b id="a"></b><i lang="b"></i>'],
    [{ '*': (_, name) => name.match(/id/), i: ['lang'] }, '<b id="a"></b><i id="a" lang="b"></i>'],
    [async () => false, '<b></b><i></i>'],
  ])('attributes: %o', (attributes, expected) => {
    expect(clean('<b id=a lang=b></b><i id=a lang=b></i>', { attributes })).toBe(expected);
  });

  test('styles hold only where attributes allow style', () => {
    const html = '<b style="color: red; top: 0"></b><i style="color: red"></i>';
    expect(clean(html, { attributes: { b: ['style'] }, styles: ['color'] })).toBe('<b style="color: red"></b><i></i>');
    expect(clean(html, { attributes: (tag) => tag === 'b', styles: ['color'] })).toBe(
      '<b style="color: red"></b><i></i>',
    );
    expect(clean(html, { styles: ['color'] })).toBe('<b></b><i></i>');
    expect(clean(html, { attributes: ['style'] })).toBe('<b></b><i></i>');
  });

  test('relative URLs need a web protocol, but fragments do not', () => {
    const html = '<a href="smb://a"></a><a href="/a"></a><a href="//a"></a><a href="#a"></a>';
    expect(clean(html, { protocols: ['smb'] })).toBe('<a href="smb://a"></a><a></a><a></a><a href="#a"></a>');
  });

  test('nothing that runs script is allowed by accident', () => {
    expect(clean('<a onclick=a href=javascript:a id=b>', { attributes: () => true })).toBe('<a id="b"></a>');
    for (const options of [{ tags: ['script'] }, { attributes: ['onclick'] }, { protocols: ['javascript'] }]) {
      expect(() => new Cleaner(options)).toThrow(PolicyError);
    }
    expect(clean('<iframe></iframe>', { tags: ['iframe'], unsafeAllow: ['iframe'] })).toBe('<iframe></iframe>');
  });

  test('filters run in order over the cleaned events', () => {
    function* addClass(events) {
      for (const event of events) {
        const attributes = [...(event.attributes ?? []), { name: 'class', value: '"', namespace: null }];
        yield event.kind === 'start' ? { ...event, attributes } : event;
      }
    }
    const { clean: cleanOne } = new Cleaner({ filters: [addClass, sortAttributes] });
    expect(['<a title=a id=b><u>'].map(cleanOne)).toEqual(['<a class="&quot;" title="a">&lt;u&gt;</a>']);
  });

  test.each([
    [() => clean(null), /clean: expected a string, but got null/],
    [() => clean('', { strip_comments: false }), /unknown option "strip_comments".*stripComments/],
    [() => clean('', { tags: 'b' }), /"tags" must be an array or a Set of strings/],
    [() => new Cleaner({ attributes: new Map() }), /Cleaner: the option "attributes" must be/],
  ])('names a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
});

describe('sanitizeFilter', () => {
  const html = '<b onclick=a>b<script>c</script>';
  const cleaned = '<b>b&lt;script&gt;c&lt;/script&gt;</b>';

  test('cleans the events of a stream, of a tree, and of an asynchronous source', async () => {
    async function* chunks() {
      yield* html;
    }
    expect(serializeEvents(sanitizeFilter(stream(html)))).toBe(cleaned);
    expect(serializeEvents(sanitizeFilter(walk(parseFragment(html)), { strip: true }))).toBe('<b>bc</b>');
    expect(await serializeEvents(sanitizeFilter(stream(chunks())))).toBe(cleaned);
  });

  test('yields only what clean would leave alone, however the events are ordered', () => {
    const random = createRandom(4);
    const names = 'a b li p table td svg math mi style title noscript textarea select x"y plaintext'.split(' ');
    const piece = () =>
      random.pick([
        `<${random.pick(names)}>`,
        `</${random.pick(names)}>`,
        '<a href=javascript:a "=b>',
        '<!--<b>-->',
        '&lt;i>',
        'a',
      ]);
    for (let round = 0; round < 1000; round++) {
      const options = { tags: ['a', 'li', 'p', 'table', 'td', 'svg', 'math', 'mi'], strip: random.chance(0.5) };
      const events = [...stream(Array.from({ length: 10 }, piece).join(''))];
      const output = serializeEvents(sanitizeFilter(random.chance(0.5) ? events : events.reverse(), options));
      expect(clean(output, options)).toBe(output);
    }
  });
});

describe('linkify', () => {
  test("takes Bleach's names and Coppice's", () => {
    expect(linkify('a@b.org <pre>c.org</pre> d.org', { parseEmail: true, skipTags: ['pre'], target: '_top' })).toBe(
      '<a href="mailto:a@b.org">a@b.org</a> <pre>c.org</pre> <a href="http://d.org" rel="nofollow" target="_top">d.org</a>',
    );
  });

  test('callbacks change attributes and text, and replace the default nofollow', () => {
    const callbacks = [
      (attributes, isNew) => ({ ...attributes, title: `${isNew}` }),
      (attributes) => ({ ...attributes, _text: attributes._text.replace('.org', '<') }),
    ];
    expect(linkify('a.org <a href="b"><i>c</i></a>', { callbacks })).toBe(
      '<a href="http://a.org" title="true">a&lt;</a> <a href="b" title="false"><i>c</i></a>',
    );
    expect(linkify('a.org', { callbacks: [], nofollow: true })).toBe('<a href="http://a.org" rel="nofollow">a.org</a>');
  });

  test('a callback that returns null takes the link away, and one that returns nothing is a mistake', () => {
    expect(linkify('a.org <a href="b"><i>c</i></a>', { callbacks: [() => null] })).toBe('a.org <i>c</i>');
    expect(() => linkify('a.org', { callbacks: [() => {}] })).toThrow(/must return an object of strings, or null/);
  });

  test('delinkify undoes it', () => expect(delinkify(linkify('see a.org'))).toBe('see a.org'));
});
