import { describe, expect, test } from 'vitest';
import { createRandom } from '../../../../test/support/random.js';
import { CoppiceError } from '../errors.ts';
import { parse, parseFragment } from '../parser/index.ts';
import { querySelector } from '../select/index.ts';
import { HTML_NAMESPACE, SVG_NAMESPACE, XLINK_NAMESPACE } from '../standard/namespaces.ts';
import {
  createCDATASection,
  createComment,
  createDocument,
  createDocumentFragment,
  createDocumentType,
  createElementNS,
  createEntityReference,
  createProcessingInstruction,
  createTextNode,
} from '../tree/index.ts';
import { parseXml } from '../xml/index.ts';
import { toXml } from './xml.ts';

function holding(parent, ...children) {
  parent.append(...children);
  return parent;
}

const element = (name, attributes = {}, ...children) => holding(createElementNS(null, name, attributes), ...children);
const documentOf = (...children) => holding(createDocument(), ...children);
const pretty = (xml) => toXml(parseXml(xml), { pretty: true });

describe('text', () => {
  test('is escaped so that it reads back exactly', () => {
    const data = '<&>"\'\t\n\r]]>😀';
    expect(toXml(element('a', { b: data }, data))).toBe(
      `<a b="&lt;&amp;&gt;&quot;'&#9;&#10;&#13;]]&gt;😀">&lt;&amp;&gt;"'\t\n&#13;]]&gt;😀</a>`,
    );
  });

  test('in CDATA is split around "]]>" and carriage returns', () => {
    const xml = toXml(element('a', {}, createCDATASection('x]]>y\rz')));
    expect(xml).toBe('<a><![CDATA[x]]]]><![CDATA[>y]]>&#13;<![CDATA[z]]></a>');
    expect(parseXml(xml).textContent).toBe('x]]>y\rz');
  });
});

describe('what XML cannot hold', () => {
  test.each([
    [createTextNode('a\0'), 'U+0000', 'a\ufffd'],
    [element('a', { b: '\ud83d' }), 'U+D83D', '<a b="\ufffd"/>'],
    [createCDATASection('\uffff'), 'U+FFFF', '<![CDATA[\ufffd]]>'],
    [createComment('\f'), 'U+000C', '<!--\ufffd-->'],
    [createComment('a--b-'), '"a--b-"', '<!--a- -b- -->'],
    [createProcessingInstruction('go', 'a?>b'), '"a?>b"', '<?go a? >b?>'],
    [element('1st', {}, 'x'), '"1st"', '<_x0031_st>x</_x0031_st>'],
    [element('a', { '@go': '', ':go': '' }), '"@go"', '<a _x0040_go="" _x003A_go=""/>'],
  ])('is named in an error, or replaced on request: %#', (node, named, replaced) => {
    expect(() => toXml(node)).toThrow(named);
    expect(toXml(node, { replaceInvalid: true })).toBe(replaced);
  });

  test.each([
    [element(''), 'name'],
    [createProcessingInstruction('XML'), 'name'],
    [createEntityReference('a b'), 'name'],
    [element('a', { 'xmlns:p': 'u', 'xmlns:q': 'u', 'p:b': '', 'q:b': '' }), 'name'],
    [element('a', { '@': '', _x0040_: '' }), 'name'],
    [element('p:a'), 'namespace'],
    [element('a', { 'p:b': '' }), 'namespace'],
    [element('a', { 'xmlns:p': '' }), 'namespace'],
    [element('a', { 'xmlns:xml': 'u' }), 'namespace'],
    [createElementNS('u', 'xmlns:a'), 'namespace'],
    [createDocumentType('a', '"'), 'character'],
    [documentOf(), 'structure'],
    [documentOf(element('a'), element('b')), 'structure'],
    [documentOf('text', element('a')), 'structure'],
    [documentOf(element('a'), createDocumentType()), 'structure'],
    [element('a', {}, createDocumentType()), 'structure'],
    [documentOf(element('a', {}, createEntityReference('nbsp'))), 'structure'],
  ])('is always an error if no replacement would help: %#', (node, cause) => {
    expect(() => toXml(node, { replaceInvalid: true })).toThrow(
      expect.objectContaining({ code: `invalid-xml-${cause}` }),
    );
  });
});

