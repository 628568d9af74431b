import { describe, expect, test } from 'vitest';
import {
  createCDATASection,
  createComment,
  createDocument,
  createDocumentType,
  createElement,
  createElementNS,
  createEntityReference,
  createProcessingInstruction,
  createTextNode,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  parse,
  parseFragment,
  SVG_NAMESPACE,
  serializeEvents,
  toHtml,
  toTestFormat,
  walk,
} from '../index.ts';

const builder =
  (namespace) =>
  (name, ...children) => {
    const element = createElementNS(namespace, name);
    element.append(...children);
    return element;
  };
const [html, svg, math, bare] = [HTML_NAMESPACE, SVG_NAMESPACE, MATHML_NAMESPACE, null].map(builder);

describe('parsed trees', () => {
  test.each([
    '<p class="a" title="&lt;&quot;\'&amp;&nbsp;&gt;">&lt;"\'&amp;&nbsp;&gt;<br><img alt=""></p>',
    '<script>if (a < b && c) "<script>"</script><style>a > b {}</style><xmp><b>&amp;</xmp>',
    '<script><!--<script></script>--></script><p></p>',
    '<textarea>&lt;b&gt;</textarea><title>a &amp; b</title>',
    '<template><tr><td>a</td></tr><template>b</template></template>c',
    '<svg viewBox="0 0 1 1"><a xlink:href="#a"></a><style>a &gt; b {}</style><link></link><a:b></a:b></svg>',
    '<svg><style></style><foreignObject><div><svg></svg></div><script>a<b</script></foreignObject></svg>',
    '<math><annotation-xml encoding="text/html"><style><b></style></annotation-xml></math>',
    '<svg><title><script>"</title>"</script></title></svg>',
    '<math><mi><mi><script>a<b</script></mi></mi></math>',
    '<noscript><img src="a&b"></noscript>',
    '<!--a--b--><!----><?target a b?>',
    '<a<b =c="" "d=""></a<b>',
    '<pre>\n\na</pre><textarea>\n\n</textarea><listing>\n\na</listing><pre><b>\n</b>\n</pre>',
    '<p title="&#13;">&#13;\n</p>',
    '<template><col></template><script>a<b</script>',
  ])('%j is written as it was read', (source) => {
    const fragment = parseFragment(source);
    expect(toHtml(fragment)).toBe(source);
    expect(serializeEvents(walk(fragment))).toBe(source);
  });

  test.each([
    '<!DOCTYPE html>',
    '<!DOCTYPE >',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
    '<!DOCTYPE html PUBLIC "a" \'b"c\'>',
    '<!DOCTYPE html SYSTEM "about:legacy-compat">',
  ])('%s keeps the mode of its document', (doctype) => {
    expect(toHtml(parse(doctype))).toBe(`${doctype}<html><head></head><body></body></html>`);
  });

  test('without scripting, a noscript is an ordinary element', () => {
    const source = '<noscript>&lt;img&gt;<!--</noscript>--></noscript>';
    expect(toHtml(parseFragment(source, { scripting: false }))).toBe(source);
  });

  test('a script that the input left open is written as a browser writes it', () => {
    expect(toHtml(parse('<script><!--<script>'))).toBe(
      '<html><head><script><!--<script></script></head><body></body></html>',
    );
  });

  test('a tree that changes namespace when read again does not turn text into elements', () => {
    const once = toHtml(parseFragment('<math><mtext><table><mglyph><style><img src=x></style>'));
    expect(toTestFormat(parseFragment(once))).toContain('"<img src=x>"');
  });
});

describe('inner', () => {
  test.each([
    ['<p id="a">b<i>c</i></p>', 'b<i>c</i>'],
    ['<template><td>a</td></template>', '<td>a</td>'],
    ['<style>a > b {}</style>', 'a > b {}'],
    ['<pre>\n\na</pre>', '\na'],
    ['<svg><style>&gt;</style></svg>', '<style>&gt;</style>'],
    ['<br>', ''],
    ['text', ''],
  ])('of %j', (source, expected) => {
    expect(toHtml(parseFragment(`${source}<hr>`).firstChild, { inner: true })).toBe(expected);
  });
});

