import { describe, expect, test } from 'vitest';
import { createSanitizer, defaultPolicy, extendPolicy, sanitize } from './index.ts';

describe('the default policy', () => {
  test.each([
    [
      '<p>Hi <script>x()</script><a href="javascript:x()">bad</a> <a href="https://example.com/?a=1&b=2">ok</a>',
      '<p>Hi <a>bad</a> <a href="https://example.com/?a=1&amp;b=2">ok</a></p>',
    ],
    ['<p id=a name=b class=c style="color:red" onclick=x() data-d=e>a<!-- b --><?c d?>', '<p>a</p>'],
    ['<form><label>a <input value=b><button>c</button></label></form>', 'a c'],
    ['<svg><title>a</title><a href=/b><text>c</text></a></svg><math><mi>d</mi></math>', 'cd'],
    ['<style>a</style><template>b</template><iframe>c</iframe><noscript>d</noscript><title>e</title>f', 'f'],
    ['<textarea><b>a</b></textarea><xmp><i></xmp>', '&lt;b&gt;a&lt;/b&gt;&lt;i&gt;'],
    ['<noscript><p>a</noscript>b', 'b'],
    ['<img src="mailto:a"><img src="data:image/png;base64,AA"><q cite="tel:1"></q>', '<img><img><q></q>'],
    ['<col>a<tr><td>b', 'ab'],
    ['\ufeff<script></script>\ufeff<p>\ufeffa', '<p>\ufeffa</p>'],
    ['<constructor __proto__=a toString=b>c</constructor><b constructor=d>e</b>', 'c<b>e</b>'],
  ])('cleans %s', (input, output) => {
    expect(sanitize(input)).toBe(output);
  });

  test.each([
    '',
    'Ελληνικά, 日本語, עברית\u200f, 👩‍👩‍👧 &amp; a&nbsp;b &lt;c&gt;',
    '<img width="1" alt="" src="../a b.png" title="">',
    '<a href="">a</a><a href="#b">b</a><a href="?c">c</a><a href=" //example.com ">d</a>',
    '<a href="mailto:a@example.com">a</a><a href="TEL:+1">b</a>',
    '<pre>\n\na&#13;\n</pre>',
    '<ul><li>a<ul><li><p>b</p></li></ul></li></ul><dl><dd><dl><dt>c</dt></dl></dd></dl>',
    '<table> <caption>a</caption><colgroup> <col span="2"></colgroup><thead><tr><th scope="col">b</th></tr></thead></table>',
    '<a href="/a"><table><tbody><tr><td><a href="/b">b</a></td></tr></tbody></table></a>',
    '<details open=""><summary>a</summary><figure><figcaption>b</figcaption></figure></details>',
    '<p><ruby>a<rp>(</rp><rt>b</rt><rp>)</rp></ruby></p>',
  ])('keeps %j as it is', (html) => {
    expect(sanitize(html)).toBe(html);
  });

  test('reads bytes', () => {
    expect(sanitize(new TextEncoder().encode('<b onclick=x>é</b>'))).toBe('<b>é</b>');
  });

  test.each([undefined, null, 1, {}])('refuses the input %j', (input) => {
    expect(() => sanitize(input)).toThrow(/^sanitize: expected/);
  });
});

