import { describe, expect, it } from 'vitest';
import {
  createElement,
  createEntityReference,
  parse,
  parseFragment,
  querySelector,
  SelectorError,
  toHtml,
  toMarkdown,
} from '../index.ts';

const convert = (html, options) => toMarkdown(parseFragment(html), options);

function converts(cases) {
  it.each(cases)('%j', (html, expected) => {
    expect(convert(html)).toBe(expected);
  });
}

describe('blocks', () => {
  converts([
    ['', ''],
    ['<h1>a</h1>b<div>c</div><p>&nbsp;</p><h2></h2><hr>', '# a\n\nb\n\nc\n\n---'],
    ['<h6>a<br>b<p>c</h6>', '###### a b c'],
    ['<br>a<br>b<br><br>c<br>', 'a  \nb\n\nc'],
    ['<div style="white-space: pre-wrap">a\nb</div>', 'a  \nb'],
    ['<blockquote><p>a</p><blockquote>b</blockquote></blockquote>', '> a\n>\n> > b'],
    ['<pre><code class="hljs language-js">a\n\n  *b*\n</code></pre>', '```js\na\n\n  *b*\n```'],
    ['<div class="highlight-source-c"><pre>```<br><div>a</div></pre></div>', '````c\n```\na\n````'],
    ['<pre class="language-a`b">c</pre>', '```\nc\n```'],
    ['<blockquote><pre>a&#13;b</pre></blockquote>', '> ```\n> a\n> b\n> ```'],
    ['a<p hidden>x</p><script>x</script><style>x</style><textarea>x</textarea><!--x-->', 'a'],
  ]);
});

describe('lists', () => {
  converts([
    ['<ul><li>a<ol><li>b<li>c</ol><li>d</ul>', '- a\n  1. b\n  2. c\n- d'],
    ['<ol start="9"><li><p>a<p>b<li><p>c</ol>', '9. a\n\n   b\n\n10. c'],
    ['<ol start="-1"><li>a</ol><ol><li>b</ol><ul><li>c</ul><ul><li>d</ul>', '1. a\n\n1) b\n\n- c\n\n+ d'],
    ['<ul><li>a</li><ul><li>b</li></ul></ul>', '- a\n  - b'],
    ['<ol><li value="5">a<li>b</ol>', '5. a\n6. b'],
    ['<li>a<li>b', '- a\n- b'],
    ['<ul><li>a<ol start="2"><li>b</ol>c</ul>', '- a\n\n  2. b\n\n  c'],
    ['<ul><li>a<pre>b</pre>c<li><hr></ul>', '- a\n  ```\n  b\n  ```\n  c\n- ***'],
    ['<ul><li><li><i class="icon"></i><li>a</ul>', '-\n- a'],
    ['<ul><li><input type="checkbox" checked> a<li><label><input type="CHECKBOX">b</label></ul>', '- [x] a\n- [ ] b'],
    ['<ul><li><input type="checkbox"><p>a<li>b<input type="checkbox"></ul>', '- [ ] a\n\n- b'],
  ]);
});

describe('tables', () => {
  converts([
    ['<table><tr><th>a<th align="right">b<tr><td><b>c</b></table>', '| a | b |\n| --- | ---: |\n| **c** |  |'],
    ['<table><tr><td><p>a|b</p><p>c</p></table>', '|  |\n| --- |\n| a\\|b<br>c |'],
    ['<table><caption>t<thead><tr><td style="text-align:center">a</table>', 't\n\n| a |\n| :---: |'],
    [
      '<table><tr><th><code>a|b</code><th><code>\\|</code></table>',
      '| `a\\|b` | <code>\\\\\\|</code> |\n| --- | --- |',
    ],
    ['<table><tr><td> <td></table>', ''],
    ['<table role="presentation"><tr><td>a<td><h1>b</h1></table>', 'a\n\n# b'],
    [
      '<table onclick="x"><tr><td colspan="2" class="x">*a*\n\n&lt;b><tr><td><i>c</i><script>x</script></table>',
      '<table>\n<tr>\n<td colspan="2">*a* &lt;b&gt;</td>\n</tr>\n<tr>\n<td>\n\n*c*\n\n</td>\n</tr>\n</table>',
    ],
    ['<table><tr><td><ul><li>a</ul></table>', '<table>\n<tr>\n<td>\n\n- a\n\n</td>\n</tr>\n</table>'],
  ]);
});

