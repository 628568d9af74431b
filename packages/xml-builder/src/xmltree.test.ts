import { expect, test } from 'vitest';
import * as xml from './index.ts';
import { el, innerText, toXml } from './index.ts';

test('the constructors make each kind of node', () => {
  const inner = xml.newElement('inner');
  inner.append(xml.newText('<'), xml.newComment('c'), xml.newCData('d'), xml.newEntity('amp'));
  expect(toXml(xml.newXmlTree('tree', [inner], { a: 1 }))).toBe(
    '<tree a="1"><inner>&lt;<!--c--><![CDATA[d]]>&amp;</inner></tree>',
  );
});

test.each([[new Map([['a', 1]])], [[['a', 1]]], [xml.toXmlAttributes({ a: 1 })], [el('x', { a: 1 }).attributes]])(
  'newXmlTree takes attributes in any form: %#',
  (attributes) => {
    expect(toXml(xml.newXmlTree('t', [], attributes))).toBe('<t a="1"/>');
  },
);

test('verbatim text is markup, and must be well-formed', () => {
  expect(toXml(el('a', xml.newVerbatimText('x<b c="1"/>&amp;')))).toBe('<a>x<b c="1"/>&amp;</a>');
  expect(() => xml.newVerbatimText('<b>')).toThrow(expect.objectContaining({ name: 'XmlError' }));
});

test('child finds by name or by index', () => {
  const tree = el('a', 'text', el('b', el('c')), el('b'));
  expect(xml.child(tree, 'b')).toBe(tree.children[0]);
  expect(xml.child(tree, 0)).toBe(tree.firstChild);
  expect([xml.child(tree, 'c'), xml.child(tree, 3)]).toEqual([null, null]);
  expect(() => xml.child(tree, -1)).toThrow('child: expected a whole number');
});

test('attr gives an empty string for a missing attribute', () => {
  expect(['b', 'B'].map((name) => xml.attr(el('a', { b: 1 }), name))).toEqual(['1', '']);
});

test('findAll searches all below a node, in either case on request', () => {
  const tree = el('b', el('b', { n: 1 }, el('B', { n: 2 })), el('c', el('b', { n: 3 })));
  const found = (options?) => xml.findAll(tree, 'b', options).map((element) => xml.attr(element, 'n'));
  expect(found()).toEqual(['1', '3']);
  expect(found({ caseInsensitive: true })).toEqual(['1', '2', '3']);
  expect(() => found({ ignoreCase: true })).toThrow('unknown option "ignoreCase"');
});

test('innerText joins text, CDATA and the names of entities', () => {
  expect(innerText(el('a', '1', xml.newComment('no'), el('b', xml.newCData('2')), xml.newEntity('e')))).toBe('12e');
  expect([xml.newText('t'), xml.newComment('c')].map(innerText)).toEqual(['t', '']);
});

test('insert and deleteChild work by index', () => {
  const tree = el('a', el('b'));
  xml.insert(tree, [el('c'), 'x'], 0);
  xml.insert(tree, el('d'), 99);
  xml.insert(tree, [tree.firstChild, tree.lastChild], 0);
  expect(toXml(tree)).toBe('<a><c/><d/>x<b/></a>');
  expect(() => xml.deleteChild(tree, 3, 2)).toThrow('no child at index 4');
  expect(xml.deleteChild(tree, 1, 2).map((node) => toXml(node))).toEqual(['<d/>', 'x']);
  xml.deleteChild(tree, 0);
  expect(toXml(tree)).toBe('<a><b/></a>');
});

test('a tag can be renamed, and all attributes replaced', () => {
  const tree = el('a', { old: 1 }, 'x');
  tree.name = 'b';
  tree.attributes = xml.toXmlAttributes(new Map([['new', 2]]));
  expect(toXml(tree)).toBe('<b new="2">x</b>');
});

test('client data stays with its node alone', () => {
  const node = xml.newText('x');
  xml.setClientData(node, { line: 3 });
  expect([xml.clientData(node), xml.clientData(node.clone())]).toEqual([{ line: 3 }, undefined]);
});

test('escape and xmlHeader help to write XML as strings', () => {
  expect(xml.escape(`<&>"'`)).toBe('&lt;&amp;&gt;&quot;&apos;');
  expect(xml.parseXml(`${xml.xmlHeader}<a>${xml.escape('<')}</a>`).textContent).toBe('<');
});
