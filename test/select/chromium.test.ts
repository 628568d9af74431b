import { compileSelector, createElement, descendants, parse, parseXml, querySelectorAll } from '@coppice/core';
import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { hasData, readPages } from '../support/data.js';
import { createRandom } from '../support/random.js';
import { formDocument, nearSelector, PSEUDO_CLASSES, PSEUDO_ELEMENTS, STATES, selectorGenerator } from './generate.js';

const SEED = Number(process.env.COPPICE_SEED ?? 1);

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

function isAccepted(selector) {
  try {
    return Boolean(compileSelector(selector));
  } catch (error) {
    if (error.name !== 'SelectorError') throw error;
    return false;
  }
}

async function compareVerdicts(selectors) {
  const verdicts = await page.evaluate(
    (texts) =>
      JSON.parse(texts).map((selector) => {
        try {
          document.body.matches(selector);
          return true;
        } catch {
          return false;
        }
      }),
    JSON.stringify(selectors),
  );
  expect(selectors.filter((selector, index) => isAccepted(selector) !== verdicts[index])).toEqual([]);
  return verdicts.filter(Boolean).length / selectors.length;
}

/** Runs in Chromium. Elements are told by their place in document order; root -1 is the document. */
function matchInBrowser(json) {
  const { source, type, queries } = JSON.parse(json);
  const parsed = new DOMParser().parseFromString(source, type);
  const elements = [...parsed.querySelectorAll('*')];
  const places = new Map(elements.map((element, index) => [element, index]));
  const run = ({ root, selector }) => [...(elements[root] ?? parsed).querySelectorAll(selector)];
  return JSON.stringify(queries.map((query) => run(query).map((element) => places.get(element))));
}

/** Compares the fixed selectors and `count` generated ones, and gives the share of them that matched something. */
async function compareMatches(source, { seed, count, fixed = [], type = 'text/html' }) {
  const parsed = type === 'text/html' ? parse(source, { scripting: false }) : parseXml(source);
  const elements = [...descendants(parsed)].filter((node) => node.kind === 'element');
  const places = new Map(elements.map((element, index) => [element, index]));
  const random = createRandom(seed);
  const generate = selectorGenerator(random, elements);
  const queries = fixed.map((selector) => ({ root: -1, selector }));
  for (let index = 0; index < count; index++) {
    queries.push({
      root: random.chance(0.85) ? -1 : random.below(Math.min(30, elements.length)),
      selector: generate(),
    });
  }
  const expected = JSON.parse(await page.evaluate(matchInBrowser, JSON.stringify({ source, type, queries })));
  const describePlace = (place) => `${place}: ${elements[place]?.name} ${elements[place]?.attributeList.join('|')}`;
  const differences = queries.flatMap(({ root, selector }, index) => {
    const actual = querySelectorAll(elements[root] ?? parsed, selector).map((element) => places.get(element));
    if (actual.join() === expected[index].join()) return [];
    const extra = actual.filter((place) => !expected[index].includes(place));
    const missing = expected[index].filter((place) => !actual.includes(place));
    return [
      { selector, root, extra: extra.slice(0, 3).map(describePlace), missing: missing.slice(0, 3).map(describePlace) },
    ];
  });
  expect(differences.slice(0, 3), `seed ${seed}`).toEqual([]);
  return expected.filter((matches) => matches.length > 0).length / queries.length;
}

describe('accepts and refuses what Chromium does', () => {
  test('every pseudo-class and pseudo-element, alone and after each pseudo-element', async () => {
    const all = [...PSEUDO_CLASSES, ...PSEUDO_ELEMENTS];
    await compareVerdicts(['', ...PSEUDO_ELEMENTS].flatMap((first) => all.map((second) => first + second)));
  });

  test('each of them inside each kind of argument', async () => {
    const outers = [':not(', ':has(', ':nth-child(1 of ', ':host(', '::slotted(', '::cue(', ':-webkit-any('];
    const inners = [...PSEUDO_CLASSES, ...PSEUDO_ELEMENTS, 'a b', '> a', 'a, b', ':not(a b)', ':nth-child(1 of a b)'];
    await compareVerdicts(outers.flatMap((outer) => inners.map((inner) => `${outer}${inner})`)));
  });

  test('generated near misses', async () => {
    const random = createRandom(SEED);
    const valid = selectorGenerator(random, [createElement('a', { class: 'b c', href: 'x y' })]);
    // A leading combinator is an extension. Chromium also reads `\*|` as `*|`, and `:is(a{` as a nested rule.
    const departure = /(?:^|,)(?:\s|\/\*.*?\*\/)*[>+~]|\\\*\||:(?:is|where)\(.*\{/s;
    const selectors = Array.from({ length: 20_000 }, () => nearSelector(random, valid));
    const acceptedShare = await compareVerdicts(selectors.filter((selector) => !departure.test(selector)));
    expect(acceptedShare).toBeGreaterThan(0.1);
    expect(acceptedShare).toBeLessThan(0.9);
  });
});

describe('matches what Chromium does', () => {
  const fixed = [...STATES.map((name) => `:${name}`), ':dir(rtl)', ':lang(en)', ':lang(fr)'];

  test('in generated forms', async () => {
    for (let seed = SEED * 1000; seed < SEED * 1000 + 200; seed++) {
      await compareMatches(formDocument(createRandom(seed)), { seed, count: 20, fixed });
    }
  });

  test('in trees that are deep and wide enough to need the memos', async () => {
    const random = createRandom(SEED);
    const tag = () => `<${random.pick(['div', 'span', 'section'])} class=${random.pick(['a', 'a', 'a', 'b'])}>`;
    const row = (length) =>
      Array.from({ length }, () => random.pick(['<br>', '<hr class=b>', '<i>x</i>', ' '])).join('');
    const source = Array.from({ length: 200 }, () => tag() + row(random.chance(0.02) ? 200 : random.below(2))).join('');
    expect(await compareMatches(source, { seed: SEED, count: 600 })).toBeGreaterThan(0.25);
  });

  test('in XML', async () => {
    const source = `<Feed xmlns:dc="urn:dc" xml:lang="en"><Item ID="a" id="B" class="x Y" type="A" lang="fr"><dc:Title dc:Kind="k">
      <![CDATA[]]></dc:Title><title/><Title><![CDATA[]]></Title></Item><div xmlns="http://www.w3.org/1999/xhtml" lang="fr"><INPUT/>
      <input type="Checkbox" checked=""/><a href="" rel="Next"/></div><svg xmlns="http://www.w3.org/2000/svg" viewBox="0"/></Feed>`;
    const selectors = [...fixed, '|Item', '|div', 'dc\\:Title', '[Kind]', '[*|Kind]', '[*|dc]', '[rel=next]'];
    const share = await compareMatches(source, { seed: SEED, count: 1000, fixed: selectors, type: 'application/xml' });
    expect(share).toBeGreaterThan(0.2);
  });

  describe.skipIf(!hasData)('in real pages', () => {
    test.each(readPages().map((entry, index) => ({ ...entry, index })))('$name', async ({ html, index }) => {
      expect(await compareMatches(html, { seed: SEED * 1000 + index, count: 60, fixed })).toBeGreaterThan(0.2);
    });
  });
});
