// Seeded generators of selectors and documents, for comparing Coppice with a browser.

const words = (text) => text.split(/\s+/);

/** Every pseudo-class without an argument that can match. */
export const STATES = words(`root scope empty first-child last-child only-child first-of-type last-of-type only-of-type
link any-link -webkit-any-link defined open checked default indeterminate disabled enabled required optional read-write
read-only placeholder-shown valid invalid in-range out-of-range`);

const LIVE_STATES = words(`active active-view-transition autofill corner-present current decrement double-button end
focus focus-visible focus-within fullscreen future granted horizontal host hover increment interest-source
interest-target modal navigation-source no-button past picture-in-picture popover-open single-button start target
target-after target-before target-current unbounded user-invalid user-valid vertical visited window-inactive xr-overlay
-webkit-autofill -webkit-drag -webkit-full-page-media -webkit-full-screen -webkit-full-screen-ancestor`);

/** Pseudo-classes, known and unknown, as they are written. */
export const PSEUDO_CLASSES = [
  ...STATES,
  ...LIVE_STATES,
  ...words(`blank playing first matches(a) is(a) where(:hover) not(:hover) not(a) not(:first-child) has(a) lang(en) dir(rtl)
state(a) host(a) host-context(.a) nth-child(2) nth-last-of-type(odd) -webkit-any(a,b) active-view-transition-type(a,b)`),
].map((name) => `:${name}`);

/** Pseudo-elements, known and unknown, as they are written. */
export const PSEUDO_ELEMENTS = [
  ...words(':before :after :first-line :first-letter :marker'),
  ...words(`after backdrop before checkmark column cue details-content file-selector-button first-letter first-line
grammar-error interest-button marker permission-icon picker-icon placeholder scroll-marker scroll-marker-group
search-text select-listbox selection spelling-error target-text view-transition -webkit-anything -webkit-scrollbar
-webkit-scrollbar-thumb -webkit-resizer -moz-selection shadow cue(a) highlight(a) part(a) picker(select)
scroll-button(up) slotted(a) view-transition-group(*) view-transition-group-children(a) view-transition-image-pair(a.b)
view-transition-new(.a) view-transition-old(a)`).map((name) => `::${name}`),
];

const FORMULAS = [
  '1',
  '2',
  '3',
  'odd',
  'even',
  'n',
  '2n',
  '3n+1',
  '-n+3',
  'n + 2',
  '2n-1',
  '-2n+ 5',
  '0n+2',
  '+N',
  '-1',
];

function times(count, make) {
  return Array.from({ length: count }, make);
}

function escapeName(name) {
  return name.replace(/^-?\d|^-$|[^\w-]/gu, (text) =>
    [...text].map((c) => `\\${c.codePointAt(0).toString(16)} `).join(''),
  );
}

