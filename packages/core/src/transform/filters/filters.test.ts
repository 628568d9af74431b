import { describe, expect, test } from 'vitest';
import { HTML_NAMESPACE, parse, parseFragment, serializeEvents, stream, toHtml, walk } from '../../index.ts';
import { collapseWhitespace, injectMetaCharset, lint, omitOptionalTags, sortAttributes } from './index.ts';

const through = (filter, source, options?) => serializeEvents(filter(stream(source), options));

test.each([collapseWhitespace, injectMetaCharset, lint, omitOptionalTags, sortAttributes])(
  '%o treats asynchronous events alike, and refuses other things',
  async (filter) => {
    const document = parse('<p b a>x  y');
    async function* slowly() {
      yield* walk(document);
    }
    expect(await serializeEvents(filter(slowly()))).toBe(serializeEvents(filter(walk(document))));
    expect(() => filter(document)).toThrow(`${filter.name}: expected events`);
    expect(() => [...filter([null])]).toThrow(`${filter.name}: expected an event`);
  },
);

test('sortAttributes does not change the events that it is given', () => {
  const events = [...stream('<p é z a-b a>')];
  expect(serializeEvents(sortAttributes(events))).toBe('<p a="" a-b="" z="" é="">');
  expect(events[0].attributes[0].name).toBe('é');
});

describe('collapseWhitespace', () => {
  test('collapses runs, also across events, and keeps no-break spaces', () => {
    const events = ['a \n', '\t', ' b\xa0\xa0'].map((data) => ({ kind: 'text', data }));
    expect(serializeEvents(collapseWhitespace(events))).toBe('a b&nbsp;&nbsp;');
  });

  test.each([
    '<pre>a  <pre></pre>  <br>  </pre>',
    '<textarea>  </textarea>',
    '<script>//\n\n</script>',
    '<p style="white-space: pre-wrap">  </p>',
    '<svg xml:space="preserve">  </svg>',
  ])('leaves %j alone, and goes on after it', (source) => {
    expect(through(collapseWhitespace, `${source}  `)).toBe(`${source} `);
  });
});

describe('injectMetaCharset', () => {
  test.each([
    ['<head><title>a</title></head>', '<head><meta charset="utf-8"><title>a</title></head>'],
    ['<head><title>a</title><meta charset="latin1"></head>', '<head><title>a</title><meta charset="utf-8"></head>'],
    [
      '<head><meta http-equiv="Content-Type" content="text/html">',
      '<head><meta http-equiv="Content-Type" content="text/html; charset=utf-8">',
    ],
    ['<!DOCTYPE html>\n<title>a</title><p>', '<!DOCTYPE html>\n<meta charset="utf-8"><title>a</title><p>'],
    ['<html><body><meta charset="big5">', '<html><meta charset="utf-8"><body><meta charset="utf-8">'],
    ['<html>', '<html><meta charset="utf-8">'],
    ['<p>a</p>', '<p>a</p>'],
  ])('%j', (source, expected) => {
    expect(through(injectMetaCharset, source)).toBe(expected);
  });

  test('takes any known encoding', () => {
    expect(through(injectMetaCharset, '<head>', { encoding: 'koi8-r' })).toBe('<head><meta charset="koi8-r">');
    expect(() => injectMetaCharset([], { encoding: 'utf-9' })).toThrow('"utf-9"');
  });
});

describe('omitOptionalTags', () => {
  test.each([
    '<!DOCTYPE html><title>a</title><p>b<table><caption>c<col><tr><td>d<td>e<tbody><tr><th></table>',
    '<ul><li><p>a<li>b</ul><dl><dt>a<dd>b</dl><select><optgroup><option>a<optgroup></select><ruby>a<rt>b</ruby>',
    '<html lang="en"><body><script></script>',
    '<p>a</p><table></table>',
    '<span><p>a</p></span><a><p>b</p></a><x-y><p>c</p></x-y>',
    '<p>a</p> <p>b</p><datagrid></datagrid>',
    '<table><col></colgroup><template></template></table>',
    '<svg><foreignObject><p>a</p><p>b</p></foreignObject></svg>',
  ])('%j has just the tags that it needs', (source) => {
    expect(serializeEvents(omitOptionalTags(walk(parse(source))))).toBe(source);
  });

  test('an end tag that closes more than its own element stays', () => {
    const source = '<ul><li><section>a</li><li>b</ul>';
    const written = through(omitOptionalTags, source);
    expect(toHtml(parseFragment(written))).toBe(toHtml(parseFragment(source)));
  });
});

describe('lint', () => {
  const start = { kind: 'start', name: 'p', namespace: HTML_NAMESPACE, attributes: [], empty: false };
  const end = { kind: 'end', name: 'p', namespace: HTML_NAMESPACE };
  const id = { name: 'id', value: '', namespace: null };

  test('passes sound events on', () => {
    const events = [...walk(parse('<!doctype html><!--a--><?b?><p id=c>d<br><svg><g/>'))];
    expect([...lint(events)]).toEqual(events);
    expect(through(lint, '<li>a</p>', { requireMatchingTags: false })).toBe('<li>a</p>');
  });

  test.each([
    [[{ kind: 'tag' }], 'event 1 is wrong: its kind is "tag"'],
    [[start, { kind: 'text', data: 1 }], 'event 2 is wrong: its "data" is 1'],
    [[{ kind: 'text', data: '' }], 'its text is empty'],
    [[{ ...start, name: '' }], 'its name is empty'],
    [[{ ...start, namespace: undefined }], 'neither a URI nor null'],
    [[{ ...start, empty: true }], '"empty" must be false for <p>'],
    [[{ ...start, name: 'br' }], '"empty" must be true for <br>'],
    [[{ ...end, name: 'br' }], '<br> is void'],
    [[{ ...start, attributes: {} }], 'not an array'],
    [[{ ...start, attributes: [null] }], 'has no name'],
    [[{ ...start, attributes: [{ ...id, value: true }] }], 'has true as its value'],
    [[{ ...start, attributes: [id, id] }], 'is there twice'],
    [[end], '</p> ends nothing'],
    [[start, { ...end, name: 'b' }], '</b> comes where </p> is due'],
    [[start, { ...end, namespace: null }], 'not in the namespace of its start'],
    [[start], 'while <p> is open'],
  ])('finds fault %#', (events, message) => {
    expect(() => [...lint(events)]).toThrow(
      expect.objectContaining({ code: 'invalid-event', message: expect.stringContaining(message) }),
    );
  });
});
