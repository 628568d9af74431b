import { describe, expect, test } from 'vitest';
import { check } from '../index.ts';

/** Markup stands in the body; after a `^`, in the head. */
function codes(markup: string, severity = 'error') {
  const [head, body] = markup.startsWith('^') ? [markup.slice(1), ''] : ['', markup];
  const page = `<!doctype html><html lang=en><title>t</title>${head}<body>${body}`;
  return check(page).flatMap((message) => (message.severity === severity ? message.code : []));
}

/** By family and code, markup that has this one error. Under `valid`, markup that has none. */
const FAMILIES = {
  'content models': {
    valid: [
      '<div><a href=a><p>x</p></a></div>',
      '<div><x-y><ins><p>x</p></ins></x-y></div>',
      '<ul> <script></script><template><td></template><li>x</ul>',
      '<dl><dt>a<dt>b<dd>c<dd>d<dt>e<dd>f</dl><dl><div><dt>a<dd><div>b</div></div></dl><dl></dl>',
      '<figure>x<figcaption>y</figcaption></figure><figure><figcaption>y</figcaption>x</figure>',
      '<ruby>a<rp>(</rp><rt>b</rt><rp>)</rp>c<rt>d</rt></ruby>',
      '<hgroup><p>a<h1>b</h1><p>c</hgroup>',
      '<video><source src=a><track src=b><p>x</p></video>',
      '<select><button><selectedcontent></selectedcontent></button><div><option><b id=a>a</b></div><hr></select>',
      '<select><optgroup><legend>a</legend><option>b</optgroup></select>',
      '<details><summary><h2>a</h2></summary><p>b</details>',
      '<div><style>@scope { p { color: red } }</style><p>x</div>',
      '^<noscript><link rel=stylesheet href=a></noscript>',
      '<template><img src="{{ url }}"><li id=a><li id=a></template>',
      '<svg viewBox="0 0 1 1"><path d=M0 /><foreignObject><p>x</p></foreignObject><metadata><work/></metadata></svg>',
      '<math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>',
    ],
    'element-not-allowed': [
      '<span><div></div></span>',
      '<span><a href=a><x-y><div></div></x-y></a></span>',
      '<ul><p>x</p></ul>',
      '<div><li>x</li></div>',
      '<picture><img src=a alt><source srcset=b></picture>',
      '<hgroup><h1>a</h1><h2>b</h2></hgroup>',
      '<table><tfoot></tfoot><tbody></tbody></table>',
      '<table><colgroup span=1><col><tr><td></table>',
      '<video src=a><source src=b></video>',
      '<figure><figcaption></figcaption><figcaption></figcaption></figure>',
      '<fieldset>a<legend></legend></fieldset>',
      '<dl><div><dt>a<dd>b<dt>c</div></dl>',
      '<div><style>p { color: red }</style></div>',
      '<select multiple><button></button></select>',
      '<meta name=a content=b>',
      '<link rel=icon href=a>',
      '^<link rel=icon href=a><base href=b>',
    ],
    'text-not-allowed': ['<ul>x</ul>', '<iframe>x</iframe>'],
    'missing-child': [
      '<dl><dt>a</dl>',
      '<dl><dd>a</dl>',
      '<details>a</details>',
      '<picture></picture>',
      '<ruby>a</ruby>',
      '<select required></select>',
      '<math><msup><mi>a</mi></msup></math>',
    ],
    'missing-text': ['<select><option> </select>'],
    'unknown-element': ['<foo></foo>', '<font-face></font-face>', '<svg><box/></svg>', '<math><mfoo/></math>'],
    'forbidden-descendant': [
      '<a href=a><span><button></button></span></a>',
      '<button><span tabindex=0></span></button>',
      '<button><video controls></video></button>',
      '<header><div><footer></footer></div></header>',
      '<article><main></main></article>',
      '<table><caption><table></table></caption></table>',
    ],
    'missing-ancestor': ['<area>', '<a><img src=a alt=b ismap></a>', '<selectedcontent></selectedcontent>'],
    'bad-content': ['<time>soon</time>'],
  },
  attributes: {
    valid: [
      '<p data-a_b.c=1 onclick=f() hidden=until-found popover lang=en xml:lang=EN property=og:a>',
      '<x-y any=1></x-y><embed src=a any=1>',
      '<ol><li value=-2></ol>',
      '<input type=RANGE min=1 max=2 step=any><input type=file accept=image/* multiple>',
      '<figure><a href=a><img src=a></a><figcaption>b</figcaption></figure>',
      '<img srcset="a 1w" sizes=auto loading=lazy alt><img src=a sizes=auto loading=lazy alt>',
      '<script type=module async>f()</script><script src=a defer>/* a */ // b</script>',
      '^<link rel=preload as=image imagesrcset="a 1w" imagesizes=1px><link rel=expect href=#a blocking=render>',
    ],
    'attribute-not-allowed': [
      '<p href=a>',
      '<p data-=a>',
      '<p constructor>',
      '<embed src=a a:b>',
      '<ul><li value=1></ul>',
      '<input checked>',
      '<input type=checkbox readonly>',
      '<button type=button formaction=a></button>',
      '<video><source src=a srcset=b></video>',
    ],
    'missing-attribute': [
      '<img src=a>',
      '<img alt>',
      '<img src=a alt sizes=1px>',
      '<figure><img src=a><figcaption> </figcaption></figure>',
      '<a target=_top></a>',
      '<bdo></bdo>',
      '<input type=image src=a>',
      '<input type=button>',
      '<textarea wrap=hard></textarea>',
      '<select><optgroup></select>',
      '<img src=a srcset="b 1w" alt>',
      '<picture><source srcset=a media=all><source srcset=b type=a/b><img src=c alt></picture>',
      '<map name=a><area shape=circle></map>',
      '^<meta name=a>',
      '^<link rel=preload href=a>',
      '^<link rel="alternate stylesheet" href=a>',
    ],
    'attribute-conflict': [
      '<p xml:lang=en>',
      '<x-y is=a-b></x-y>',
      '<map name=a id=b></map>',
      '<img src=a alt controls>',
      '<script defer></script>',
      '<script type=module src=a nomodule></script>',
      '<script type=a/b src=a></script>',
      '^<link rel=icon href=a integrity>',
      '^<meta name=a content=b media=print>',
    ],
    'bad-keyword': ['<bdo dir=auto></bdo>', '^<link rel=preload href=a as=worker>', '^<meta charset=latin1>'],
    'bad-srcset': ['<img src=a srcset="b 2x" sizes=1px alt>'],
    'bad-sizes': ['<img src=a srcset="b 1w" sizes=auto alt>'],
    'bad-value': ['<map name=a><area coords=3,3,1,1></map>', '<map name=a><area shape=poly coords=1,2,3,4></map>'],
    'bad-content': ['<script src=a>f()</script>', '<script src=a>/* a</script>', '<script type=importmap></script>'],
    'obsolete-element': ['<center><p>x</center>', '<object data=a><param></object>'],
    'obsolete-attribute': ['<p align=left>', '<img src=a alt border=1>', '<p contextmenu=a>'],
  },
  references: {
    valid: [
      '<label for=a>x</label><input id=a list=b form=c><datalist id=b></datalist><form id=c></form>',
      '<img src=a alt=b usemap=#m><map name=m></map>',
      '<label for=a>x</label><x-y id=a></x-y>',
    ],
    'duplicate-id': ['<p id=a><svg id=a></svg>'],
    'dangling-reference': [
      '<label for=a></label>',
      '<label for=a></label><input type=hidden id=a>',
      '<input list=a><template><datalist id=a></datalist></template>',
      '<input form=a id=a>',
      '<button commandfor=a></button>',
      '<img src=a alt=b usemap=#m>',
      '<table><tr><th id=a></table><table><tr><td headers=a></table>',
    ],
  },
  tables: {
    valid: ['<table><col span=3><tr><td rowspan=0><td colspan=2><tr><td><td rowspan=2><tr><td></table>'],
    'overlapping-cells': ['<table><tr><td><td rowspan=2><tr><td colspan=2></table>'],
    'span-past-end': ['<table><tbody><tr><td rowspan=2><tbody><tr><td></table>'],
    'empty-row': ['<table><tr><td rowspan=2><tr></table>'],
    'empty-column': ['<table><tr><td colspan=2></table>'],
    'uneven-row': ['<table><col><tr><td><td></table>'],
  },
  'headings, forms and metadata': {
    valid: [
      '<h2>a</h2><h3>b</h3><h1>c</h1><div headingoffset=1><h1>d</h1></div><h3>e</h3>',
      '<main></main><main hidden></main>',
      '<input autofocus><dialog><input autofocus></dialog>',
      '<label for=a><input type=hidden><input id=a></label>',
      '<select required><option value>a<option selected>b</select>',
      '<meter min=1 low=2 value=5 high=8 max=9></meter>',
    ],
    'skipped-heading-level': ['<h1>a</h1><h3>b</h3>', '<h1>a</h1><div headingoffset=2><h1>b</h1></div>'],
    'label-mismatch': ['<label><input><input></label>', '<label for=a><input></label><input id=a>'],
    'bad-selection': ['<select><option selected>a<option selected>b</select>', '<select required><option>a</select>'],
    'out-of-range': [
      '<meter value=2></meter>',
      '<meter value=0 low=1 high=0></meter>',
      '<progress value=3 max=2></progress>',
    ],
    'duplicate-element': [
      '<main></main><main></main>',
      '^<title>b</title>',
      '^<meta charset=utf-8><meta charset=utf-8>',
    ],
    'duplicate-choice': [
      '<input autofocus><input autofocus>',
      '<video><track src=a default><track src=b default></video>',
    ],
    'bad-encoding': [`^<!--${' '.repeat(1024)}--><meta charset=utf-8>`],
  },
  microdata: {
    valid: [
      '<div itemscope itemtype=a:b itemid=c><p itemprop="a b" itemscope><b itemprop=c></b></div>',
      '<p id=a><b itemprop=c></b><p itemscope itemref=a><p itemscope itemref=a>',
    ],
    'missing-attribute': ['<p itemtype=a:b>', '<p itemscope itemid=a>'],
    'bad-item': [
      '<p itemprop=a>',
      '<p itemscope itemref=a><b id=a></b>',
      '<p itemscope itemref="a a"><p id=a>',
      '<p id=a itemprop=a itemscope itemref=b><p id=b itemprop=b itemscope itemref=a>',
      '<div id=a><p itemprop=a itemscope itemref=a></div>',
    ],
  },
  ARIA: {
    valid: [
      '<button aria-pressed=mixed aria-label=a></button><input type=checkbox role=switch>',
      '<ul role=menu><li role=none><a href=a role=menuitem>b</a></ul>',
      '<div role=listbox aria-owns=a></div><div id=a><div role=option></div></div>',
      '<table role=grid><tr><td aria-selected=true></table><table role=none><tr role=group><td></table>',
      '<x-y aria-checked=true aria-label=a></x-y><svg role=img aria-label=a></svg>',
      '<input type=radio aria-required=true><input type=password aria-required=true>',
      '<img src=a alt role=presentation>',
    ],
    'unknown-role': ['<p role=widget>', '<p role="">', '<svg role=picture></svg>'],
    'unknown-aria': ['<p aria-labeledby=a>'],
    'bad-keyword': ['<p aria-hidden=yes>'],
    'role-not-allowed': [
      '<h1 role=button>a</h1>',
      '<img src=a alt=b role=none>',
      '<ul><li role=button></ul>',
      '<div role=menu><div role=group><p role=button></div></div>',
      '<ul role=tablist><li role=button></ul>',
      '<table><tr><td role=button></table>',
      '<label role=button><input></label>',
    ],
    'aria-not-allowed': [
      '<div aria-checked=true></div>',
      '<span aria-label=a></span>',
      '<p hidden aria-hidden=false>',
      '<p role=textbox contenteditable aria-readonly=true>',
      '<input type=checkbox aria-checked=true>',
      '<input type=datetime-local aria-checked=true>',
      '<input required aria-required=false>',
      '<input type=hidden aria-hidden=true>',
      '<button popovertarget=a aria-expanded=true></button>',
      '<select><button aria-label=a></button></select>',
    ],
    'missing-attribute': ['<div role=slider></div>', '<input type=checkbox role=button>'],
    'missing-ancestor': ['<div role=tab></div>'],
    'missing-child': ['<div role=tablist><div role=tab aria-selected=true></div></div>'],
    'forbidden-descendant': ['<a href=a><b role=button></b></a>', '<div role=button><h1>a</h1></div>'],
  },
};

