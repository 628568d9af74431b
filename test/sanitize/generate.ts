import {
  createComment,
  createDocumentFragment,
  createElementNS,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  SVG_NAMESPACE,
} from '@coppice/core';
import { createRandom } from '../support/random.js';
import { CASES } from './cases.ts';

const words = (text: string) => text.split(/\s+/);

/** Names that the tree builder treats alike are near each other, so that a run of them meets the same rule often. */
const TAGS = words(`p div span b i a nobr font button object marquee applet h1 h2 pre listing ul ol li dl dd dt
  address search dialog details summary fieldset legend form input select option optgroup hr datalist
  keygen textarea table caption colgroup col tbody thead tfoot tr td th template script style title iframe xmp noscript
  noembed plaintext ruby rb rt rtc rp img image br meta link html head body frameset frame my-tag o:p svg g a
  foreignObject desc title clipPath use text font style math mi mtext mglyph malignmark annotation-xml mrow svg table`);

const ATTRIBUTES = words(`href src srcset title class id name style type encoding color rel target for data-a
  viewBox fill xlink:href background ping onclick shadowrootmode definitionURL`);

const VALUES = [
  ...[
    '',
    'a',
    'a b',
    'hidden',
    'text/html',
    'open',
    '#a',
    '/a',
    'https://example.com/a?b&c',
    '//example.org',
    'mailto:a',
  ],
  ...[
    'javascript:RUN',
    'data:text/html,a',
    '/a 1x, //example.com/b 2x',
    '/proxy?url=a',
    'url(#a)',
    '\r\n',
    '\xa0<>&amp;',
  ],
  ...['color:red', 'color: red; width: 1px;', 'background:url(//example.com/a);top:0', "color:'", '</title>', '--&gt;'],
];

const TEXTS = [
  'a',
  'b c',
  ' ',
  '\n',
  '\n\nd',
  '&#13;',
  '&amp;lt;',
  '<',
  '&lt;b>',
  '\0',
  'é漢\u{1f600}',
  '<!--c-->',
  '<!--<b>-->',
  '<?a b?>',
  '</3',
  '<![CDATA[e]]>',
  '<!doctype html>',
];

type Random = ReturnType<typeof createRandom>;

const some = <Item>(random: Random, items: Item[], share: number) => items.filter(() => random.chance(share));

/** Tag soup drawn from a few runs of related names. */
export function soup(random: Random, length = 4 + random.below(24)): string {
  const run = (start = random.below(TAGS.length)) => TAGS.slice(start, start + 2 + random.below(8));
  const names = [...run(), ...run(), random.pick(TAGS), random.pick(['p', 'a', 'li', 'table', 'td', 'svg', 'math'])];
  let html = '';
  for (let count = 0; count < length; count++) {
    const roll = random.next();
    if (roll < 0.22) html += random.pick(TEXTS);
    else if (roll < 0.38) html += `</${random.pick(names)}>`;
    else {
      html += `<${random.pick(names)}`;
      while (random.chance(0.25)) html += ` ${random.pick(ATTRIBUTES)}="${random.pick(VALUES)}"`;
      html += random.chance(0.05) ? '/>' : '>';
    }
  }
  return html;
}

/** A tree that follows no rule of nesting or namespaces. */
export function randomTree(random: Random) {
  const parents = [createDocumentFragment()];
  const start = random.below(TAGS.length);
  const names = [...TAGS.slice(start, start + 8), random.pick(TAGS), random.pick(TAGS), 'table', 'svg'];
  for (let count = 0; count < 14; count++) {
    const parent = random.chance(0.6) ? parents.at(-1) : random.pick(parents);
    const name = random.pick(names);
    const namespace =
      name === 'svg'
        ? SVG_NAMESPACE
        : random.chance(0.85)
          ? HTML_NAMESPACE
          : random.pick([SVG_NAMESPACE, MATHML_NAMESPACE, null]);
    const text = random.pick(['a', ' ', '\n', '\r', '\0', '', '</title>', '->', '--!>', 'hidden', 'text/html']);
    const element = createElementNS(namespace, name, random.chance(0.3) ? { [random.pick(ATTRIBUTES)]: text } : {});
    if (random.chance(0.7)) parents.push(parent.insertBefore(element, null));
    else parent.append(random.chance(0.8) ? text : createComment(text));
  }
  return parents[0];
}