describe('built trees', () => {
  test.each([
    [createComment('a-->b--!>c'), '<!--a--&gt;b--!&gt;c-->'],
    [createComment('>a'), '<!--&gt;a-->'],
    [createComment('->a'), '<!---&gt;a-->'],
    [createProcessingInstruction('a', 'b?><img>'), '<?a b?&gt;<img&gt;?>'],
    [createDocumentType('html', '"\'><img>'), '<!DOCTYPE html PUBLIC "&quot;\'&gt;<img&gt;">'],
    [createCDATASection('<]]>'), '&lt;]]&gt;'],
    [createEntityReference('copy'), '&copy;'],
    [html('script', '"</SCRIPT><img>"'), '<script>"<\\/SCRIPT><img>"</script>'],
    [html('script', '"</scr', 'ipt >"'), '<script>"<\\/script >"</script>'],
    [html('script', '"</scripts>"'), '<script>"</scripts>"</script>'],
    [html('script', '"<!--<Script>"'), '<script>"<!--<\\u0053cript>"</script>'],
    [html('script', html('script', 'a'), 'b'), '<script><script>a<\\/script>b</script>'],
    [html('style', 'a{content:"</style>"}'), '<style>a{content:"<\\/style>"}</style>'],
    [html('style', createComment('</style>')), '<style><!--<\\/style>--></style>'],
    [html('plaintext', html('b', '<'), '<'), '<plaintext><b>&lt;</b><</plaintext>'],
    [html('xmp', '</xmp>'), '<xmp>&lt;/xmp></xmp>'],
    [html('STYLE', '</style>'), '<STYLE><\\/style></STYLE>'],
    [html('title', createComment('</title></p>')), '<title><!--&lt;/title></p>--></title>'],
    [html('noscript', '<img>'), '<noscript>&lt;img&gt;</noscript>'],
    [html('noscript', html('style', '</noscript>')), '<noscript><style><\\/noscript></style></noscript>'],
    [html('pre', '', '\na'), '<pre>\n\na</pre>'],
    [html('br', 'a'), '<br>'],
    [svg('svg', html('style', '<img>')), '<svg><style>&lt;img&gt;</style></svg>'],
    [html('svg', html('style', 'a>b')), '<svg><style>a&gt;b</style></svg>'],
    [svg('svg', html('p'), html('style', 'a>b')), '<svg><p></p><style>a>b</style></svg>'],
    [math('math', math('mi', html('style', '<b>'))), '<math><mi><style><b></style></mi></math>'],
    [html('p', svg('style', createComment('</style>'))), '<p><style><!--&lt;/style>--></style></p>'],
    [html('frameset', html('style', '<frame>')), '<frameset><style>&lt;frame&gt;</style></frameset>'],
    [
      html('p', svg('g', svg('frameset')), html('xmp', '<a>')),
      '<p><g><frameset></frameset></g><xmp>&lt;a&gt;</xmp></p>',
    ],
    [math('svg', svg('desc', html('p')), html('xmp', '<a>')), '<svg><desc><p></p></desc><xmp>&lt;a&gt;</xmp></svg>'],
    [svg('s:svg', svg('s:g')), '<svg><g></g></svg>'],
    [bare('p', bare('br'), bare('style', 'a>b')), '<p><br><style>a>b</style></p>'],
    [bare('svg', bare('link'), bare('style', 'a>b')), '<svg><link></link><style>a&gt;b</style></svg>'],
  ])('case %# keeps its data as data', (node, expected) => {
    expect(toHtml(node)).toBe(expected);
  });

  test('a defused script has the same value', () => {
    const value = '<!-- <script> </script> <SCRIPT/';
    const written = parseFragment(toHtml(html('p', html('script', JSON.stringify(value)), 'after'))).firstChild;
    expect(JSON.parse(written.firstChild.textContent)).toBe(value);
    expect(written.lastChild.data).toBe('after');
  });

  test('text taken out of a script is escaped', () => {
    expect(toHtml(html('script', '<img>').firstChild)).toBe('&lt;img&gt;');
  });

  test.each([
    [createElement('a b'), 'element name "a b"'],
    [createElement('a>'), 'element name "a>"'],
    [createElement('1'), 'element name "1"'],
    [createElement(''), 'element name ""'],
    [createElement('a', { 'b=c': '' }), 'attribute name "b=c"'],
    [createElement('a', { 'b/onclick': '' }), 'attribute name "b/onclick"'],
    [createElement('a', { '': '' }), 'attribute name ""'],
    [createProcessingInstruction('a>'), 'instruction name "a>"'],
    [createDocumentType('a>'), 'doctype name "a>"'],
    [createEntityReference('a;<b'), 'entity name "a;<b"'],
  ])('bad name %# is refused', (node, message) => {
    expect(() => toHtml(node)).toThrow(
      expect.objectContaining({ code: 'invalid-name', message: expect.stringContaining(message) }),
    );
  });

  test('depth and the number of names have no limit', () => {
    const document = createDocument();
    let parent = document;
    for (let depth = 0; depth < 100_000; depth++) parent = parent.insertBefore(createElement(`a${depth % 5000}`), null);
    const written = toHtml(document);
    expect(written).toContain('<a4999></a4999></a4998>');
    expect(serializeEvents(walk(document))).toBe(written);
  });
});

test('wrong arguments are named', () => {
  expect(() => toHtml('<p>')).toThrow('expected a node');
  expect(() => toHtml(createTextNode(''), { outer: true })).toThrow('unknown option "outer"');
  expect(() => toHtml(createTextNode(''), { indentSize: -1 })).toThrow('"indentSize" must be a whole number');
});