describe.each(Object.entries(FAMILIES))('%s', (_, family) => {
  const cases = Object.entries(family).flatMap(([code, list]) => list.map((markup: string) => [code, markup]));
  test.each(cases)('%s: %s', (code, markup) => {
    expect(codes(markup)).toEqual(code === 'valid' ? [] : [code]);
  });
});

test.each([
  ['obsolete-attribute', '<a name=a></a>'],
  ['needless-attribute', '<nav role=navigation></nav>'],
  ['needless-attribute', '<script type=text/javascript></script>'],
  ['dangling-reference', '<p aria-describedby=a>'],
  ['duplicate-name', '<map name=a></map><map name=a></map>'],
  ['bad-rel', '<a href=a rel=stylesheet></a>'],
  ['empty-heading', '<h1> </h1>'],
  ['uneven-row', '<table><tr><td><td><tr><td></table>'],
  ['out-of-range', '<input minlength=2 maxlength=1>'],
  ['aria-not-allowed', '<nav aria-expanded=true></nav>'],
  ['zoom-disabled', '^<meta name=viewport content="user-scalable=no">'],
])('only warns of %s: %s', (code, markup) => {
  expect(codes(markup, 'warning')).toEqual([code]);
  expect(codes(markup)).toEqual([]);
});

test('advises a heading for a section that has no name', () => {
  expect(codes('<section></section><section aria-label=a></section><article><h1>a</h1></article>', 'info')).toEqual([
    'missing-heading',
  ]);
});
