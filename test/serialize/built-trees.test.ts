import {
  createComment,
  createDocumentType,
  createElementNS,
  createProcessingInstruction,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  parse,
  parseFragment,
  SVG_NAMESPACE,
  serializeEvents,
  toHtml,
  walk,
} from '@coppice/core';
import { expect, test } from 'vitest';
import { createRandom } from '../support/random.js';

const TREES = Number(process.env.COPPICE_FUZZ_RUNS ?? 10_000);
const TEXT_HOLDERS = 'script style xmp iframe noembed noframes noscript textarea title'.split(' ');
const NAMES = {
  [HTML_NAMESPACE]: [
    ...TEXT_HOLDERS,
    ...'p div a b table tr td col colgroup template frameset select form input font mglyph svg math g'.split(' '),
  ],
  [SVG_NAMESPACE]: 'svg svg foreignObject foreignObject desc title g a style script math p td'.split(' '),
  [MATHML_NAMESPACE]: 'math math mi mtext annotation-xml mglyph style svg'.split(' '),
};
const ENDINGS = ['-->', '--!>', '>', '?>', ']]>', '"', '<!--', '<script>', '</template>', '</select>', '</svg>'];
/** No tree has these elements or this attribute, so data has turned into markup if a parser finds one. */
const MARKERS = '<marker><frame><html marker>';

function randomData(random) {
  const piece = () => (random.chance(0.5) ? `</${random.pick(TEXT_HOLDERS)}>` : random.pick(ENDINGS));
  return Array.from({ length: random.below(4) }, piece).join('') + MARKERS;
}

function randomNodes(random, depth, parentNamespace) {
  const data = randomData(random);
  const roll = random.below(depth === 0 ? 6 : 40);
  if (roll === 0) return [createComment(data)];
  if (roll === 1) return [random.chance(0.5) ? createProcessingInstruction('a', data) : createDocumentType('a', data)];
  if (roll === 2) return [data.slice(0, 4), data.slice(4)];
  if (roll < 6) {
    const holder = createElementNS(HTML_NAMESPACE, random.pick(TEXT_HOLDERS));
    holder.append(data);
    return [holder];
  }
  const namespace = random.chance(0.4) ? parentNamespace : random.pick(Object.keys(NAMES));
  const attributes = random.pick([{}, {}, { encoding: 'text/html' }, { color: data }]);
  const element = createElementNS(random.chance(0.05) ? null : namespace, random.pick(NAMES[namespace]), attributes);
  for (let count = 1 + random.below(2); count > 0; count--) {
    (element.content ?? element).append(...randomNodes(random, depth - 1, namespace));
  }
  return [element];
}

function hasMarker(tree) {
  for (const { kind, name, attributes } of walk(tree)) {
    if (kind === 'start' && [name, attributes[0]?.name].some((word) => word === 'marker' || word === 'frame'))
      return true;
  }
  return false;
}

test('the markers are found where data does break out', () => {
  expect(hasMarker(parse(`<svg><style>${MARKERS}`))).toBe(true);
  expect(hasMarker(parse(`<frameset><style>${MARKERS}`))).toBe(true);
});

test('no data in a generated tree is read back as markup', () => {
  const random = createRandom(1);
  for (let run = 0; run < TREES; run++) {
    const root = createElementNS(HTML_NAMESPACE, random.pick(['div', 'html']));
    root.append(...randomNodes(random, 6, HTML_NAMESPACE), ...randomNodes(random, 1, HTML_NAMESPACE));
    for (const markup of new Set([toHtml(root), serializeEvents(walk(root), { omitOptionalQuotes: true })])) {
      const options = { scripting: random.chance(0.5) };
      if (hasMarker(random.pick([parse, parseFragment])(markup, options))) expect.fail(markup);
    }
  }
}, 600_000);