describe('what unwrapping leaves behind', () => {
  test.each([
    ['<p>a<button><p>b</p></button>c</p>', '<p>a</p><p>b</p>c'],
    ['<a href=/1>a<object><a href=/2>b</a></object>c</a>', '<a href="/1">a</a><a href="/2">b</a>c'],
    ['<li>a<fieldset><li>b</li></fieldset></li>', '<li>a</li><li>b</li>'],
    ['<h1>a<font><h2>b</h2></font></h1>', '<h1>a</h1><h2>b</h2>'],
    ['<pre><font>\na</font></pre>', '<pre>\n\na</pre>'],
    ['<svg><foreignObject><p>a</p></foreignObject></svg>', '<p>a</p>'],
  ])('%s', (input, output) => {
    expect(sanitize(input)).toBe(output);
  });

  const table = '<table><caption>a</caption><thead><tr><th>b<th>c<tbody><tr><td>d</table>e';
  test.each([
    ['tr td th', 'abcde'],
    ['table', '<table></table>abcde'],
    [
      'table tr td',
      '<table><tbody><tr><td>a</td></tr></tbody><tbody><tr><td>b</td><td>c</td></tr></tbody><tbody><tr><td>d</td></tr></tbody></table>e',
    ],
  ])('a table with only %s', (tags, output) => {
    expect(sanitize(table, { tags: tags.split(' ') })).toBe(output);
  });

  test('no element changes its namespace', () => {
    const policy = { tags: ['svg', 'math', 'annotation-xml', 'a', 'p'], attributes: [] };
    expect(sanitize('<svg><desc><a>a</a><p>b</p></desc><a>c</a></svg>', policy)).toBe('<svg>ab<a>c</a></svg>');
    expect(sanitize('<math><annotation-xml encoding=text/html><p>a', policy)).toBe(
      '<math><annotation-xml>a</annotation-xml></math>',
    );
  });

  test('a select holds only what older browsers read in one', () => {
    expect(sanitize('<select><div><option><b>a</b></option></div><hr></select>', { tags: ['*'] })).toBe(
      '<select><option>a</option><hr></select>',
    );
  });

  test('deep markup is cut into shallow runs, and loses no element', () => {
    const output = sanitize(`${'<div>'.repeat(100_000)}<p>a <a href="/b">b</a> c</p>`);
    let depth = 0;
    let deepest = 0;
    for (const [tag] of output.matchAll(/<\/?/g)) {
      depth += tag === '<' ? 1 : -1;
      deepest = Math.max(deepest, depth);
    }
    expect(deepest).toBe(250);
    expect(output.match(/<div>/g)).toHaveLength(100_000);
    expect(output).toContain('<p>a <a href="/b">b</a> c</p>');
    expect(sanitize(output)).toBe(output);
  });
});

describe('disallowed tags', () => {
  const html = '<p>a<x-y z=1>b<i>c</i></x-y><script>d</script></p>';
  test.each([
    [{ disallowed: 'unwrap' }, '<p>ab<i>c</i></p>'],
    [{ disallowed: 'drop' }, '<p>a</p>'],
    [{ disallowed: 'escape' }, '<p>a&lt;x-y z=1&gt;b<i>c</i>&lt;/x-y&gt;&lt;script&gt;d&lt;/script&gt;</p>'],
    [{ disallowed: 'escape', dropTags: ['script'], unwrapTags: ['x-*'] }, '<p>ab<i>c</i></p>'],
    [{ dropTags: ['i'], unwrapTags: ['script'] }, '<p>abd</p>'],
    [{ tags: ['x-*', 'h*'] }, 'a<x-y>bc</x-y>'],
    [{ tags: ['*'] }, '<p>a<x-y>b<i>c</i></x-y></p>'],
  ])('%j', (policy, output) => {
    expect(sanitize(html, policy)).toBe(output);
  });

  test.each([
    'use List<Item> if n<max stop',
    'a </3 b <!-- c',
    "<Foo  a='&amp;'/></bar></>",
    '<!DOCTYPE x><?php a ?><body>',
  ])('escaping shows %j as it was typed', (text) => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    expect(sanitize(text, { disallowed: 'escape' })).toBe(escaped);
  });

  test('a tag that is allowed only in another namespace is escaped as it was typed', () => {
    expect(sanitize('<Path d=1>a', { tags: ['svg', 'svg|path'], disallowed: 'escape' })).toBe('&lt;Path d=1&gt;a');
  });

  test('an unwrapped noscript leaves its content as markup', () => {
    expect(sanitize('<noscript><img src=a onerror=x></noscript>', { unwrapTags: ['noscript'] })).toBe('<img src="a">');
  });

  test('a separator keeps the words of unwrapped blocks apart', () => {
    const policy = { tags: ['b', 'li'], blockSeparator: ' ' };
    expect(sanitize('<p>a</p><p><b>b</b><br>c</p> d<div>e </div>f<ul><li>g</ul>', policy)).toBe(
      'a <b>b</b> c d e f<li>g</li>',
    );
  });
});

test('comments are kept without the tags in them, escaped, or dropped', () => {
  const html = '<!-- a < b --><!--[if IE]><b><![endif]-->';
  expect(sanitize(html, { comments: 'keep' })).toBe('<!-- a < b --><!--[if IE]>&lt;b>&lt;![endif]-->');
  expect(sanitize('<!--a-->', { comments: 'escape' })).toBe('&lt;!--a--&gt;');
  expect(sanitize(html, { disallowed: 'escape', comments: 'drop' })).toBe('');
});

