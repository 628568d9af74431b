import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { createParser, HTML_NAMESPACE, parse, parseStream, SVG_NAMESPACE, stream, toHtml } from '../index.ts';
import { Scanner } from '../tokenizer/scanner.ts';

const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

/** A stream that gives its chunks and then stays open. */
function openStream(...chunks) {
  const cancel = vi.fn();
  const start = (controller) => {
    for (const chunk of chunks) controller.enqueue(chunk);
  };
  return { cancel, source: new ReadableStream({ start, cancel }) };
}

describe('createParser', () => {
  test('gives one result for every split', () => {
    const bytes = new TextEncoder().encode('<p a="é&amp;">\r\n😀&notin;</x><!--a--><script>b</script>');
    const whole = parse(bytes, { collectErrors: true });
    for (let cut = 0; cut <= bytes.length; cut++) {
      const parser = createParser({ collectErrors: true, encoding: 'utf-8' });
      parser.write(bytes.subarray(0, cut));
      parser.write(bytes.subarray(cut));
      const document = parser.end();
      expect([toHtml(document), document.errors]).toEqual([toHtml(whole), whole.errors]);
    }
  });

  test('starts again after a late meta', () => {
    const parser = createParser();
    parser.write(latin1(`<p>\xe0<!--${' '.repeat(2000)}-->`));
    parser.write(latin1('<meta charset=windows-1251>\xe1'));
    const document = parser.end();
    expect([document.encoding, document.textContent]).toEqual(['windows-1251', 'аб']);
  });

  test.each([
    ['<a b="', '>', '">'],
    ['<a ', 'b=">" ', '>'],
    ['<!--', '->', '-->'],
    ['<script><!--<script>', '</script><script>', '--></script>'],
    ['', '< ', '<p>'],
  ])('scans %j, then %j many times, only a few times over', (opening, filling, closing) => {
    const load = vi.spyOn(Scanner.prototype, 'load');
    const parser = createParser();
    parser.write(opening);
    for (let count = 0; count < 20_000; count++) parser.write(filling);
    parser.write(closing);
    parser.end();
    const scanned = load.mock.calls.reduce((sum, [text]) => sum + text.length, 0);
    load.mockRestore();
    expect(scanned / (20_000 * filling.length)).toBeLessThan(8);
  });

  test('builds a long token as soon as its end has come', () => {
    const parser = createParser();
    for (const chunk of ['<script>', ...Array(1000).fill('a > b; '), '</scr', 'ipt>']) parser.write(chunk);
    expect(parser.root.textContent).toHaveLength(7000);
  });

  test('refuses misuse', () => {
    const parser = createParser();
    parser.write('a');
    expect(() => parser.write(latin1('b'))).toThrow('all text or all bytes');
    const ended = createParser();
    ended.end();
    expect(() => ended.write('a')).toThrow('write was called after end');
    expect(() => createParser({ sink: {} })).toThrow('a tree sink with the methods createRoot');
  });
});

describe('parseStream', () => {
  test('takes a Response, and its charset', async () => {
    const response = () => new Response(latin1('\xe0'), { headers: { 'content-type': 'text/html; charset=koi8-r' } });
    expect((await parseStream(response())).textContent).toBe('Ю');
    expect((await parseStream(response(), { encoding: 'latin1' })).textContent).toBe('à');
    expect((await parseStream(new Response(null))).children[0].name).toBe('html');
  });

  test('takes an async iterable, and a context', async () => {
    expect(toHtml(await parseStream(Readable.from(['<t', 'd>a']), { context: 'tr' }))).toBe('<td>a</td>');
  });

  test('releases a waiting source on abort', async () => {
    const { source, cancel } = openStream('<p>');
    const nodeSource = new Readable({ read() {} });
    const controller = new AbortController();
    const parses = [source, nodeSource].map((each) => parseStream(each, { signal: controller.signal }));
    setTimeout(() => controller.abort(new Error('enough')));
    await Promise.all(parses.map((parsing) => expect(parsing).rejects.toThrow('enough')));
    expect([cancel.mock.calls.length, source.locked, nodeSource.destroyed]).toEqual([1, false, true]);
  });

  test('releases its source on an error', async () => {
    const { source, cancel } = openStream('abc', 'def');
    await expect(parseStream(source, { limits: { maxInputLength: 5 } })).rejects.toThrow('limits.maxInputLength');
    expect([cancel.mock.calls.length, source.locked]).toEqual([1, false]);
  });

  test('names a wrong source', async () => {
    await expect(parseStream('<p>')).rejects.toThrow('expected a Response');
    await expect(parseStream(Promise.resolve())).rejects.toThrow('got a promise');
    const response = new Response('a');
    await response.text();
    await expect(parseStream(response)).rejects.toThrow('read already');
  });
});

describe('stream', () => {
  const brief = (event) => (event.kind === 'text' ? event.data : `${event.kind}:${event.name ?? event.data}`);

  test('yields the tags as written, and whole text', () => {
    expect([...stream('<!doctype html><p id=a>b &amp; <</>c<br><!--d-->')]).toEqual([
      { kind: 'doctype', name: 'html', publicId: '', systemId: '' },
      {
        kind: 'start',
        name: 'p',
        namespace: HTML_NAMESPACE,
        attributes: [{ name: 'id', value: 'a', namespace: null }],
        empty: false,
      },
      { kind: 'text', data: 'b & <c' },
      { kind: 'start', name: 'br', namespace: HTML_NAMESPACE, attributes: [], empty: true },
      { kind: 'comment', data: 'd' },
    ]);
  });

  test('knows raw text from foreign content', () => {
    const events = [
      ...stream('<div><svg><style><g/>a<![CDATA[<b>]]></style><clippath></clippath></div><style><g/></style>'),
    ];
    expect(events.map(brief).join(' ')).toBe(
      'start:div start:svg start:style start:g a<b> end:style start:clipPath end:clipPath end:div start:style <g/> end:style',
    );
    expect(events[3]).toMatchObject({ namespace: SVG_NAMESPACE, empty: true });
  });

  test('yields from a stream that is still open, and releases it when left', async () => {
    const { source, cancel } = openStream('<p>a', 'b<i>');
    const seen = [];
    for await (const event of stream(source)) if (seen.push(brief(event)) === 3) break;
    expect([seen, cancel.mock.calls.length]).toEqual([['start:p', 'ab', 'start:i'], 1]);
  });

  test('limits a token, not the input', () => {
    const limits = { maxInputLength: 1000 };
    expect([...stream('<br>'.repeat(10_000), { limits })]).toHaveLength(10_000);
    expect(() => [...stream('a'.repeat(40_000), { limits })]).toThrow('limits.maxInputLength');
  });
});