describe('options', () => {
  it('passes script, style and textarea through', () => {
    const page = parse('<title>x</title><style>a{}</style>b<script>c\n\nd</script><textarea><e></textarea>');
    expect(toMarkdown(page, { htmlPassthrough: true })).toBe(
      '<style>a{}</style>\n\nb\n\n<script>c\n\nd</script>\n\n<textarea>&lt;e&gt;</textarea>',
    );
  });

  it('includes hidden content', () => {
    expect(convert('<h1 hidden>a</h1>', { includeHidden: true })).toBe('# a');
  });

  it('refuses bad arguments', () => {
    expect(() => toMarkdown('<p>')).toThrow(/toMarkdown: expected a node/);
    expect(() => convert('', { gfm: true })).toThrow(/unknown option "gfm"/);
    expect(() => convert('', { rules: { p: 'drop' } })).toThrow(/selectors and functions/);
    expect(() => convert('', { rules: { 'p >': () => '' } })).toThrow(SelectorError);
    expect(() => convert('<p>', { rules: { p: () => {} } })).toThrow(/a string from the rule for "p"/);
  });
});

describe('rules', () => {
  const rules = {
    '.drop': () => '',
    mark: (content) => `==${content}==`,
    aside: (content) => `:::\n${content}\n:::`,
    'a.plain, table.layout': (content) => content,
    'iframe, u': (_, element) => toHtml(element),
    'td.money': (content) => `$${content}`,
  };

  it.each([
    ['a<mark> <b>b</b> </mark>c', 'a ==**b**== c'],
    ['a<mark class="drop">x</mark><p class="drop">x</p>b', 'a\n\nb'],
    ['<blockquote><aside><p>a<p><mark>b</mark></aside></blockquote>', '> :::\n> a\n>\n> ==b==\n> :::'],
    ['<a class="plain" href="/">*a</a><a class="plain">b*</a>', '\\*ab\\*'],
    ['<a class="plain">1</a>. <a class="plain">&amp;lt</a>;', '1\\. \\&lt;'],
    ['<mark hidden>x</mark>', ''],
    ['<table class="layout"><tr><td>a<td>b</table>', 'a\n\nb'],
    ['<b><u>a</u></b> <iframe src="/b"></iframe>', '**<u>a</u>** <iframe src="/b"></iframe>'],
    ['<table><tr><th>a<th>b<tr><td class="money">1|2<td>c</table>', '| a | b |\n| --- | --- |\n| $1\\|2 | c |'],
  ])('convert %j', (html, expected) => {
    expect(convert(html, { rules })).toBe(expected);
  });
});

describe('roots', () => {
  it('may be any part of a page', () => {
    const page = parse('<title>t</title><script>x</script><ol><li>a</ol><table><tr><td>b<td>c</table><pre><code>d');
    const parts = ['title', 'script', 'li', 'tr', 'code'].map((name) => toMarkdown(querySelector(page, name)));
    expect(parts).toEqual(['t', '', '- a', 'b\n\nc', '```\nd\n```']);
  });

  it('may hold entity references', () => {
    const root = createElement('p');
    root.append(createEntityReference('copy'), createEntityReference('<b>'));
    expect(toMarkdown(root)).toBe('©&\\<b>;');
  });
});

describe('size', () => {
  function nest(depth, names) {
    const root = createElement('div');
    let node = root;
    for (let level = 0; level < depth; level++) {
      node.append(createElement(names[level % names.length], { href: '/' }));
      node = node.lastChild;
      node.append('§');
    }
    return root;
  }

  it.each(['blockquote', 'ul li', 'li', 'em strong del a', 'table tr td', 'h1 code', 'pre'])(
    'stays linear when %s nests 30,000 deep',
    (names) => {
      const markdown = toMarkdown(nest(30_000, names.split(' ')));
      expect(markdown.split('§')).toHaveLength(30_001);
      expect(markdown.length).toBeLessThan(30_000 * 150);
    },
  );

  it('takes a tree 250,000 deep', () => {
    expect(toMarkdown(nest(250_000, ['span', 'b']))).toHaveLength(250_004);
  });

  it('does not repeat a long URL or a wide row without end', () => {
    const link = `<a href="/${'u'.repeat(5000)}">${'<p>a</p>'.repeat(5000)}</a>`;
    const table = `<table><tr>${'<td>a'.repeat(2000)}${'<tr><td>a'.repeat(2000)}</table>`;
    for (const html of [link, table]) expect(convert(html).length).toBeLessThan(5 * html.length);
  });
});
