import { describe, expect, it } from 'vitest';
import {
  createCDATASection,
  createElement,
  createElementNS,
  createEntityReference,
  parse,
  parseFragment,
  parseXml,
  querySelector,
  toText,
} from '../index.ts';

describe('toText', () => {
  it.each([
    ['<p>re<b>do</b></p><p>it<br>now</p>', 'redo\n\nit\nnow'],
    [' a \n <i> b </i> c&nbsp; ', 'a b c\u00a0'],
    ['<h1>a</h1> <div><div>b</div></div> c <ul><li>d<li>e</ul>', 'a\nb\nc\nd\ne'],
    ['<br>a <br><br> b<br>', 'a\n\nb'],
    ['<div>a<br></div><div>b</div><div><br></div><div>c</div>', 'a\nb\n\nc'],
    ['a<pre>  b\n\n c\n</pre>d', 'a\n  b\n\n c\nd'],
    ['<pre>a\n</pre><p>b', 'a\n\nb'],
    ['<p style="white-space: pre-line">a  b\n c', 'a b\nc'],
    ['<p style="white-space: pre-wrap">a  <i style="white-space: normal">b  c</i>', 'a  b c'],
    ['<table><caption>t<tr><th>a <th> b<tr><td><td>c<tr><td><p>d<td><p>e</table>f', 't\na\tb\n\tc\nd\te\nf'],
    ['<table><tr><td><p>a<p>b<td>c</table>', 'a\n\nb\n\nc'],
    ['<table><tr><td>a<br>b<td>c<tr><td><td>d</table>', 'a\nb\nc\n\td'],
    ['<table><tr><td hidden>a<td>b</table>', 'b'],
    ['a<script>x</script><style>x</style><template>x</template><noscript><p>x</p></noscript><!--x-->b', 'ab'],
    ['a<p hidden>x</p><i style="color: red; DISPLAY : none !important">x</i><dialog>x</dialog>b', 'ab'],
    ['<i style="visibility:hidden">x</i><i style="display:none;display:inline">a</i><dialog open>b', 'a\nb'],
    ['a<video>x</video><iframe>x</iframe><textarea>x</textarea><img alt="x">b', 'ab'],
    ['<button>a</button><button>b</button><select><option>c<option>d</select>', 'a b\nc\nd'],
    ['a<span style="display: block">b</span><li style="display: inline">c<li style="display: inline">d', 'a\nb\nc d'],
    ['<svg><title>x</title><style>x</style><text>a</text><text>b</text></svg>', 'a b'],
    ['<math><semantics><mi>a</mi><annotation>x</annotation></semantics></math>', 'a'],
    ['<details><summary>a</summary>b</details>', 'a\nb'],
  ])('reads %j', (html, expected) => {
    expect(toText(parseFragment(html))).toBe(expected);
  });

  it('shows the node that it is given, even a hidden one', () => {
    const page = parse('<title>A  title</title><script>a\n b</script><pre><code>c\n d</code></pre>');
    expect(['title', 'script', 'code'].map((name) => toText(querySelector(page, name)))).toEqual([
      'A title',
      'a\n b',
      'c\n d',
    ]);
    expect(toText(page)).toBe('c\n d');
  });

  it('shows noscript if scripting was off, and hidden content on request', () => {
    expect(toText(parseFragment('<noscript><p>a</p></noscript>', { scripting: false }))).toBe('a');
    expect(toText(parseFragment('<p hidden>a<script>x</script>'), { includeHidden: true })).toBe('a');
  });

  it('reads XML and built trees', () => {
    expect(toText(parseXml('<item><title>a</title><link>b</link></item>'))).toBe('a\nb');
    const root = createElementNS(null, 'p');
    root.append(
      'a',
      createElementNS(null, 'br'),
      createCDATASection('<b>'),
      ...['custom', 'amp', '#65', '#x42'].map(createEntityReference),
    );
    expect(toText(root)).toBe('a\n<b>&custom;&AB');
  });

  it('joins text nodes plainly with separator or strip', () => {
    const root = parseFragment('<p> re<b>do</b></p> <p>it </p><script>x</script>');
    expect(toText(root, { separator: '|' })).toBe(' re|do| |it ');
    expect(toText(root, { separator: '|', strip: true })).toBe('re|do|it');
    expect(toText(root, { strip: true })).toBe('re do it');
  });

  it('reads a tree 250,000 deep', () => {
    let node = createElement('div');
    const root = node;
    for (let depth = 0; depth < 250_000; depth++) {
      node.append('a', createElement('div'));
      node = node.lastChild;
    }
    expect(toText(root)).toHaveLength(499_999);
  });

  it('refuses bad arguments', () => {
    expect(() => toText('<p>')).toThrow(/toText: expected a node/);
    expect(() => toText(createElement('p'), { trim: true })).toThrow(/unknown option "trim"/);
  });
});
