import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  ancestors,
  createCDATASection,
  createComment,
  createDocument,
  createDocumentFragment,
  createDocumentType,
  createElement,
  createElementNS,
  createEntityReference,
  createProcessingInstruction,
  createTextNode,
  descendants,
  parse,
  parseElement,
  SVG_NAMESPACE,
  toHtml,
  tokenList,
  toTestFormat,
} from '../index.ts';

const labels = (nodes) => Array.from(nodes, (node) => node.name ?? node.data ?? node.kind);

describe('constructors', () => {
  test('make every kind', () => {
    const document = createDocument();
    const root = createElement('DIV', { ID: 'a' });
    root.append(createTextNode('t'), createComment('c'), createCDATASection('d'), createEntityReference('e'));
    root.append(createProcessingInstruction('p', 'q'), createElementNS(SVG_NAMESPACE, 'clipPath', { viewBox: '0' }));
    document.append(createDocumentType(), root);
    expect(toTestFormat(document).split('\n')).toEqual([
      '| <!DOCTYPE html>',
      '| <div>',
      '|   id="a"',
      '|   "t"',
      '|   <!-- c -->',
      '|   <![CDATA[d]]>',
      '|   &e;',
      '|   <?p q?>',
      '|   <svg clipPath>',
      '|     viewBox="0"',
    ]);
    expect(root.textContent).toBe('td');
    expect(createDocumentFragment().kind).toBe('fragment');
  });

  test('name a wrong argument', () => {
    expect(() => createTextNode(5)).toThrow('createTextNode: expected a string, but got 5.');
    expect(() => createElement('a', 'href')).toThrow('an object of attributes');
    expect(() => createElement('a').append(null)).toThrow('append: expected a node or a string, but got null.');
  });

  test('a colon ends a prefix in XML alone', () => {
    expect(createElementNS('urn:x', 'dc:title').localName).toBe('title');
    expect(parseElement('<o:p>').localName).toBe('o:p');
  });
});

describe('edits', () => {
  const list = () => parseElement('<p><a></a><b></b><i></i></p>');

  test.each([
    ['append moves', (p, [a]) => p.append(a, 'x'), 'b i a x'],
    ['prepend keeps order', (p, [a, , i]) => p.prepend(i, a), 'i a b'],
    ['insertBefore', (p, [, b, i]) => p.insertBefore(i, b), 'a i b'],
    ['insertBefore itself', (p, [, b]) => p.insertBefore(b, b), 'a b i'],
    ['insertBefore null', (p, [a]) => p.insertBefore(a, null), 'b i a'],
    ['replaceWith its neighbour', (_, [, b, i]) => b.replaceWith(i, 'x'), 'a i x'],
    ['replaceWith itself and more', (_, [, b]) => b.replaceWith('x', b, 'y'), 'a x b y i'],
    ['remove', (_, [a]) => a.remove(), 'b i'],
    ['textContent', (p) => Object.assign(p, { textContent: '<u>' }), '<u>'],
  ])('%s', (_, edit, expected) => {
    const parent = list();
    edit(parent, parent.children);
    expect(labels(parent.childNodes).join(' ')).toBe(expected);
    const backward = [];
    for (let node = parent.lastChild; node; node = node.previousSibling) backward.unshift(node);
    expect(labels(backward).join(' ')).toBe(expected);
  });

  test('a fragment gives up its children', () => {
    const fragment = createDocumentFragment();
    fragment.append('x', createElement('u'));
    const parent = list();
    parent.prepend(fragment);
    expect(labels(parent.childNodes)).toEqual(['x', 'u', 'a', 'b', 'i']);
    expect(fragment.firstChild).toBeNull();
  });

  test('a cycle is refused, and nothing has moved', () => {
    const parent = list();
    const [a, b] = parent.children;
    expect(() => a.append(b, parent)).toThrow(expect.objectContaining({ code: 'invalid-hierarchy' }));
    expect(() => a.append(a)).toThrow('cycle');
    expect(toHtml(parent)).toBe(toHtml(list()));
    const template = createElement('template');
    expect(() => template.content.append(template)).toThrow('cycle');
  });

  test('other edits that leave no tree are refused', () => {
    expect(() => createTextNode('a').append('b')).toThrow('cannot have children');
    expect(() => list().append(createDocument())).toThrow('A document cannot be a child');
    expect(() => list().insertBefore('x', createElement('a'))).toThrow('not a child');
    expect(() => list().replaceWith('x')).toThrow('no parent');
  });

  test('a clone shares nothing that can change', () => {
    const original = parseElement('<div id=a><template><b>x</b></template></div>');
    const copy = original.clone();
    copy.setAttribute('id', 'b');
    copy.firstChild.content.firstChild.textContent = 'y';
    expect(toHtml(original)).toBe('<div id="a"><template><b>x</b></template></div>');
    expect(toHtml(copy)).toBe('<div id="b"><template><b>y</b></template></div>');
    expect(toHtml(original.clone({ deep: false }))).toBe('<div id="a"></div>');
    expect(parse('<p>').clone().mode).toBe('quirks');
  });
});

