import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import {
  LimitError,
  MATHML_NAMESPACE,
  parse,
  parseAuto,
  parseElement,
  parseFragment,
  parseNodes,
  querySelector,
  SVG_NAMESPACE,
  toHtml,
  toTestFormat,
} from '../index.ts';

const bodyOf = (html, options) => toHtml(parse(html, options).lastChild.lastChild, { inner: true });

describe('documents', () => {
  test.each([
    ['<p>a<p>b<ul><li>c<li>d</ul>', '<p>a</p><p>b</p><ul><li>c</li><li>d</li></ul>'],
    ['<b>1<i>2</b>3</i>', '<b>1<i>2</i></b><i>3</i>'],
    ['<b>1<p>2</b>3', '<b>1</b><p><b>2</b>3</p>'],
    ['<a>1<div><a>2', '<a>1</a><div><a></a><a>2</a></div>'],
    ['<p><b><b><b><b><p>x', '<p><b><b><b><b></b></b></b></b></p><p><b><b><b>x</b></b></b></p>'],
    ['<table>a<td>b</td><i>c', 'a<i>c</i><table><tbody><tr><td>b</td></tr></tbody></table>'],
    ['<table> </>x</table>', ' x<table></table>'],
    ['a<template><td>b</template>', 'a<template><td>b</td></template>'],
    ['<svg><foreignobject><p>a</p></foreignobject><p>b', '<svg><foreignObject><p>a</p></foreignObject></svg><p>b</p>'],
    ['<svg><![CDATA[<a>]]></svg><![CDATA[b]]>', '<svg>&lt;a&gt;</svg><!--[CDATA[b]]-->'],
    ['<select><div><option>a<hr><input>', '<select><div><option>a</option><hr></div></select><input>'],
    [
      '<select><selectedcontent></selectedcontent><option>a<option selected><b>b',
      '<select><selectedcontent><b>b</b></selectedcontent><option>a</option><option selected=""><b>b</b></option></select>',
    ],
    ['&notit; &notin; &#x80; &#0;<a href="?a&copy=1&copy;">', '¬it; ∉ € \ufffd<a href="?a&amp;copy=1©"></a>'],
    ['a<script><!--<script></script>--></script>b', 'a<script><!--<script></script>--></script>b'],
    ['a\r\nb\rc&#13;\0<a\r\nb="\r\n\0">', 'a\nb\nc&#13;<a b="\n\ufffd"></a>'],
    ['<pre>\r\n\na</pre><textarea>\n<b></textarea>', '<pre>\n\na</pre><textarea>&lt;b&gt;</textarea>'],
    ['<A B=1 b=2 C>', '<a b="1" c=""></a>'],
    ['a<?b  c?><?xml d?><?1>', 'a<?b c?><!--?xml d?--><!--?1-->'],
    ['a<b c="', 'a'],
  ])('%j', (html, expected) => {
    expect(bodyOf(html)).toBe(expected);
  });

  test('the doctype sets the mode, except in srcdoc', () => {
    expect(bodyOf('<p><table>')).toBe('<p><table></table></p>');
    expect(bodyOf('<!doctype html><p><table>')).toBe('<p></p><table></table>');
    expect(parse('<p>', { srcdoc: true, strict: true }).mode).toBe('no-quirks');
  });

  test('the scripting flag decides what noscript holds', () => {
    const html = 'a<noscript><b>&lt;</b></noscript>';
    expect(querySelector(parse(html), 'noscript').textContent).toBe('<b>&lt;</b>');
    expect(querySelector(parse(html, { scripting: false }), 'noscript b').textContent).toBe('<');
    expect([bodyOf(html), bodyOf(html, { scripting: false })]).toEqual([html, html]);
  });

  test('instructions can be read as comments', () => {
    expect(bodyOf('a<?b c?>', { processingInstructions: false })).toBe('a<!--?b c?-->');
  });

  test('one leading byte-order mark is dropped', () => {
    expect(parse('\ufeff<!doctype html>').mode).toBe('no-quirks');
    expect(parse('\ufeff\ufeff').textContent).toBe('\ufeff');
    expect(parse(new TextEncoder().encode('\ufeff\ufeff')).textContent).toBe('\ufeff');
  });

  test('repeated html and body tags add attributes', () => {
    expect(toHtml(parse('<body a=1><html b><body a=2 c><body c=3 d>'))).toBe(
      '<html b=""><head></head><body a="1" c="" d=""></body></html>',
    );
    expect(parse('<p>').lastChild.attributes).toEqual([]);
  });

  test('a duplicate is found among many attributes', () => {
    const names = Array.from({ length: 100 }, (_, index) => `a${index}`);
    const element = parseElement(`<p ${names.join(' ')} ${names.join('=x ')}>`);
    expect(element.attributes).toEqual(names.map((name) => ({ name, value: '', namespace: null })));
  });

  test('bytes are taken in any wrapping', () => {
    const bytes = new TextEncoder().encode('xxé');
    const inputs = [bytes.subarray(2), bytes.slice(2).buffer, runInNewContext('new Uint8Array([195, 169]).buffer')];
    expect(inputs.map((input) => parse(input).textContent)).toEqual(['é', 'é', 'é']);
    expect([parse(bytes).encoding, parse('').encoding]).toEqual(['utf-8', null]);
  });

  test('wrong arguments are named', () => {
    expect(() => parse(null)).toThrow('parse: expected a string, a Uint8Array or an ArrayBuffer, but got null.');
    expect(() => parse('', { location: true })).toThrow('unknown option "location"');
    expect(() => parse('', { strict: 1 })).toThrow('the option "strict" must be a boolean, but got 1');
    expect(() => parse('', { limits: { maxDepth: -1 } })).toThrow('"maxDepth" must be a positive number');
    expect(() => parse('', { encoding: 'latin-99' })).toThrow('"latin-99"');
    expect(() => parseFragment('', { context: 'svg path' })).toThrow('the option "context"');
  });
});

