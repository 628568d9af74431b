import { expect, test } from 'vitest';
import { createElement, parse, parseFragment, toHtml } from '../index.ts';

const pretty = (node, options = {}) => toHtml(node, { pretty: true, ...options });

test.each([
  ['<ul><li>a</li><li> b <i>c</i> </li></ul>', '<ul>\n  <li>a</li>\n  <li>b <i>c</i></li>\n</ul>'],
  ['<div>a<p>b</p>c<b>d</b></div>', '<div>\n  a\n  <p>b</p>\n  c<b>d</b>\n</div>'],
  ['\n<p>a</p>\n\n<!--b--><p>c\n        d</p>\n', '<p>a</p>\n<!--b-->\n<p>c\n  d</p>'],
  ['<a><div>a</div>b</a>', '<a>\n  <div>a</div>\n  b</a>'],
  ['<div><pre>\n\n a <p>b</p></pre></div>', '<div>\n  <pre>\n\n a <p>b</p></pre>\n</div>'],
  ['<div><script>\na\n</script></div>', '<div>\n  <script>\na\n</script>\n</div>'],
  ['<select><option>a</select>', '<select>\n  <option>a</option>\n</select>'],
  [
    '<svg><g><text> a<tspan>b</tspan></text></g></svg>',
    '<svg>\n  <g>\n    <text> a<tspan>b</tspan></text>\n  </g>\n</svg>',
  ],
  ['<ul><li style="float:left">a</li></ul>', '<ul>\n  <li style="float:left">a</li>\n</ul>'],
])('%j is indented, and stays so', (source, expected) => {
  expect(pretty(parseFragment(source))).toBe(expected);
  expect(pretty(parseFragment(expected))).toBe(expected);
});

test.each([
  ' <b>a</b><i>b</i> ',
  '<p>a<!--b-->c<script></script>d<br>e</p>',
  '<p>&nbsp;a&nbsp;</p>',
  '<div> </div>',
  '<textarea> a\n b</textarea>',
  '<div>a<div hidden="">b</div>c<dialog></dialog>d<p style="position: absolute"></p>e</div>',
  '<ul><li style="display: inline-block">a</li><li style="DISPLAY:inline">b</li></ul>',
  '<div style="white-space: pre-wrap"> <p>a</p></div>',
  '<style>/* } */ @media print { .nav > LI:not(.a, .b) { display: inline } }</style><li>a</li><li>b</li>',
  '<style>#a, .md\\:b { white-space : pre }</style>a<i class="c md:b"><p>a</p>\n</i><i id="a"><p></p></i>',
  '<style>[data-a="b c"]::before { content: "x" }</style>a<i><b data-a=""> a </b></i>',
])('%j has no whitespace that is free to change', (source) => {
  expect(pretty(parseFragment(source))).toBe(source);
});

test('text stays next to generated content', () => {
  const item = parseFragment('<li><style>li:before{content:"-"}</style>a<p>b</p></li>');
  expect(pretty(item)).toMatch(/^<li><style>.*<\/style>a\n {2}<p>/);
});

test('a document', () => {
  const expected = `<!DOCTYPE html>
<html>
  <head>
    <meta charset="utf-8">
    <title> a </title>
  </head>
  <body>
    <p>b</p>
  </body>
</html>`;
  expect(pretty(parse('<!doctype html><meta charset=utf-8><title> a </title><p>b'))).toBe(expected);
});

test.each(['', 'a', '<body style="white-space:pre">a', '<p>a</p></body><!--b--></html><!--c-->', '<frameset><frame>'])(
  'the document %j is stable, though a parser moves whitespace into the body',
  (source) => {
    const once = pretty(parse(source));
    expect(pretty(parse(once))).toBe(once);
    expect(parse(once).lastChild.textContent.trim()).toBe(parse(source).lastChild.textContent);
  },
);

test('indent, indentSize and inner', () => {
  const list = parseFragment('<ul><li>a<li>b</ul>').firstChild;
  expect(pretty(list, { indent: 1, indentSize: 3 })).toBe('   <ul>\n      <li>a</li>\n      <li>b</li>\n   </ul>');
  expect(pretty(list, { inner: true })).toBe('<li>a</li>\n<li>b</li>');
  expect(pretty(list, { inner: true, indent: 1 })).toBe('  <li>a</li>\n  <li>b</li>');
  expect(pretty(parseFragment('<pre>a</pre>').firstChild, { indent: 1 })).toBe('  <pre>a</pre>');
});

test('an element inside a pre is left alone', () => {
  const code = parseFragment('<pre><code><p>a\n b</p></code></pre>').firstChild.firstChild;
  expect(pretty(code)).toBe('<code><p>a\n b</p></code>');
});

test('the output of a deep tree does not grow with the square of its depth', () => {
  const root = createElement('div');
  for (let depth = 0, parent = root; depth < 20_000; depth++) parent = parent.insertBefore(createElement('div'), null);
  expect(pretty(root).length).toBeLessThan(20_000 * 420);
});