/** Makes valid selectors from the names and values of `elements`, so that a good share of them match. */
export function selectorGenerator(random, elements) {
  const { pick, chance, below } = random;
  const recase = (text) => (chance(0.85) ? text : chance(0.5) ? text.toUpperCase() : text.toLowerCase());

  function attribute(element) {
    const { name, value } = pick(element.attributes) ?? { name: 'title', value: '' };
    const written = chance(0.2) ? `*|${escapeName(name.replace(/.*:/, '') || 'a')}` : escapeName(recase(name));
    if (chance(0.25)) return `[${written}]`;
    const [operator, part] = pick([
      ['=', value],
      ['~=', pick(value.split(' '))],
      ['|=', value.split('-')[0]],
      ['^=', value.slice(0, below(6))],
      ['$=', value.slice(-1 - below(5))],
      ['*=', value.slice(below(3), 5)],
    ]);
    return `[${written}${operator}"${escapeName(recase(part.toWellFormed()))}"${chance(0.2) ? ' i' : ''}]`;
  }

  function subclass(element, depth, inHas) {
    const roll = below(depth > 1 ? 8 : 12);
    const list = () => times(1 + below(2), () => complex(depth + 1, inHas)).join(', ');
    if (roll < 2) return `.${escapeName(recase(pick(element.getAttribute('class')?.match(/\S+/g) ?? ['a'])))}`;
    if (roll < 3) return `#${escapeName(recase(element.getAttribute('id') || 'a'))}`;
    if (roll < 5) return attribute(element);
    if (roll < 6) return `:${pick(STATES)}`;
    if (roll < 7) return `:nth-${pick(['', 'last-'])}${pick(['child', 'of-type'])}(${pick(FORMULAS)})`;
    if (roll < 8) return pick([':lang(en)', ':lang(EN-us)', ':lang(fr)', ':dir(ltr)', ':dir(rtl)', ':hover']);
    if (roll < 9) return `:nth-${pick(['', 'last-'])}child(${pick(FORMULAS)} of ${list()})`;
    if (roll < 11 || inHas) return `:${pick(['is', 'where', 'not', 'not'])}(${list()})`;
    return `:has(${pick(['', '', '> ', '+ ', '~ '])}${complex(depth + 1, true)})`;
  }

  function compound(element, depth, inHas) {
    const type = chance(0.6) ? pick(['', '', '', '*|']) + escapeName(recase(element.localName)) : '';
    return type + times(below(type ? 2 : 3), () => subclass(element, depth, inHas)).join('') || '*';
  }

  function complex(depth, inHas) {
    let element = pick(elements);
    let selector = compound(element, depth, inHas);
    for (let count = below(depth === 0 ? 4 : 2); count > 0; count--) {
      const combinator = pick([' ', ' ', ' > ', '+', ' ~ ']);
      let next = /[+~]/.test(combinator) ? element.previousSibling : element.parent;
      while (next && next.kind !== 'element') next = next.previousSibling;
      element = next ?? pick(elements);
      selector = compound(element, depth, inHas) + combinator + selector;
    }
    return selector;
  }

  return () => times(chance(0.85) ? 1 : 2, () => complex(0, false)).join(',');
}

const PIECES = [
  ...words(`a b div * * | *| . . # - -- _ 1 n -n 2n +1 -1 odd of é \\ \\41 \\: , , > + ~ & [ [ ] ] [a [a=b = ~= ^= |= i
" ' "a" 'b' ( ) ) ) : :: { } ; ! @ % /**/ /* :is( :not( :where( :has( :nth-child( :nth-of-type( :lang( :dir( :host(
::part( ::slotted( ::cue( :-webkit-any( ::view-transition-old( :root :hover ::before .a #a`),
  ...[' ', ' ', ' ', ' ', '\n', '\0', ' of '],
];

/** Makes a text that is nearly a selector: pieces of syntax in a row, or a valid selector with a few changes. */
export function nearSelector(random, valid) {
  const { pick, below, chance } = random;
  if (chance(0.5)) return times(1 + below(6), () => pick(PIECES)).join('');
  let text = valid();
  for (let edits = 1 + below(2); edits > 0; edits--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + (chance(0.7) ? pick(PIECES) : '') + text.slice(at + below(3));
  }
  return text;
}

const VALUES = {
  text: ['', 'a', 'abc', ' ', '\n', 'שלום', '12'],
  email: ['', 'a@b.c', ' a@b ', 'a', 'a@b,c@d', 'a@b, ', 'a@-b', 'a@b..c', 'a b@c', 'a@b.'],
  url: ['', 'https://example.com', ' x:y ', 'example.com', '//a', 'http://'],
  number: ['', '0', '1', '2.5', '-3', '1e1', '.5', '0.3', '1.', '+1', 'x', '7'],
  date: ['', '2024-02-29', '2023-02-29', '2024-03-02', '2020-01-01', '24-01-01', '0000-01-01', '2024-13-01'],
  range: ['', '1', '2', '7', 'x'],
  month: ['', '2024-02', '2024-05', '2023-12', '2024-13', '2024-1'],
  week: ['', '2020-W53', '2021-W53', '2021-W01', '2021-W04', '2021-W00', '2015-W53'],
  time: ['', '09:00', '23:30', '09:00:30', '12:07', '24:00', '01:00:00.5', '9:00'],
  'datetime-local': [
    '',
    '2024-02-29T09:00',
    '2024-03-01 09:00:30',
    '2023-02-29T09:00',
    '2024-01-01T00:07',
    '2024-01-01',
  ],
};
const TYPES = [
  ...Object.keys(VALUES),
  ...words('radio radio radio RADIO checkbox hidden search tel password color file submit image reset button odd'),
];

