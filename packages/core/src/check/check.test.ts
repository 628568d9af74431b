import { describe, expect, test } from 'vitest';
import { parse, parseFragment } from '../parser/index.ts';
import { createElement } from '../tree/create.ts';
import { check, defaultCheckers, formatMessages } from './index.ts';

const HEAD = '<!doctype html><html lang=en><meta charset=utf-8><title>t</title>\n';
const codes = (input, options?) => check(input, options).map(({ code }) => code);
const bytes = (text) => new TextEncoder().encode(text);

describe('messages', () => {
  test('point at the attribute, as plain data', () => {
    expect(check('<p>\n<b id="a b">x</b>', { context: 'body', file: 'a.html' })).toStrictEqual([
      {
        severity: 'error',
        code: 'bad-value',
        message: 'The "id" of <b> cannot be "a b". Write at least one character, and no spaces.',
        element: 'b',
        attribute: 'id',
        file: 'a.html',
        ...{ offset: 7, line: 2, column: 4, endOffset: 15, endLine: 2, endColumn: 12 },
        excerpt: '<b id="a b">x</b>\n   ^',
      },
    ]);
  });

  test('come in source order, parse errors and late findings included', () => {
    expect(codes(`${HEAD}<label for=x></label><p a a><center></center>`)).toEqual([
      'dangling-reference',
      'attribute-not-allowed',
      'duplicate-attribute',
      'obsolete-element',
    ]);
  });

  test('about an implied element have a place too', () => {
    expect(check('<!doctype html><html lang=en>\n<p>x')).toMatchObject([
      { code: 'missing-child', element: 'head', line: 1 },
    ]);
  });

  test('find the right one among many attributes', () => {
    const names = Array.from({ length: 40 }, (_, index) => `a${index}`);
    const html = `${HEAD}<p ${names.join(' ')}>`;
    expect(check(html).map(({ offset, endOffset }) => html.slice(offset, endOffset))).toEqual(names);
  });
});

describe('input', () => {
  test('may be bytes, which must be UTF-8', () => {
    expect(check(bytes(`\ufeff${HEAD}é<foo></foo>`))).toMatchObject([{ column: 2, excerpt: 'é<foo></foo>\n ^' }]);
    expect(codes(bytes(HEAD).buffer)).toEqual([]);
    expect(check(bytes(HEAD), { encoding: 'latin1' })).toMatchObject([{ code: 'bad-encoding', severity: 'error' }]);
    expect(check(bytes(HEAD.replace('<meta charset=utf-8>', '')))).toMatchObject([
      { code: 'bad-encoding', severity: 'warning' },
    ]);
    expect(check(Uint8Array.of(...bytes(`${HEAD}ab`), 0xe9))).toMatchObject([
      { code: 'bad-encoding', line: 2, column: 3 },
    ]);
  });

  test('may be a tree, with or without locations and errors', () => {
    const html = `${HEAD}<p a a>`;
    expect(codes(parse(html, { locations: true, collectErrors: true }))).toEqual(codes(html));
    expect(check(createElement('marquee'))).toMatchObject([{ code: 'obsolete-element', line: 0, excerpt: '' }]);
    expect(codes(parse(`${HEAD}<noscript><style></style></noscript>`))).toEqual([]);
  });

  test('may be the content of a template, which is otherwise left alone', () => {
    const template = parseFragment('<template><foo></foo></template>').firstChild;
    expect([codes(template), codes(template.content)]).toEqual([[], ['unknown-element']]);
  });

  test('may be a fragment, whose references can lead out of it', () => {
    expect(codes('<label for=a></label><area><p role=tab itemprop=a>', { context: 'div' })).toEqual([]);
    expect(codes('<td foo>', { context: 'tr' })).toEqual(['attribute-not-allowed']);
  });

  test('may be very deep, or span very far', () => {
    expect(codes(HEAD + '<span>'.repeat(100_000) + '</span>'.repeat(100_000))).toEqual([]);
    const cells = '<td colspan=1000 rowspan=65534>'.repeat(2000);
    const found = new Set(codes(`${HEAD}<table><tr>${cells}${'<tr><td>'.repeat(2000)}</table>`));
    expect(found).toEqual(new Set(['span-past-end', 'empty-column', 'uneven-row']));
  });
});

