import { Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import {
  createCDATASection,
  createElementNS,
  HTML_NAMESPACE,
  parse,
  parseFragment,
  SVG_NAMESPACE,
  serializeEvents,
  stream,
  walk,
  writeEvents,
} from '../index.ts';

const eventsOf = (source) => walk(parseFragment(source));
const start = (name, rest = {}) => ({
  kind: 'start',
  name,
  namespace: HTML_NAMESPACE,
  attributes: [],
  empty: false,
  ...rest,
});
const end = (name, namespace = HTML_NAMESPACE) => ({ kind: 'end', name, namespace });
const text = (data) => ({ kind: 'text', data });

async function* slowly(events) {
  yield* events;
}

describe('walk', () => {
  test('yields each kind of node', () => {
    expect([...eventsOf('<p id=a>b<br><!--c--><?d e?></p><template>f</template><svg/>')]).toEqual([
      start('p', { attributes: [{ name: 'id', value: 'a', namespace: null }] }),
      text('b'),
      start('br', { empty: true }),
      { kind: 'comment', data: 'c' },
      { kind: 'instruction', target: 'd', data: 'e' },
      end('p'),
      start('template'),
      text('f'),
      end('template'),
      start('svg', { namespace: SVG_NAMESPACE }),
      end('svg', SVG_NAMESPACE),
    ]);
    expect(walk(parse('<!doctype html>')).next().value).toEqual({
      kind: 'doctype',
      name: 'html',
      publicId: '',
      systemId: '',
    });
  });

  test('stays inside its node, and joins adjacent text', () => {
    const fragment = parseFragment('<b>a</b>z');
    fragment.firstChild.append('', createCDATASection('b'));
    expect([...walk(fragment.firstChild)]).toEqual([start('b'), text('ab'), end('b')]);
    expect([...walk(fragment.firstChild.firstChild)]).toEqual([text('a')]);
    expect([...eventsOf('')]).toEqual([]);
  });

  test('refuses other things at once', () => {
    expect(() => walk('<p>')).toThrow('expected a Coppice node or a DOM node');
  });
});

describe('serializeEvents', () => {
  const source = `<input disabled="" checked=CHECKED hidden=until-found a="" b=c/ d='"' e="'">`;

  test.each([
    [{}, `<input disabled="" checked="CHECKED" hidden="until-found" a="" b="c/" d="&quot;" e="'">`],
    [{ quote: "'" }, `<input disabled='' checked='CHECKED' hidden='until-found' a='' b='c/' d='"' e='&#39;'>`],
    [
      { quote: 'auto', omitOptionalQuotes: true, minimizeBooleanAttributes: true, trailingSolidus: true },
      `<input disabled checked hidden=until-found a="" b=c/ d='"' e="'" />`,
    ],
  ])('with %j', (options, expected) => {
    expect(serializeEvents(eventsOf(source), options)).toBe(expected);
  });

  test('a minimized attribute does not take the next name as its value', () => {
    const element = '<p hidden="" =a="">';
    expect(serializeEvents(eventsOf(element), { minimizeBooleanAttributes: true })).toBe(`${element}</p>`);
  });

  test('the escaping can be changed', () => {
    const events = [text('\r'), start('style'), text('a>b'), end('style')];
    expect(serializeEvents(events)).toBe('&#13;<style>a>b</style>');
    expect(serializeEvents(events, { escapeRawText: true, escapeCarriageReturns: false })).toBe(
      '\r<style>a&gt;b</style>',
    );
  });

  test('raw text is sealed as a whole, also when it never ends', () => {
    expect(serializeEvents([start('script'), text('</scr'), text('ipt>')])).toBe('<script><\\/script>');
  });

  test('an element in no namespace is void where HTML would read it so', () => {
    expect(serializeEvents(walk(createElementNS(null, 'br')), { trailingSolidus: true })).toBe('<br />');
  });

  test.each([
    '<ul><li>a<li>b</ul></p><noscript><img></noscript>',
    '<svg><g><p></p><script>a<b</script>',
    '<svg><g><style>a&gt;b</style></svg><style>a>b</style>',
  ])('the unbalanced events of %j pass through', (markup) => {
    expect(serializeEvents(stream(markup))).toBe(markup);
  });

  test('a self-closed tag gets an end tag', () => {
    expect(serializeEvents(stream('<svg><path/></svg>'))).toBe('<svg><path></path></svg>');
  });

  test('asynchronous events give a promise', async () => {
    await expect(serializeEvents(slowly(eventsOf('<p>a')))).resolves.toBe('<p>a</p>');
  });

  test.each([
    ['<p>', 'expected events'],
    [parseFragment(''), 'expected events'],
    [[{ kind: 'StartTag' }], '"StartTag"'],
    [[null], 'got null'],
    [[{ kind: 'text' }], 'expected a string'],
    [[start('p', { attributes: { id: 'a' } })], 'an array of attributes'],
    [[start('p', { attributes: [{ name: 'a b', value: '' }] })], 'attribute name "a b"'],
    [[end('p><img')], 'element name'],
  ])('bad input %# is named', (events, message) => {
    expect(() => serializeEvents(events)).toThrow(message);
  });
});

describe('writeEvents', () => {
  const page = `${'<p>some text</p>'.repeat(100)}<script>a<b</script>`;

  test.each([eventsOf(page), slowly(eventsOf(page))])(
    'writes chunks to a web stream, and leaves it open',
    async (events) => {
      const chunks = [];
      const destination = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
      await writeEvents(events, destination, { chunkSize: 100 });
      expect(chunks.join('')).toBe(page);
      expect(chunks.slice(0, -1).every(({ length }) => length >= 100 && length < 130)).toBe(true);
      expect(chunks.length).toBeGreaterThan(10);
      await destination.close();
    },
  );

  test('keeps the pace of a Node stream', async () => {
    let written = '';
    const destination = new Writable({
      write(chunk, _, done) {
        expect(this.writableLength).toBe(chunk.length);
        written += chunk;
        setImmediate(done);
      },
    });
    await writeEvents(eventsOf(page), destination, { chunkSize: 100 });
    expect(written).toBe(page);
    expect(destination.listenerCount('error')).toBe(0);
  });

  test.each([
    [() => new Writable({ write: (_, __, done) => done(new Error('full')) }), 'full'],
    [
      () =>
        new Writable({
          write() {
            this.destroy();
          },
        }),
      'closed before the end',
    ],
    [() => new WritableStream({ write: () => Promise.reject(new Error('full')) }), 'full'],
    [() => ({ write: () => Promise.reject(new Error('full')) }), 'full'],
  ])('failing destination %# rejects, and ends the source', async (makeDestination, message) => {
    const events = eventsOf(page);
    await expect(writeEvents(events, makeDestination(), { chunkSize: 100 })).rejects.toThrow(message);
    expect(events.next().done).toBe(true);
  });

  test('wrong arguments are named', async () => {
    await expect(writeEvents([], 'out.html')).rejects.toThrow('a writable stream');
    await expect(writeEvents([], { write() {} }, { chunkSize: 0 })).rejects.toThrow('"chunkSize"');
  });
});
