import { describe, expect, test } from 'vitest';
import { parseFragment } from '../../parser/index.ts';
import { compileSelector, querySelector } from '../../select/index.ts';
import { toHtml, toTestFormat, toXml } from '../../serialize/index.ts';
import { createElement } from '../../tree/index.ts';
import { parseXml } from '../../xml/index.ts';
import { applyTransforms } from '../run.ts';
import * as steps from './index.ts';

const { collapseWhitespace, decide, drop, dropAttributes, dropComments, edit, editAttributes, empty } = steps;
const { mergeAttributes, pruneEmpty, setAttributes, unwrap } = steps;

function run(html, ...transforms) {
  return toHtml(applyTransforms(parseFragment(html), transforms));
}

describe('applyTransforms', () => {
  test('runs steps in order, and takes any function as one', () => {
    const sign = (root) => root.append('!');
    expect(run('<b><i>a</i></b>', unwrap('b'), drop('b > i'), sign)).toBe('<i>a</i>!');
    expect(run('<b><i>a</i></b>', drop('b > i'), unwrap('b'))).toBe('');
  });

  test('leaves the root alone, and lets selectors start from it', () => {
    const root = querySelector(parseFragment('<div><div><div>a</div></div></div>'), 'div');
    expect(toHtml(applyTransforms(root, [setAttributes('> div', { id: 'x' })]))).toBe(
      '<div><div id="x"><div>a</div></div></div>',
    );
    expect(toHtml(applyTransforms(root, [unwrap('div')]))).toBe('<div>a</div>');
  });

  test('enters templates, also when the root is one', () => {
    expect(run('<template><b>a</b><i>b</i></template>', drop('b'))).toBe('<template><i>b</i></template>');
    const template = parseFragment('<template><b>a</b>c</template>').firstChild;
    expect(toHtml(applyTransforms(template.content, [unwrap('b')]))).toBe('ac');
    expect(toHtml(applyTransforms(template, [decide(() => 'drop')]))).toBe('<template></template>');
  });

  test('works on XML', () => {
    const feed = parseXml('<feed><link> </link><Old><title>a  b</title></Old></feed>');
    applyTransforms(feed, [unwrap('Old'), pruneEmpty(), collapseWhitespace()]);
    expect(toXml(feed.firstChild)).toBe('<feed> <title>a b</title></feed>');
  });

  test.each([
    [() => applyTransforms('<p>', []), /expected a document, a fragment or an element/],
    [() => applyTransforms(parseFragment(''), drop('p')), /expected an array of transforms/],
    [() => run('', drop('p'), () => dropComments()), /index 1 returned a function/],
    [() => run('', dropComments), /write dropComments\(\)/],
    [() => run('', async () => {}), /index 0 returned a promise/],
    [
      () =>
        run(
          '<p>',
          edit('p', async () => {}),
        ),
      /transforms are synchronous/,
    ],
    [() => drop('p['), /line 1, column/],
    [() => drop(), /drop: expected a selector/],
    [() => edit('p'), /edit: expected a function/],
    [
      () =>
        run(
          '<p>',
          decide('p', () => false),
        ),
      /must return one of keep, drop, unwrap, escape, empty, but returned false/,
    ],
    [() => setAttributes('p', { hidden: true }), /expected an object of strings/],
    [
      () =>
        run(
          '<p>',
          editAttributes('p', () => ({ a: 1 })),
        ),
      /must return an object of strings/,
    ],
    [() => dropAttributes('p', ['*-id']), /\* only at the end/],
    [() => collapseWhitespace({ skip: [] }), /unknown option "skip"/],
  ])('names a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
});

describe('structure', () => {
  test('drop, unwrap and empty', () => {
    const html = 'a<b>b<b>c</b></b>d';
    expect(run(html, drop('b'))).toBe('ad');
    expect(run(html, unwrap(compileSelector('b')))).toBe('abcd');
    expect(run(html, empty('b'))).toBe('a<b></b>d');
    expect(run('<template>a</template>', unwrap('template'))).toBe('a');
    expect(run('<template>a</template>', empty('template'))).toBe('<template></template>');
    expect(run('a<!--x--><!--y-->', drop(':comment:contains(x)'))).toBe('a<!--y-->');
  });

  test('a selector sees the tree as it was when its step began', () => {
    expect(run('<i>1</i><i>2</i><i>3</i>', drop('i:first-child'))).toBe('<i>2</i><i>3</i>');
  });

  test('text that comes together is one node', () => {
    const tree = applyTransforms(parseFragment('a<b>b</b><!--c-->d<i></i>e'), [
      unwrap('b'),
      dropComments(),
      pruneEmpty(),
    ]);
    expect(toTestFormat(tree)).toBe('| "abde"');
  });

  test('escape shows tags and keeps children', () => {
    expect(run('<u title="a&amp;b"><b>c</b></u><br>', steps.escape('u, br'))).toBe(
      '&lt;u title="a&amp;b"&gt;<b>c</b>&lt;/u&gt;&lt;br&gt;',
    );
    expect(run('<script>a<b</script>', steps.escape('script'))).toBe('&lt;script&gt;a&lt;b&lt;/script&gt;');
  });

  test('escape invents no end tag in a tree with locations', () => {
    const tree = parseFragment('List<item> of', { locations: true });
    expect(toHtml(applyTransforms(tree, [steps.escape('item')]))).toBe('List&lt;item&gt; of');
  });

  test('edit may rename, wrap and remove, and sees neither new nor removed elements', () => {
    const wrap = (element) => {
      const wrapper = createElement('b');
      element.replaceWith(wrapper);
      wrapper.append(element);
      element.name = 'i';
    };
    expect(run('<b>a<b>c</b></b>', edit('b', wrap))).toBe('<b><i>a<b><i>c</i></b></i></b>');
    const seen = [];
    const clear = (element) => {
      seen.push(element.getAttribute('id'));
      element.textContent = '';
    };
    run('<b id=1><i><b id=2></b></i></b><b id=3></b>', edit('b', clear));
    expect(seen).toEqual(['1', '3']);
  });

  test('decide takes each decision, by selector or for every node', () => {
    const html = ['keep', 'drop', 'unwrap', 'escape', 'empty'].map((id) => `<b id=${id}>x</b>`).join('');
    expect(
      run(
        `${html}<b>y</b>`,
        decide('b', (element) => element.getAttribute('id') ?? undefined),
      ),
    ).toBe('<b id="keep">x</b>x&lt;b id="escape"&gt;x&lt;/b&gt;<b id="empty"></b><b>y</b>');
    const choose = (node) => ({ text: 'drop', comment: 'escape' })[node.kind];
    expect(run('a<b>c<!--d--></b>', decide(choose))).toBe('<b>&lt;!--d--&gt;</b>');
  });
});

describe('attributes', () => {
  test('set keeps the order, and does not reach an element with the same attributes', () => {
    expect(run('<a x=1 y=2></a><b x=1 y=2></b>', setAttributes('a', { X: '3', z: '' }))).toBe(
      '<a x="3" y="2" z=""></a><b x="1" y="2"></b>',
    );
  });

  test('edit changes the object in place or replaces it', () => {
    const lazy = (attributes) => {
      attributes.src = attributes['data-src'];
      delete attributes['data-src'];
    };
    expect(run('<img data-src=a __proto__=b>', editAttributes('img', lazy))).toBe('<img __proto__="b" src="a">');
    expect(
      run(
        '<p a=1></p>',
        editAttributes('p', (_, { name }) => ({ id: name })),
      ),
    ).toBe('<p id="p"></p>');
  });

  test('drop takes names and prefixes, in any case', () => {
    expect(
      run('<svg viewBox=a id=data-x data-a=1 onload=b></svg>', dropAttributes('*', ['viewbox', 'DATA-*', 'on*'])),
    ).toBe('<svg id="data-x"></svg>');
  });

  test('merge adds only what is missing', () => {
    const merge = mergeAttributes('a', { rel: 'nofollow ugc', class: 'A b', style: 'color: red' });
    const expected = '<a rel="NoFollow ugc" class="a b A" style="top: 0; color: red"></a>';
    expect(run('<a rel=NoFollow class=" a  b" style="top: 0"></a>', merge)).toBe(expected);
    expect(run(expected, merge)).toBe(expected);
    expect(run('<a></a>', merge)).toBe('<a rel="nofollow ugc" class="A b" style="color: red"></a>');
  });
});

describe('tidying', () => {
  test('dropComments takes instructions too, and can be confined', () => {
    expect(run('a<!--b--><?c d?>e', dropComments())).toBe('ae');
    expect(run('<!--a--><p><!--b--><b><!--c--></b></p><!--d-->', dropComments({ within: 'p', skipTags: ['B'] }))).toBe(
      '<!--a--><p><b><!--c--></b></p><!--d-->',
    );
  });

  test('collapseWhitespace spares the places where whitespace counts', () => {
    expect(run(' a \n\t b\xa0\xa0<b>  c</b>', collapseWhitespace())).toBe(' a b&nbsp;&nbsp;<b> c</b>');
    const kept =
      '<pre>a  <b>  b</b></pre><textarea>a  b</textarea><script>//\na</script><p style="white-space: pre-wrap">a  b</p>';
    expect(run(kept, collapseWhitespace())).toBe(kept);
  });

  test('pruneEmpty works from the inside out', () => {
    expect(run('<div> <p><b></b><!--a--></p></div><p>b</p>', pruneEmpty())).toBe('<p>b</p>');
    expect(run('<p><b></b></p><p> </p>', pruneEmpty('p'))).toBe('<p><b></b></p>');
    expect(run('a<b><i> </i></b>c', pruneEmpty())).toBe('a c');
  });

  test('pruneEmpty spares what shows or acts without content', () => {
    const kept =
      '<p><img></p><p>&nbsp;</p><table><tbody><tr><td></td></tr></tbody></table><svg><path></path></svg><video></video><template>a</template>';
    expect(run(kept, pruneEmpty())).toBe(kept);
  });
});

test('every step copes with a tree 100,000 deep', () => {
  const html = `${'<span> '.repeat(100_000)}example.com`;
  const all = [
    steps.linkify({ within: 'span span' }),
    steps.delinkify(),
    mergeAttributes('span span', { class: 'a' }),
    pruneEmpty(),
    decide(() => 'keep'),
    unwrap('span'),
    collapseWhitespace(),
  ];
  expect(run(html, ...all)).toBe(' example.com');
});
