import { HTML_NAMESPACE, parse, parseFragment, SVG_NAMESPACE } from '@coppice/core';
import { expect, test } from 'vitest';
import { el, newCData, newComment, newEntity, parseXml, svg, toDom, toXml } from './index.ts';

test('a picture becomes live SVG, with working references', () => {
  const picture = toDom(svg(svg.defs(svg.rect({ id: 'r', width: 30, height: 20 })), el('use', { 'xlink:href': '#r' })));
  document.body.append(picture);
  expect(picture).toBeInstanceOf(SVGSVGElement);
  expect(picture.lastChild.getBBox()).toMatchObject({ width: 30, height: 20 });
  picture.remove();
});

test('elements without a namespace get the one that their markup would', () => {
  const tree = el(
    'p',
    newComment('c'),
    newCData('<'),
    el('svg', el('a'), el('foreignObject', el('a'))),
    el('template', el('b')),
  );
  const expected = document.createElement('p');
  expected.innerHTML = '<!--c-->&lt;<svg><a/><foreignObject><a></a></foreignObject></svg><template><b></b></template>';
  expect(toDom(tree).isEqualNode(expected)).toBe(true);
  expect(toDom(tree).outerHTML).toBe(expected.outerHTML);
  expect(toDom(svg(el('g')).firstChild).namespaceURI).toBe(SVG_NAMESPACE);
});

test('XML is copied into an XML document as a parser would read it', () => {
  const target = document.implementation.createDocument(null, null);
  const built = el(
    'a',
    { xmlns: 'u', 'xmlns:p': 'v' },
    el('p:b', { 'p:c': 1, 'xml:lang': 'en' }, el('d')),
    el('e', { xmlns: '' }, el('f')),
  );
  const expected = new DOMParser().parseFromString(toXml(built), 'application/xml').documentElement;
  expect(toDom(built, target).isEqualNode(expected)).toBe(true);
  expect(toDom(parseXml(toXml(built)), target).firstChild.isEqualNode(expected)).toBe(true);
});

test('a colon in HTML starts no prefix', () => {
  const [html, picture] = toDom(parseFragment('<x:script xml:lang="en"></x:script><svg><x:script/></svg>')).childNodes;
  expect([html.localName, html.namespaceURI, html.attributes[0].namespaceURI]).toEqual([
    'x:script',
    HTML_NAMESPACE,
    null,
  ]);
  expect(picture.firstChild.localName).toBe('x:script');
});

test('a document becomes a fragment, and an entity is an error', () => {
  expect(toDom(parse('<!doctype html><p>x')).firstChild.outerHTML).toBe(
    '<html><head></head><body><p>x</p></body></html>',
  );
  expect(() => toDom(el('a', newEntity('e')))).toThrow('the entity "e"');
  expect(() => toDom(el('a'), null)).toThrow('a DOM document');
});