describe('documents', () => {
  test('have a declaration on request, which makes any node a document', () => {
    expect(toXml(element('a'), { declaration: true })).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<a/>');
    const list = holding(createDocumentFragment(), element('a'), 'b', element('c'));
    expect(toXml(list)).toBe('<a/>b<c/>');
    expect(() => toXml(list, { declaration: true })).toThrow('the text "b"');
  });

  test.each(['<!DOCTYPE a>', '<!DOCTYPE a SYSTEM "s">', '<!DOCTYPE a PUBLIC "p" "">'])('keep %s', (doctype) => {
    expect(toXml(parseXml(`${doctype}<a/>`))).toBe(`${doctype}<a/>`);
  });

  test('hold the entities that XML or an external doctype declares, and pieces hold any', () => {
    const using = (name) => element('a', {}, createEntityReference(name));
    expect(toXml(using('nbsp'))).toBe('<a>&nbsp;</a>');
    expect(toXml(documentOf(using('amp')))).toBe('<a>&amp;</a>');
    expect(toXml(documentOf(createDocumentType('a', '', 's'), using('nbsp')))).toBe(
      '<!DOCTYPE a SYSTEM "s"><a>&nbsp;</a>',
    );
  });
});

describe('namespaces', () => {
  test('are declared once, and only for as far as they are needed', () => {
    const tree = holding(
      createElementNS('u', 'a'),
      holding(createElementNS('v', 'b'), createElementNS('u', 'c')),
      createElementNS('u', 'd'),
      createElementNS('w', 'p:e'),
    );
    expect(toXml(tree)).toBe('<a xmlns="u"><b xmlns="v"><c xmlns="u"/></b><d/><p:e xmlns:p="w"/></a>');
  });

  test('pass to a child that has none, unless it says xmlns=""', () => {
    const tree = holding(createElementNS('u', 'a'), element('b'), element('c', { xmlns: '' }, element('d')));
    expect(toXml(tree)).toBe('<a xmlns="u"><b/><c xmlns=""><d/></c></a>');
    expect(toXml(tree.firstChild)).toBe('<b xmlns="u"/>');
    expect(toXml(tree.lastChild.firstChild)).toBe('<d/>');
  });

  test('go with an element that is written alone or moved', () => {
    const inner = parseXml('<a xmlns="u" xmlns:p="v" xmlns:q="w"><b p:c="1"/></a>').firstChild.firstChild;
    inner.setAttribute('q:d', '2');
    expect(toXml(inner)).toBe('<b xmlns="u" xmlns:p="v" xmlns:q="w" p:c="1" q:d="2"/>');
    expect(toXml(element('r', { 'xmlns:p': 'x', 'xmlns:q': 'y' }, inner))).toBe(
      '<r xmlns:p="x" xmlns:q="y"><b xmlns="u" xmlns:p="v" p:c="1" q:d="2"/></r>',
    );
  });

  test('of xlink and xml need no declaration from the user', () => {
    expect(toXml(element('a', { 'xlink:href': '#b', 'xml:lang': 'en' }))).toBe(
      `<a xmlns:xlink="${XLINK_NAMESPACE}" xlink:href="#b" xml:lang="en"/>`,
    );
  });
});

describe('parsed HTML', () => {
  const svgFrom = (html) => toXml(querySelector(parse(html), 'svg'));

  test('gives its inline SVG as a file', () => {
    expect(
      svgFrom('<p><svg viewbox="0 0 1 1"><use xlink:href=#a /><foreignObject>&nbsp;<br></foreignObject></svg>'),
    ).toBe(
      `<svg xmlns="${SVG_NAMESPACE}" viewBox="0 0 1 1"><use xmlns:xlink="${XLINK_NAMESPACE}" xlink:href="#a"/>` +
        `<foreignObject>\xa0<br xmlns="${HTML_NAMESPACE}"/></foreignObject></svg>`,
    );
  });

  test('has the declarations that HTML ignores put right', () => {
    expect(svgFrom('<svg xmlns="https://www.w3.org/2000/svg" xmlns:xlink="" xlink:href="a">')).toBe(
      `<svg xmlns="${SVG_NAMESPACE}" xmlns:xlink="${XLINK_NAMESPACE}" xlink:href="a"/>`,
    );
  });

  test('keeps the prefixes of drawing programs, declared or not', () => {
    expect(svgFrom('<html xmlns:a="u"><svg a:b="1"><c:script/></svg>')).toBe(
      `<svg xmlns="${SVG_NAMESPACE}" xmlns:a="u" a:b="1"><c:script xmlns:c="urn:undeclared:c"/></svg>`,
    );
  });

  test('has its raw text escaped and its templates filled', () => {
    expect(toXml(parseFragment('<template><style>a>b{}</style></template>'))).toBe(
      `<template xmlns="${HTML_NAMESPACE}"><style>a&gt;b{}</style></template>`,
    );
  });
});

