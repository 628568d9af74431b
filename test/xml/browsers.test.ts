import { parse, parseXml, querySelectorAll, toXml } from '@coppice/core';
import { afterAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { hasData, readPages } from '../support/data.js';
import { launchFirefox } from '../support/firefox.js';
import { createRandom } from '../support/random.js';
import { skipsWithout } from '../support/skips.js';
import { addSlip, generateXml } from './generate.js';
import { hasIcons, readIcons } from './icons.js';
import { outlineInBrowser, outlineInCoppice } from './outline.js';

const [chromium, firefox] = await Promise.all([launchChromium(), launchFirefox()]);
const [chromiumPage, firefoxPage] = await Promise.all([chromium.newPage(), firefox.newPage()]);

afterAll(() => Promise.all([chromium.close(), firefox.close()]));

/** Where Chromium differs, it must be Chromium that is alone: Firefox has to side with Coppice. Gives their count. */
async function compareWithBrowsers(texts) {
  const inChromium = await outlineInBrowser(chromiumPage, texts);
  const disputed = texts.filter(
    (text, at) => JSON.stringify(outlineInCoppice(text)) !== JSON.stringify(inChromium[at]),
  );
  const inFirefox = await outlineInBrowser(firefoxPage, disputed);
  for (const [index, text] of disputed.entries()) expect(outlineInCoppice(text), text).toEqual(inFirefox[index]);
  return disputed.length;
}

const skipIcons = skipsWithout(hasIcons, 'the real SVG files', 'Install the package adwaita-icon-theme.');

describe.skipIf(skipIcons)('real SVG files', () => {
  test('give the same trees as in Chromium', async () => {
    const icons = readIcons();
    const expected = await outlineInBrowser(
      chromiumPage,
      icons.map(({ bytes }) => bytes.toString()),
    );
    expect(expected.filter(Boolean).length).toBeGreaterThan(300);
    for (const [index, { name, bytes }] of icons.entries())
      expect(outlineInCoppice(bytes), name).toEqual(expected[index]);
  });

  test('are written so that Chromium reads the same trees again', async () => {
    const icons = readIcons();
    const read = await outlineInBrowser(
      chromiumPage,
      icons.map(({ bytes }) => toXml(parseXml(bytes))),
    );
    for (const [index, { name, bytes }] of icons.entries()) expect(read[index], name).toEqual(outlineInCoppice(bytes));
  });
});

describe('generated documents', () => {
  const random = createRandom(6);
  const documents = Array.from({ length: 1000 }, () => generateXml(random));
  const texts = documents.map(({ xml }) => xml);

  test('give the same trees as in Chromium', async () => {
    expect(texts.filter((text) => outlineInCoppice(text) === null)).toEqual([]);
    expect(await compareWithBrowsers(texts.filter((text) => !/<!ENTITY/.test(text)))).toBe(0);
    await compareWithBrowsers(texts.filter((text) => /<!ENTITY/.test(text)));
  });

  test('get the same verdicts with a slip in the body or the prolog', async () => {
    const slipped = documents.flatMap(({ xml, bodyStart }) => [
      addSlip(random, xml, bodyStart),
      addSlip(random, xml.slice(0, bodyStart), 0) + xml.slice(bodyStart),
    ]);
    const refused = slipped.filter((text) => outlineInCoppice(text) === null).length;
    expect(refused).toBeGreaterThan(1000);
    expect(refused).toBeLessThan(1800);
    expect(await compareWithBrowsers(slipped)).toBeLessThan(slipped.length / 10);
  });

  test('are written so that Chromium reads the same trees again', async () => {
    const written = texts.map((text) => toXml(parseXml(text)));
    expect(await outlineInBrowser(chromiumPage, written)).toEqual(texts.map(outlineInCoppice));
  });
});

test('where the standard leaves a choice, Coppice makes the same as Chromium', async () => {
  const texts = [
    '<?xml version="1.1"?><a/>',
    '<a xmlns="not a URI"/>',
    '<?a:b c?><a/>',
    '<!DOCTYPE a SYSTEM "a.dtd"><a>&unknown;</a>',
    '<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>x&e;y</a>',
    '<!DOCTYPE a [<!ENTITY % p SYSTEM "p.dtd">%p;<!ENTITY e "v">]><a>&e;</a>',
    '<!DOCTYPE a [<!ENTITY lt "x"><!ENTITY unused "&unused;">]><a>&lt;</a>',
    '<!DOCTYPE a [<!ATTLIST a xmlns CDATA #FIXED "urn:a">]><a><b/></a>',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x.dtd"><a b="&eacute;">&nbsp;&NotEqualTilde;</a>',
    '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "x.dtd"><a>&nbsp;</a>',
  ];
  expect(texts.map(outlineInCoppice)).toEqual(await outlineInBrowser(chromiumPage, texts));
});

test('where Chromium departs from the standard, Firefox sides with Coppice', async () => {
  const texts = [
    '<!DOCTYPE a [<!ENTITY x "1"><!ENTITY y "&x;">]><a b="&y;"/>',
    '<!DOCTYPE a [<!ATTLIST a b NMTOKENS #IMPLIED>]><a b=" 1  2 "/>',
    '<!DOCTYPE a [<!ELEMENT a (b|c,d)>]><a/>',
    '<!DOCTYPE a SYSTEM "a>b"><a/>',
    '<?go \u2028on?><a/>',
    '<xml:a/>',
    '<a b="</a>"/>',
    '<a xmlns="u" xmlns="v"/>',
    '<a xmlns:p="u" p:1b=""/>',
  ];
  expect(texts.map(outlineInCoppice)).toEqual(await outlineInBrowser(firefoxPage, texts));
});

test.skipIf(!hasData)('real pages, and the SVG inside them, are written as XML that Chromium accepts', async () => {
  const pages = readPages().map(({ html }) => parse(html));
  const trees = [
    ...pages.filter((_, index) => index % 4 === 0),
    ...pages.flatMap((page) => querySelectorAll(page, 'svg')),
  ];
  const written = trees.map((tree) => toXml(tree, { replaceInvalid: true, declaration: true }));
  const read = await outlineInBrowser(chromiumPage, written);
  expect(written.filter((_, index) => read[index] === null)).toEqual([]);
});