describe('attributes', () => {
  test('keep their order, and ignore case on HTML elements', () => {
    const element = parseElement('<a z=1 y=2 x=3>');
    element.setAttribute('Y', '4');
    element.setAttribute('w', '');
    element.removeAttribute('Z');
    expect(toHtml(element)).toBe('<a y="4" x="3" w=""></a>');
    expect([element.getAttribute('X'), element.getAttribute('3'), element.hasAttribute('w')]).toEqual([
      '3',
      null,
      true,
    ]);
  });

  test('keep case and namespaces in SVG', () => {
    const element = parseElement('<svg viewbox=1 xlink:href=a>');
    expect(element.getAttribute('viewbox')).toBeNull();
    expect(element.attributes).toEqual([
      { name: 'viewBox', value: '1', namespace: null },
      { name: 'xlink:href', value: 'a', namespace: 'http://www.w3.org/1999/xlink' },
    ]);
  });

  test('of a reopened element change alone', () => {
    const [first, second] = parseElement('<div><p><b id=a>x<p>y').children;
    second.firstChild.setAttribute('id', 'b');
    expect(first.firstChild.getAttribute('id')).toBe('a');
  });

  test('are read as token lists', () => {
    const element = parseElement('<a class=" a\tb\u00a0c\na ">');
    expect(tokenList(element, 'class')).toEqual(['a', 'b\u00a0c']);
    expect(tokenList(element, 'rel')).toEqual([]);
  });
});

describe('walking', () => {
  const tree = () => parseElement('<div><a><b>1</b></a><template><u></u></template><i>2</i></div>');

  test('goes down and up', () => {
    const root = tree();
    expect(labels(descendants(root))).toEqual(['a', 'b', '1', 'template', 'i', '2']);
    expect(labels(descendants(root.firstChild))).toEqual(['b', '1']);
    expect(labels(ancestors(root.firstChild.firstChild))).toEqual(['a', 'div']);
  });

  test.each([
    ['removed', (node) => node.remove(), 'a template i 2'],
    ['unwrapped', (node) => node.replaceWith(...node.childNodes), 'a b 1 template i 2'],
    ['replaced', (node) => node.replaceWith('x'), 'a template i 2'],
  ])('goes on after a node is %s', (_, edit, expected) => {
    const seen = [];
    for (const node of descendants(tree())) {
      seen.push(node);
      if (node.name === 'a') edit(node);
    }
    expect(labels(seen).join(' ')).toBe(expected);
  });

  test('needs no stack for depth', () => {
    const document = parse(`${'<div>'.repeat(50_000)}x`);
    expect(document.clone().textContent).toBe('x');
    expect([...ancestors([...descendants(document)].at(-1))]).toHaveLength(50_003);
  });
});

test('console.log shows an outline', () => {
  expect(inspect(parseElement('<p id=a>b<!--c--></p>'))).toBe('<p id="a">\n  "b"\n  #comment "c"');
  expect(
    inspect(parse('<br>'.repeat(100)))
      .split('\n')
      .slice(-2),
  ).toEqual(['      <br>', '…']);
});