describe('pretty', () => {
  test('indents what holds only markup, and is stable', () => {
    const expected = '<!--c-->\n<a>\n  <b>\n    <c/>\n    <?go?>\n  </b>\n  <d>text</d>\n</a>';
    expect(pretty('<!--c--><a><b>\n<c/><?go?></b>\n\t<d>text</d></a>')).toBe(expected);
    expect(pretty(expected)).toBe(expected);
  });

  test.each([
    '<a>mixed<b><c/></b></a>',
    '<a><b>two</b> <b>words</b></a>',
    '<a><b/><![CDATA[]]></a>',
    '<a>\n</a>',
    '<a xml:space="preserve"><b><c/></b></a>',
    `<text xmlns="${SVG_NAMESPACE}"><tspan>a</tspan><tspan>b</tspan></text>`,
    `<p xmlns="${HTML_NAMESPACE}"><b>a</b><i>b</i></p>`,
  ])('leaves %j alone', (xml) => {
    expect(pretty(xml)).toBe(xml);
  });

  test('stays in proportion for a deep tree', () => {
    expect(pretty('<a>'.repeat(20_000) + '</a>'.repeat(20_000)).length).toBeLessThan(20_000 * 420);
  });
});

test('random trees are written as well-formed XML with the same text, or refused', () => {
  const { pick, below, chance } = createRandom(6);
  const text = () =>
    Array.from({ length: below(4) }, () => pick(chance(0.02) ? ['\0', '\ud800'] : [...'a<&"-?>\t\n\r😀', ']]>'])).join(
      '',
    );
  const name = () =>
    pick(chance(0.04) ? ['', '1', 'a b', 'a:', 'xmlns:xml', 'xmlns'] : ['a', 'b', 'p:a', 'q:a', 'xlink:a', 'xml:a']);
  const namespace = () => pick(['u', 'v', SVG_NAMESPACE]);
  const grow = (depth) => {
    const node = createElementNS(chance(0.5) ? namespace() : null, pick(['a', 'p:a', name()]));
    for (let count = below(3); count > 0; count--) node.setAttribute(name(), text());
    for (const key of ['xmlns', 'xmlns:p', 'xmlns:q'])
      if (chance(depth === 0 ? 0.8 : 0.2)) node.setAttribute(key, namespace());
    for (let count = below(3); count > 0; count--) {
      node.append(
        depth < 3 && chance(0.5) ? grow(depth + 1) : pick([createTextNode, createCDATASection, createComment])(text()),
      );
    }
    return node;
  };
  const values = (node) => [
    node.textContent,
    node.attributes.filter((attribute) => !attribute.name.startsWith('xmlns')).map(({ name, value }) => [name, value]),
    node.children.map(values),
  ];
  const expectNamespaces = (original, copy) => {
    if (original.namespace !== null && copy.name === original.name) expect(copy.namespace).toBe(original.namespace);
    for (const [index, child] of original.children.entries()) expectNamespaces(child, copy.children[index]);
  };
  let written = 0;
  for (let round = 0; round < 3000; round++) {
    const tree = grow(0);
    const replaceInvalid = round % 3 === 0;
    let xml = '';
    try {
      xml = toXml(tree, { replaceInvalid });
    } catch (error) {
      expect(error).toBeInstanceOf(CoppiceError);
      continue;
    }
    const [copy] = parseXml(xml).children;
    if (!replaceInvalid) expect(values(copy)).toEqual(values(tree));
    expectNamespaces(tree, copy);
    written++;
  }
  expect(written).toBeGreaterThan(1500);
});

test('wrong arguments are named', () => {
  expect(() => toXml('<a/>')).toThrow('toXml: expected a node');
  expect(() => toXml(element('a'), { prety: true })).toThrow('unknown option "prety"');
});