describe('fragments', () => {
  test.each([
    [undefined, '<td>a', '<td>a</td>'],
    ['div', '<td>a', 'a'],
    ['TABLE', '<td>a', '<tbody><tr><td>a</td></tr></tbody>'],
    ['textarea', '</textarea>&lt;', '&lt;/textarea&gt;&lt;'],
    ['html', 'a', '<head></head><body>a</body>'],
    ['svg', '<clippath/>a', '<clipPath></clipPath>a'],
    [{ name: 'desc', namespace: SVG_NAMESPACE }, '<x/>a', '<x>a</x>'],
    [{ name: 'mrow', namespace: MATHML_NAMESPACE }, '<x/>a', '<x></x>a'],
  ])('in %j', (context, html, expected) => {
    expect(toHtml(parseFragment(html, { context }))).toBe(expected);
  });

  test("an element passes on its form, its document's mode and its encoding attribute", () => {
    const document = parse('<form><div></div><math><annotation-xml encoding=text/html>');
    const inside = (selector, html) => toHtml(parseFragment(html, { context: querySelector(document, selector) }));
    expect(inside('div', '<form><p><table>')).toBe('<p><table></table></p>');
    expect(inside('annotation-xml', '<x/>a')).toBe('<x>a</x>');
  });
});

describe('helpers', () => {
  test('parseElement takes one element, or wraps', () => {
    const row = parseElement('\ufeff\n<!--a--> <tr><td>b</tr>\n');
    expect([row.name, row.parent]).toEqual(['tr', null]);
    expect(() => parseElement('<a></a><b></b>')).toThrow('found 2 elements');
    expect(() => parseElement('<a></a>b')).toThrow('found the text "b"');
    expect(() => parseElement('')).toThrow('found 0 elements');
    expect(toHtml(parseElement('a<b></b>', { wrapIn: 'div' }))).toBe('<div>a<b></b></div>');
  });

  test('parseNodes gives loose nodes, and can refuse leading text', () => {
    expect(parseNodes('a<b></b>').map((node) => [toTestFormat(node), node.parent])).toEqual([
      ['| "a"', null],
      ['| <b>', null],
    ]);
    expect(parseNodes(' <b></b>a', { allowLeadingText: false })).toHaveLength(3);
    expect(() => parseNodes('<!--c-->a<b>', { allowLeadingText: false })).toThrow('starts with the text "a"');
  });

  test.each([
    ['\ufeff <!-- <p> --><?xml a?><!DOCTYPE html>', 'document'],
    ['<HTML lang=en>', 'document'],
    ['<body>', 'document'],
    ['<header>', 'fragment'],
    ['a <html>', 'fragment'],
    ['', 'fragment'],
  ])('parseAuto reads %j as a %s', (html, kind) => {
    expect(parseAuto(html).kind).toBe(kind);
    expect(parseAuto(new TextEncoder().encode(html)).kind).toBe(kind);
  });
});

describe('limits', () => {
  const fonts = (count) => Array.from({ length: count }, (_, index) => `<font size=${index}>`).join('');

  test.each([
    ['maxInputLength', 'abcd', 4, 3],
    ['maxDepth', '<a><b>', 4, 3],
    ['maxNodesPerCharacter', `<p>${fonts(500)}${'<p>x'.repeat(500)}`, 2, 1],
  ])('%s', (name, html, enough, tooLittle) => {
    expect(parse(html, { limits: { [name]: enough } }).kind).toBe('document');
    const parseOver = () => parse(html, { limits: { [name]: tooLittle } });
    expect(parseOver).toThrow(LimitError);
    expect(parseOver).toThrow(expect.objectContaining({ option: `limits.${name}`, limit: tooLittle }));
  });

  test('copies for selectedcontent count', () => {
    const html = `<select>${'<selectedcontent></selectedcontent>'.repeat(2000)}<option>${'a<!>'.repeat(2000)}`;
    expect(() => parse(html)).toThrow('limits.maxNodesPerCharacter');
  });
});
