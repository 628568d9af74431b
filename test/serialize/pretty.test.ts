import { parse, toHtml } from '@coppice/core';
import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { hasData, readPages } from '../support/data.js';
import { createRandom } from '../support/random.js';

const NAMES = 'div div p ul li h1 span b a x-y pre button details summary table td br hr img script dialog'.split(' ');
const TEXTS = ['a', 'b ', ' c', ' ', '\n', '\n  d\n', '&nbsp;', '<!--e-->', '<svg width=9 height=9><g></g></svg>'];
const ATTRIBUTES = ['hidden', 'class=inline', 'class=box', 'class=pre', 'class=float', 'class=marked', 'class=flex'];
const STYLE_SHEET = `<style>.inline { display: inline } .box { display: inline-block } .pre { white-space: pre-line }
.float { float: left } .marked::before, .marked::after { content: "*" } .flex { display: flex }</style>`;

function randomContent(random, depth) {
  const child = () => {
    if (depth === 0 || random.chance(0.4)) return random.pick(TEXTS);
    const name = random.pick(NAMES);
    return `<${name} ${random.chance(0.25) ? random.pick(ATTRIBUTES) : ''}>${randomContent(random, depth - 1)}</${name}>`;
  };
  return Array.from({ length: random.below(5) }, child).join('');
}

/** Runs in Chromium: lays out a page without its scripts, and gives its text and the box of each element. */
async function render(html) {
  const frame = document.createElement('iframe');
  frame.sandbox = 'allow-same-origin';
  frame.style = 'width: 1000px; height: 800px';
  document.body.replaceChildren(frame);
  const page = frame.contentDocument;
  page.open();
  page.write(html);
  page.close();
  while (page.readyState !== 'complete') await new Promise((resolve) => setTimeout(resolve, 5));
  const boxes = [...page.querySelectorAll('*')].flatMap((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const isShown = width > 0 && height > 0 && !element.closest('marquee');
    return isShown ? [`${element.localName} ${[x, y, width, height].map(Math.round)}`] : [];
  });
  // biome-ignore lint/performance/useDomNodeTextContent: the text as rendered is what is compared
  return JSON.stringify({ text: page.documentElement.innerText.split('\n'), boxes });
}

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  // The policy stops every request before it is made.
  await page.setContent(
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
  );
});

afterAll(() => browser.close());

const rendered = async (html) => JSON.parse(await page.evaluate(render, html));
const read = (html) => parse(html, { scripting: false });

async function expectHarmless(html) {
  // Some misnested trees cannot be written as HTML at all. Writing and parsing again settles those.
  const compact = toHtml(read(toHtml(read(toHtml(read(html))))));
  const pretty = toHtml(read(compact), { pretty: true });
  expect(pretty).not.toBe(compact);
  expect(toHtml(read(pretty), { pretty: true }).split('\n')).toEqual(pretty.split('\n'));
  expect(await rendered(pretty)).toEqual(await rendered(compact));
}

describe('pretty output is stable, and has the same text and layout in Chromium', () => {
  test('a space that shows is noticed', async () => {
    expect((await rendered('<b>a</b> <b>b</b>')).boxes).not.toEqual((await rendered('<b>a</b><b>b</b>')).boxes);
  });

  test.each(Array.from({ length: 30 }, (_, seed) => seed))('generated page %i', async (seed) => {
    const random = createRandom(seed);
    const sections = Array.from({ length: 20 }, () => `<section>${randomContent(random, 3)}</section>`);
    await expectHarmless(`${seed % 3 ? '<!DOCTYPE html>' : ''}${STYLE_SHEET}${sections.join('')}`);
  });

  if (hasData) test.each(readPages())('$name', ({ html }) => expectHarmless(html));
});