describe('rules', () => {
  const html = `${HEAD}<foo></foo><bar a a></bar>`;

  test('can be silenced or given another severity', () => {
    expect(check(html, { rules: { 'unknown-element': 'off', 'duplicate-attribute': 'info' } })).toMatchObject([
      { code: 'duplicate-attribute', severity: 'info' },
    ]);
  });

  test('can be changed message by message', () => {
    const change = ({ element }) => (element === 'foo' ? 'off' : { message: 'No.' });
    expect(check(html, { rules: { 'unknown-element': change, 'duplicate-attribute': () => undefined } })).toMatchObject(
      [{ element: 'bar', message: 'No.', severity: 'error' }, { code: 'duplicate-attribute' }],
    );
  });
});

describe('checkers', () => {
  test('share one walk, in order, with fresh state for each run', () => {
    const log = [];
    const logger = (name) => () => ({
      count: 0,
      startElement(element) {
        log.push(`${name}${this.count++}<${element.name}>`);
      },
      characters: (text) => log.push(name + text.data),
      endElement: () => log.push(`${name}/`),
      endDocument: () => log.push(`${name}.`),
    });
    const options = { context: 'div', checkers: { a: logger('a'), b: logger('b') } };
    check('<p>X</p>', options);
    check('<br>', options);
    expect(log.join(' ')).toBe('a0<p> b0<p> aX bX a/ b/ a. b. a0<br> b0<br> a/ b/ a. b.');
  });

  test('can be removed, replaced and wrapped', () => {
    const html = `${HEAD}<tt>x</tt>`;
    const mine = ({ info }) => ({ characters: (text) => info('mine', 'Text.', text) });
    const gentle = (context) => defaultCheckers.obsolete({ ...context, error: context.warning });
    expect(codes(html, { checkers: { obsolete: null } })).toEqual([]);
    expect(codes('<tt>x</tt>', { context: 'p', checkers: { obsolete: mine }, rules: { mine: 'error' } })).toEqual([
      'mine',
    ]);
    expect(check(html, { checkers: { obsolete: gentle } })).toMatchObject([{ severity: 'warning' }]);
  });
});

test.each([
  [/check: expected/, () => check(null)],
  [/unknown option "rule"/, () => check('', { rule: {} })],
  [/"rules" must be/, () => check('', { rules: { 'bad-url': false } })],
  [/no rule "bad-ulr"/, () => check('', { rules: { 'bad-ulr': 'off' } })],
  [/rule "missing-child"/, () => check('', { rules: { 'missing-child': () => ({ severity: 'fatal' }) } })],
  [/no checker "tabels"/, () => check('', { checkers: { tabels: null } })],
  [/checker "mine" must return/, () => check('', { checkers: { mine: () => ({ start() {} }) } })],
  [/expected a node/, () => check('', { checkers: { mine: ({ error }) => error('a', 'b') } })],
  [/limits.maxDepth/, () => check('<b><b><b>', { limits: { maxDepth: 2 } })],
  [/an array of the messages/, () => formatMessages('text')],
  [/"format" must be/, () => formatMessages([], { format: 'xml' })],
])('refuses misuse: %s', (message, misuse) => {
  expect(misuse).toThrow(message);
});

describe('formats', () => {
  const messages = check('a <tt>b</tt>', { context: 'p', file: 'a.html' });
  const sentence = '<tt> is obsolete. Style the content with CSS.';

  test('text', () => {
    expect(formatMessages(messages)).toBe(
      `a.html:1:3: error: ${sentence} [obsolete-element]\n    a <tt>b</tt>\n      ^\n`,
    );
    expect(formatMessages(check(createElement('tt')))).toBe(`error: ${sentence} [obsolete-element]\n`);
    expect(formatMessages([])).toBe('');
  });

  test('GNU', () => {
    expect(formatMessages(messages, { format: 'gnu' })).toBe(`a.html:1.3-1.6: error: ${sentence} [obsolete-element]\n`);
  });

  test('JSON, version 1', () => {
    const place = {
      offset: 2,
      line: 1,
      column: 3,
      endOffset: 6,
      endLine: 1,
      endColumn: 7,
      excerpt: 'a <tt>b</tt>\n  ^',
    };
    const subject = { element: 'tt', attribute: null, file: 'a.html' };
    expect(JSON.parse(formatMessages(messages, { format: 'json' }))).toEqual({
      version: 1,
      messages: [{ severity: 'error', code: 'obsolete-element', message: sentence, ...subject, ...place }],
    });
  });

  test.each(['text', 'gnu'])('%s passes no control character to a terminal', (format) => {
    const text = formatMessages(check('<x\x1b[2J a\x9b=1>', { file: 'a\nb' }), { format });
    expect(text).toContain('<x\ufffd[2j>');
    expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });
});