/** Makes a well-nested document that is full of form controls, languages and foreign elements. */
export function formDocument({ pick, below, chance }) {
  const maybe = (probability, name, values = ['']) => (chance(probability) ? ` ${name}="${pick(values)}"` : '');
  const common = () =>
    maybe(0.15, 'class', ['a', 'A b', 'b']) +
    maybe(0.08, 'lang', ['en', 'en-US', 'fr', '', 'en_GB']) +
    maybe(0.08, 'dir', ['ltr', 'RTL', 'auto', 'up']) +
    maybe(0.05, 'contenteditable', ['', 'TRUE', 'false', 'plaintext-only', 'inherit']);
  const control = () =>
    common() +
    maybe(0.15, 'disabled') +
    maybe(0.4, 'required') +
    maybe(0.1, 'readonly') +
    maybe(0.1, 'form', ['f', 'g', '']);
  const text = () => pick(['', '', ' ', 'word', 'שלום', '1', '<!--c-->']);
  const option = () =>
    `<option${maybe(0.2, 'selected')}${maybe(0.25, 'disabled')}${maybe(0.3, 'value', ['', 'v'])}>${text()}</option>`;
  const options = () =>
    times(below(4), () => {
      if (chance(0.7)) return option();
      const name = pick(['optgroup', 'optgroup', 'div']);
      return `<${name}${maybe(0.4, 'disabled')}>${times(below(3), option).join('')}</${name}>`;
    }).join('');

  function input() {
    const type = pick(TYPES);
    const values = VALUES[type] ?? VALUES.text;
    return `<input${[
      maybe(0.95, 'type', [type]),
      control(),
      maybe(0.7, 'value', values) + maybe(0.4, 'min', values) + maybe(0.3, 'max', values),
      maybe(0.3, 'step', ['2', '0.1', 'any', '0', '420', '1.5']),
      maybe(0.7, 'name', ['r', 'R', '']) + maybe(0.3, 'checked') + maybe(0.2, 'multiple'),
      maybe(0.3, 'placeholder', ['', 'p']) + maybe(0.2, 'pattern', ['[a-c]+', 'a|.@.', '(', '', 'a)(b', '[\\w-]']),
    ].join('')}>`;
  }

  function content(depth, inForm) {
    const leaves = [
      input,
      input,
      input,
      input,
      text,
      () =>
        `<button${control()}${maybe(0.5, 'type', ['submit', 'reset', 'button', 'x'])}${maybe(0.1, 'commandfor')}></button>`,
      () => `<select${control()}${maybe(0.2, 'multiple')}${maybe(0.2, 'size', ['0', '1', '3'])}>${options()}</select>`,
      () => `<textarea${control()}${maybe(0.5, 'placeholder', ['', 'p'])}>${text()}</textarea>`,
      () =>
        pick([option(), `<progress${maybe(0.5, 'value', ['', '1'])}></progress>`, '<output></output>', '<a href></a>']),
      () => `<svg viewBox="0"${common()}><a xlink:href="x" xml:lang="fr">${text()}</a><clipPath type="A"/></svg>`,
      () => `<math${common()}><mi>${text()}</mi></math>`,
    ];
    return times(1 + below(5), () => {
      if (depth > 3 || chance(0.55)) return pick(leaves)();
      const name = pick(
        words(`div bdi fieldset fieldset legend legend datalist details x-y ${inForm ? 'span' : 'form form'}`),
      );
      const attributes = common() + maybe(0.4, 'disabled') + maybe(0.3, 'open') + maybe(0.3, 'id', ['f', 'g']);
      return `<${name}${attributes}>${content(depth + 1, inForm || name === 'form')}</${name}>`;
    }).join('');
  }

  const head = pick(['<!doctype html>', '']) + pick(['', '', '<meta http-equiv="Content-Language" content="fr">']);
  return head + times(4, () => content(0, false)).join('');
}
