import {
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  parse,
  parseFragment,
  SVG_NAMESPACE,
  toHtml,
  toTestFormat,
} from '@coppice/core';
import { describe, expect, inject, test } from 'vitest';
import { commands } from 'vitest/browser';
import { dumpDom } from '../support/dom-dump.js';
import { generateMisnesting, generateSoup, SOUP_CONTEXTS } from '../support/soup.js';

const NAMESPACES = { html: HTML_NAMESPACE, svg: SVG_NAMESPACE, math: MATHML_NAMESPACE };
const SOUP_COUNT = 5000;

// Where Chromium departs from the standard and Coppice does not follow it. docs/parsing.md lists the same.
const DOCUMENT_DEPARTURES = /<noscript.*<head|^\s*&#(?:10|32);/is;
const FRAGMENT_DEPARTURES = { select: /<input/i, title: /\0/, textarea: /\0/, colgroup: /<template/i };

/** Chromium's markup, with the two things added that it loses: a leading newline, and a CR. */
function losslessHtml(element) {
  const copy = element.cloneNode(true);
  const roots = [copy];
  for (const root of roots) {
    for (const template of root.querySelectorAll('template')) if (template.content) roots.push(template.content);
    for (const { namespaceURI, firstChild } of root.querySelectorAll('pre, textarea, listing')) {
      const losesNewline = namespaceURI === HTML_NAMESPACE && firstChild instanceof Text && firstChild.data[0] === '\n';
      if (losesNewline) firstChild.insertData(0, '\n');
    }
  }
  return copy.outerHTML.replaceAll('\r', '&#13;');
}

function readBack(html) {
  return new DOMParser().parseFromString(html, 'text/html');
}

function expectSameDocument(html, label = html) {
  const theirs = readBack(html);
  const ours = parse(html, { scripting: false });
  expect(toTestFormat(ours), label).toBe(dumpDom(theirs));
  expect(ours.mode === 'quirks', label).toBe(theirs.compatMode === 'BackCompat');

  const theirHtml = losslessHtml(theirs.documentElement);
  const ourHtml = toHtml(ours.children[0]);
  // Coppice may differ only to keep as text what Chromium's own output would turn into markup.
  if (ourHtml !== theirHtml) {
    expect(dumpDom(readBack(theirHtml).documentElement), label).not.toBe(dumpDom(theirs.documentElement));
  }
  return ourHtml === theirHtml;
}

describe('beside Chromium', () => {
  test.skipIf(!inject('hasData'))('real pages give the same tree and the same markup', async () => {
    const pages = await commands.readDataFolder('pages', '.html');
    expect(pages).toHaveLength(65);
    for (const { path, text } of pages) expect(expectSameDocument(text.replace(/^\ufeff/, ''), path), path).toBe(true);
  });

  test('tag soup gives the same tree and the same markup', () => {
    const soup = Array.from({ length: SOUP_COUNT }, (_, seed) => generateSoup(seed));
    const compared = soup.filter((html) => !DOCUMENT_DEPARTURES.test(html));
    expect(compared.filter((html) => expectSameDocument(html)).length).toBeGreaterThan(0.98 * SOUP_COUNT);
  });

  test('long misnestings give the same tree', () => {
    for (let seed = 0; seed < SOUP_COUNT / 10; seed++) expectSameDocument(generateMisnesting(seed));
  });

  test('tag soup gives the same fragment in each context', () => {
    const inert = readBack('<!doctype html>');
    for (let seed = 0; seed < SOUP_COUNT; seed++) {
      const [prefix, name] = SOUP_CONTEXTS[seed % SOUP_CONTEXTS.length];
      const context = { name, namespace: NAMESPACES[prefix] };
      const html = generateSoup(seed);
      if (FRAGMENT_DEPARTURES[name]?.test(html)) continue;
      const element = Object.assign(inert.createElementNS(context.namespace, name), { innerHTML: html });
      const expected = dumpDom(element instanceof HTMLTemplateElement ? element.content : element);
      expect(toTestFormat(parseFragment(html, { context, scripting: false })), `${name}: ${html}`).toBe(expected);
    }
  });

  test.each([
    '<selectedcontent></selectedcontent><selectedcontent>x</selectedcontent><option>a<b>b',
    '<option>a</option><button><selectedcontent>z</selectedcontent></button>',
    '<selectedcontent></selectedcontent><option disabled>a<optgroup disabled><option>b</optgroup><option>c',
    '<selectedcontent></selectedcontent><option selected>a<option selected>b<option>c',
    '<selectedcontent></selectedcontent><datalist><option>a</datalist><template><option>b</template><option>c',
    '<option>a<selectedcontent></selectedcontent>b</option>',
    '<selectedcontent>z</selectedcontent>',
  ])('selectedcontent is filled alike in %s', (content) => {
    for (const attributes of ['', 'multiple', 'size=3']) expectSameDocument(`<select ${attributes}>${content}`);
  });
});
