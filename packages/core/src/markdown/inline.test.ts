import { describe, expect, it } from 'vitest';
import { createTextNode, parseFragment, toMarkdown } from '../index.ts';

function converts(cases) {
  it.each(cases)('%j', (html, expected) => {
    expect(toMarkdown(parseFragment(html))).toBe(expected);
  });
}

describe('emphasis', () => {
  converts([
    ['<i>a</i> <b>b</b> <del>c</del>', '*a* **b** ~~c~~'],
    ['<b>Note<br></b>next', '**Note**  \nnext'],
    ['a<b> b </b>c<i> </i><b></b>d', 'a **b** c d'],
    ['<b>Note:&nbsp;</b>a', '**Note:**\u00a0a'],
    ['<b>a</b><strong>b</strong> <b><b>c</b></b>', '**ab** **c**'],
    ['<em><strong>a</strong></em> <strong><em>b</em></strong>', '***a*** **_b_**'],
    ['a<b><i>b</i></b>c', 'a***b***c'],
    ['<b>a <i>b</i></b> <i><b>c</b> d</i>', '**a *b*** ***c** d*'],
    ['<i>a</i><b>b</b>', '*a*__b__'],
    ['<em>a <em>b</em> c</em>', '*a *b* c*'],
    ['这是<b>重点</b>。', '这是**重点**。'],
    ['<b>注意：</b>这是', '**注意：**&#x8FD9;是'],
    ['a<i>"b"</i>, c', '&#x61;*"b"*, c'],
    ['<b><p>a</p><p>b</p></b>', '**a**\n\n**b**'],
    ['x<sup>2</sup> H<sub>2</sub>O <u>u</u>', 'x<sup>2</sup> H<sub>2</sub>O u'],
    [
      '<b style="font-weight:normal"><p>a <span style="font-weight:700;font-style:italic">b</span></p></b>',
      'a **_b_**',
    ],
    ['<span style="text-decoration: line-through">a</span>', '~~a~~'],
  ]);
});

describe('links and images', () => {
  converts([
    ['<a href="/a" title="say &quot;b&quot;">c</a>', '[c](/a "say \\"b\\"")'],
    ['<a href="/x y"><h2>News</h2></a>', '## [News](</x y>)'],
    ['<a href=" /a_(b)\n">c</a> <a href="/a)">d</a>', '[c](/a_(b)) [d](/a\\))'],
    ['<a href="?a&b&amp;copy;">c</a>', '[c](?a&b&amp;copy;)'],
    [
      '<a href="https://a.bc/d_e">https://a.bc/d_e</a> <a href="mailto:a@b.cd">a@b.cd</a>',
      '<https://a.bc/d_e> <a@b.cd>',
    ],
    ['<a name="a">b</a><a href="/empty"> </a><a href=" java\tscript:x()">c</a>', 'b c'],
    ['Hi!<a href="/">[1]</a>', 'Hi\\![\\[1\\]](/)'],
    ['<a href="/"><img src="a.png" alt="b]" title="c"></a>', '[![b\\]](a.png "c")](/)'],
    ['<img src="data:image/png;base64,AA"> <img alt="no source">', '![](data:image/png;base64,AA) no source'],
    ['<a href="/a">b<object><a href="/c">d</a></object></a>', '[b](/a)[d](/c)'],
  ]);
});

describe('code', () => {
  converts([
    ['<code>a*b* &lt;c&gt;</code>', '`a*b* <c>`'],
    ['<code>`a`</code> <kbd> b </kbd>', '`` `a` `` `  b  `'],
    ['<code>a</code><code><span>b</span></code>', '`ab`'],
    ['a<code>\n  b\n  c\n</code>', 'a `b c`'],
    ['<code><a href="/">A</a></code>', '[`A`](/)'],
    ['<a href="/"><code>a]: b</code></a>', '[<code>a\\]: b</code>](/)'],
  ]);
});

describe('escapes', () => {
  const escaped = (text, options) => toMarkdown(createTextNode(text), options);

  it.each([
    'snake_case_name and __init',
    '2 * 3 * 4',
    '5*3',
    'Name* and Mail*',
    'a < b > c, a<b',
    'AT&T & co',
    'C# #1 a-b + c = d | e',
    '1.5 and 2) b',
    '#hashtag',
    '-5 degrees',
    'see [1] and [2] (below)!',
    'C:\\Users\\me',
    'about ~5 or ~6',
    'it`s',
    '@name 10:30',
  ])('leave %j alone', (text) => {
    expect(escaped(text)).toBe(text);
  });

  it.each([
    ['type <div>', 'type \\<div>'],
    ['*a* _b_ ~c~ `d`', '\\*a\\* \\_b\\_ \\~c\\~ \\`d\\`'],
    ['[a](b)', '[a\\](b)'],
    ['[a]: b', '\\[a]: b'],
    ['[x] done', '\\[x] done'],
    ['&copy; &#1;', '\\&copy; \\&#1;'],
    ['a\\.', 'a\\\\.'],
    ['# a', '\\# a'],
    ['> a', '\\> a'],
    ['- a', '\\- a'],
    ['1984. A year', '1984\\. A year'],
    ['---', '\\---'],
    ['https://a.bc www.a.bc a@b.cd', 'https\\://a.bc www\\.a.bc a\\@b.cd'],
  ])('defuse %j', (text, expected) => {
    expect(escaped(text)).toBe(expected);
  });

  it('leave addresses alone on request', () => {
    expect(escaped('https://a.bc a@b.cd', { escapeUrls: false })).toBe('https://a.bc a@b.cd');
  });

  converts([
    ['a<br>===<br>1. b', 'a  \n\\===  \n1\\. b'],
    ['&lt;<span>b</span>&gt; &amp;<span>lt;</span>', '\\<b> \\&lt;'],
    ['<h1>1. a #</h1>', '# 1. a \\#'],
    ['5*3 <i>a</i>', '5\\*3 *a*'],
  ]);
});
