import { linkify, parseFragment, querySelectorAll } from '@coppice/core';
import { describe, expect, test } from 'vitest';
import { hasData, readData } from '../support/data.js';

/** The options that come nearest to linkify-it as its own tests set it up. */
const OPTIONS = { email: true, ipAddresses: true, protocolRelative: true };

/** The cases that Coppice decides otherwise. docs/linkify.md gives the reasons. */
const DEPARTURES = ['test."foo".bar@gmail.co.uk!', '➡.ws/䨹'];

function linksIn(text) {
  const html = linkify(text.replaceAll('&', '&amp;').replaceAll('<', '&lt;'), OPTIONS);
  return querySelectorAll(parseFragment(html), 'a').map((link) => link.textContent);
}

function paragraphsOf(path) {
  const text = readData(path).replace(/^%.*/gm, '');
  return text.split(/\n\s*\n/).flatMap((paragraph) => paragraph.trim() || []);
}

describe.skipIf(!hasData)("linkify-it's fixtures", () => {
  test('the first link of each text is the expected one, but for the listed departures', () => {
    const cases = paragraphsOf('linkify/links.txt').map((paragraph) => paragraph.split('\n'));
    const failures = cases.filter(([text, link = text]) => linksIn(text)[0] !== link);
    expect(cases).toHaveLength(117);
    expect(failures.map(([text]) => text)).toEqual(DEPARTURES);
  });

  test('what is no link stays text', () => {
    const texts = paragraphsOf('linkify/not_links.txt').flatMap((paragraph) => paragraph.split('\n'));
    expect(texts).toHaveLength(38);
    expect(texts.filter((text) => linksIn(text).length > 0)).toEqual([]);
  });
});