const REFUSED_TAGS = words('script style iframe object applet link xmp noscript noembed plaintext frame frameset');
const SAFE_TAGS = [...new Set(TAGS)].filter((tag) => !REFUSED_TAGS.includes(tag));
const SAFE_ATTRIBUTES = ATTRIBUTES.filter((name) => !/^on|^shadow/.test(name));

/** A valid policy without `unsafeAllow`. */
export function randomPolicy(random: Random) {
  const { pick, chance } = random;
  const tags = some(random, SAFE_TAGS, pick([0.4, 0.7, 0.9]));
  const others = [...SAFE_TAGS, ...REFUSED_TAGS].filter((tag) => !tags.includes(tag));
  const dropTags = some(random, others, 0.05);
  const qualify = (tag: string) => (chance(0.05) ? `${pick(['html', 'svg', 'math'])}|${tag}` : tag);
  return {
    tags: chance(0.1) ? ['*'] : tags.map(qualify),
    dropTags,
    unwrapTags: some(random, others, 0.3).filter((tag) => !dropTags.includes(tag)),
    attributes: pick([['*'], some(random, SAFE_ATTRIBUTES, 0.6), { a: ['href'], '*': () => true }]),
    styles: pick([[], ['color'], ['*']]),
    classes: pick([undefined, ['a']]),
    urls: pick([
      undefined,
      { '*': { schemes: ['*'] } },
      { '*': { hosts: ['example.com'], protocolRelative: 'https', relative: false, fragment: true } },
      { '*': { proxy: '/proxy?url=' } },
    ]),
    forcedAttributes: pick([
      undefined,
      { a: { target: '_blank', rel: 'nofollow' }, td: { lang: 'en' }, input: { type: 'text' } },
    ]),
    idPrefix: pick([undefined, 'user-']),
    disallowed: pick(['unwrap', 'unwrap', 'drop', 'escape']),
    blockSeparator: pick([undefined, ' ', '\n']),
    comments: pick([undefined, 'keep', 'drop', 'escape']),
    document: chance(0.15),
  };
}

const WRITTEN = Object.values(CASES).flat();

const MUTATIONS: ((html: string, random: Random) => string)[] = [
  (html, random) => soup(random, 1 + random.below(5)) + html,
  (html, random) => html + random.pick(WRITTEN),
  (html, random) => html.replace(/>/, `>${random.pick(WRITTEN)}`),
  (html, random) => html.replace(/</g, (mark) => (random.chance(0.2) ? soup(random, 1) + mark : mark)),
  (html, random) => html.replace(/<\/\w+>/g, (tag) => (random.chance(0.5) ? '' : tag)),
  (html, random) => html.replace(/<\/?\w+|\w+=/g, (name) => (random.chance(0.5) ? name.toUpperCase() : name)),
  (html, random) => html.replace(/ (?=\w+=)/g, () => random.pick(['/', '\t', '\n', '\f', '\r', ' / '])),
  (html, random) => `<${random.pick(['b title="', "a href='", '!--', '?a ', 'svg><![CDATA['])}${html}`,
  (html, random) => html.slice(0, html.length - random.below(4)),
];

/** The written cases, and then as many variations on them as it takes to reach `count`. */
export function hostileCases(count: number, seed: number): string[] {
  const random = createRandom(seed);
  const cases = [...WRITTEN];
  while (cases.length < count) {
    let html = random.pick(WRITTEN);
    do html = random.pick(MUTATIONS)(html, random);
    while (random.chance(0.55));
    cases.push(html);
  }
  return cases;
}