describe('attributes', () => {
  test('by tag, for all tags and by pattern', () => {
    const attributes = { '*': ['data-*', 'ARIA-*'], b: ['lang'] };
    expect(sanitize('<b lang=a data-b=c></b><i lang=a aria-label=d></i>', { attributes })).toBe(
      '<b lang="a" data-b="c"></b><i aria-label="d"></i>',
    );
  });

  test('a predicate decides about those that no list names', () => {
    const calls = [];
    const attributes = { '*': ['title'], img: (...call) => calls.push(call) && call[1] === 'yes' };
    expect(sanitize('<img title=a alt=yes lang=no>', { attributes })).toBe('<img title="a" alt="yes">');
    expect(calls).toEqual([
      ['alt', 'yes', 'img'],
      ['lang', 'no', 'img'],
    ]);
  });

  test.each([[['*']], [() => true]])('allowing all of them by %s allows nothing unsafe', (attributes) => {
    const html =
      '<a onclick=x href=javascript:x style=color:red "=a rel=b></a><template shadowrootmode=open for=a></template>';
    expect(sanitize(html, { tags: ['*'], attributes })).toBe('<a rel="b"></a><template></template>');
  });

  test('an asynchronous predicate allows nothing', () => {
    expect(sanitize('<b title=a></b>', { attributes: async () => false })).toBe('<b></b>');
  });

  test('classes', () => {
    const classes = { '*': ['Note'], code: ['language-*'] };
    expect(sanitize('<code class="language-js x Note"></code><b class="note language-js"></b>', { classes })).toBe(
      '<code class="language-js Note"></code><b></b>',
    );
  });

  test('the prefix goes before ids, names and references to them, once', () => {
    const policy = { tags: ['*'], attributes: ['*'], idPrefix: 'u-' };
    const output =
      '<a id="u-a" name="u-b" href="#u-c" aria-labelledby="u-a u-b"></a><a id="" href="#"></a><a href="/#c"></a>';
    expect(sanitize(output.replaceAll('u-', ''), policy)).toBe(output);
    expect(sanitize(output, policy)).toBe(output);
  });

  test('rel and target are forced on links', () => {
    const forcedAttributes = { a: { rel: 'nofollow noopener', target: '_blank' } };
    const html = '<a rel="me nofollow" target=_top href=/a></a><a href=javascript:x></a>';
    expect(sanitize(html, { forcedAttributes })).toBe(
      '<a href="/a" rel="nofollow noopener" target="_blank"></a><a></a>',
    );
    expect(sanitize(html, extendPolicy(defaultPolicy, { forcedAttributes, attributes: { a: ['rel'] } }))).toBe(
      '<a rel="me nofollow noopener" href="/a" target="_blank"></a><a></a>',
    );
  });
});

test('unsafeAllow lets a policy allow what it names, and nothing else', () => {
  const policy = { tags: ['*'], attributes: ['*'], urls: { a: { schemes: ['*'] } } };
  const html =
    '<iframe src="/a" srcdoc="b"><b></iframe><script>a<b</script><a href="javascript:c" onclick="d" onblur="e"></a>';
  expect(sanitize(html, { ...policy, unsafeAllow: ['iframe'] })).toBe('<iframe src="/a"></iframe><a></a>');
  expect(sanitize(html, { ...policy, unsafeAllow: ['script', 'javascript', 'onclick'] })).toBe(
    '<script>a<b</script><a href="javascript:c" onclick="d"></a>',
  );
  expect(sanitize(html, { unsafeAllow: ['*'] })).toBe('<a></a>');
});

test('the limits reach the parser', () => {
  expect(() => sanitize('abc', { limits: { maxInputLength: 2 } })).toThrow(/limits\.maxInputLength/);
});

describe('a policy that changes', () => {
  test('takes effect in the next call of sanitize', () => {
    const policy = { tags: ['a'], urls: { a: { hosts: ['example.com'] } } };
    const clean = () => sanitize('<a href=//example.com><b>a</b></a>', policy);
    expect(clean()).toBe('<a href="//example.com">a</a>');
    policy.urls.a.hosts[0] = 'example.org';
    expect(clean()).toBe('<a>a</a>');
    policy.tags.push('b');
    expect(clean()).toBe('<a><b>a</b></a>');
    policy.tags.push('script');
    expect(clean).toThrow(/unsafeAllow/);
  });

  test('does not reach a sanitizer that was made from it', () => {
    const policy = { tags: ['b'] };
    const { sanitize: clean } = createSanitizer(policy);
    policy.tags[0] = 'i';
    expect(clean('<b>a</b><i>b</i>')).toBe('<b>a</b>b');
  });
});
