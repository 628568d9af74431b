import { describe, expect, test } from 'vitest';
import { LimitError, XmlError } from '../errors.ts';
import { querySelectorAll } from '../select/index.ts';
import { toXml } from '../serialize/xml.ts';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../standard/namespaces.ts';
import { parseXml } from './index.ts';

const rootOf = (input, options?) => parseXml(input, options).children[0];

function failure(input, options?) {
  try {
    parseXml(input, options);
  } catch (error) {
    return error;
  }
  throw new Error('It was accepted.');
}

describe('trees', () => {
  test('hold every kind of node, and no white space outside the root', () => {
    const document = parseXml(
      '<?xml version="1.0"?>\n<!--a-->\n<!DOCTYPE r PUBLIC "p" "s">\n<r>t<![CDATA[<&]]><?go  on?><e/></r>\n<?end?>',
    );
    expect(document.childNodes.map((node) => node.kind)).toEqual(['comment', 'doctype', 'element', 'instruction']);
    expect(document.childNodes[1]).toMatchObject({ name: 'r', publicId: 'p', systemId: 's' });
    expect(document.children[0].childNodes).toMatchObject([
      { kind: 'text', data: 't' },
      { kind: 'cdata', data: '<&' },
      { kind: 'instruction', target: 'go', data: 'on' },
      { kind: 'element', name: 'e' },
    ]);
    expect(document.encoding).toBeNull();
  });

  test('keep the case of names, and selectors heed it', () => {
    const document = parseXml('<r><Item ID="1"/><item id="2"/></r>');
    expect(querySelectorAll(document, 'Item').map((item) => item.getAttribute('ID'))).toEqual(['1']);
    expect(document.children[0].children[0].getAttribute('id')).toBeNull();
  });

  test('have normalized line ends and attribute values', () => {
    const root = rootOf('<a b="1\t2\r\n3&#9;&#10;&#13;">x\r\ny\rz&#13;</a>');
    expect(root.getAttribute('b')).toBe('1 2 3\t\n\r');
    expect(root.textContent).toBe('x\ny\nz\r');
    const long = 'x'.repeat(100);
    expect(rootOf(`<a b="${long}\n&amp;'"/>`).getAttribute('b')).toBe(`${long} &'`);
  });

  test('give namespaces to elements and attributes, for as far as a declaration reaches', () => {
    const root = rootOf(
      '<a xmlns="u" p:x="" y="" xmlns:p="v" xml:lang=""><p:b xmlns:p="w" p:x=""/><p:b p:x=""/><c xmlns=""/><d/></a>',
    );
    expect(root.attributes.map(({ namespace }) => namespace)).toEqual([
      XMLNS_NAMESPACE,
      'v',
      null,
      XMLNS_NAMESPACE,
      XML_NAMESPACE,
    ]);
    expect(root.children.map(({ namespace }) => namespace)).toEqual(['w', 'v', null, 'u']);
    expect(root.children.slice(0, 2).map(({ attributes }) => attributes.at(-1).namespace)).toEqual(['w', 'v']);
    expect(root.firstChild).toMatchObject({ name: 'p:b', localName: 'b' });
  });

  test('may be very deep or have very many attributes', () => {
    const deep = `${'<a xmlns:p="u">'.repeat(50_000)}x${'</a>'.repeat(50_000)}`;
    expect(toXml(parseXml(deep)) === deep).toBe(true);
    const attributes = Array.from({ length: 20_000 }, (_, index) => ` xmlns:p${index}="${index}" p${index}:a=""`).join(
      '',
    );
    expect(rootOf(`<a${attributes}/>`).attributes).toHaveLength(40_000);
    expect(failure(`<a${attributes} p3:a=""/>`).code).toBe('duplicate-attribute');
  });
});

describe('the doctype', () => {
  test('declares entities for namespaces and styles, as drawing programs write them', () => {
    const root = rootOf(
      '<!DOCTYPE svg [<!ENTITY ns "urn:x"><!ENTITY st0 "fill:&red;;"><!ENTITY red "#f00">]><svg xmlns="&ns;" style="&st0;"/>',
    );
    expect([root.namespace, root.getAttribute('style')]).toEqual(['urn:x', 'fill:#f00;']);
  });

  test('declares entities with markup, whose text joins the text around them', () => {
    const root = rootOf(`<!DOCTYPE a [<!ENTITY e "1<b c='&q;'/>2&#38;#60;"><!ENTITY q '"&#39;'>]><a>x&e;y</a>`);
    expect(root.childNodes).toMatchObject([{ data: 'x1' }, { name: 'b' }, { data: '2<y' }]);
    expect(root.children[0].getAttribute('c')).toBe(`"'`);
  });

  test('may use parameter entities, and the first declaration of a name holds', () => {
    expect(rootOf(`<!DOCTYPE a [<!ENTITY % p "<!ENTITY e '1'>">%p;<!ENTITY e "2">]><a>&e;</a>`).textContent).toBe('1');
  });

  test('gives attributes their defaults and types', () => {
    const root = rootOf(
      '<!DOCTYPE a [<!ATTLIST a b CDATA "1" c NMTOKENS #IMPLIED d (x|y) "x" xmlns CDATA #FIXED "u">]><a c=" p  q " d="y"/>',
    );
    expect(toXml(root)).toBe('<a c="p q" d="y" b="1" xmlns="u"/>');
    expect(root.namespace).toBe('u');
  });

  test("of XHTML brings HTML's named characters", () => {
    expect(rootOf('<!DOCTYPE p PUBLIC "-//W3C//DTD XHTML 1.1//EN" "x"><p>&nbsp;&copy;</p>').textContent).toBe('\xa0©');
  });

  test('never has anything external read', () => {
    expect(rootOf(`<!DOCTYPE a [<!ENTITY e SYSTEM "${import.meta.url}">]><a>[&e;]</a>`).textContent).toBe('[]');
  });

  test('may chain entities and nest groups very deep', () => {
    const chain = Array.from({ length: 30_000 }, (_, index) => `<!ENTITY e${index} "&e${index + 1};">`).join('');
    const model = `<!ELEMENT a ${'('.repeat(30_000)}b${')'.repeat(30_000)}>`;
    expect(toXml(rootOf(`<!DOCTYPE a [${chain}${model}<!ENTITY e30000 "x">]><a b="&e0;">&e0;</a>`))).toBe(
      '<a b="x">x</a>',
    );
  });
});

describe('ill-formed XML', () => {
  test.each([
    ['', 'missing-root', 1],
    ['<!--a-->', 'missing-root', 9],
    ['text', 'content-outside-root', 1],
    ['<a/><b/>', 'content-outside-root', 5],
    ['<!doctype html><a/>', 'content-outside-root', 1],
    ['<a><b></a>', 'mismatched-end-tag', 7],
    ['<a></A>', 'mismatched-end-tag', 4],
    ['<a><b>', 'unclosed-element', 7],
    ['<a', 'unexpected-end', 3],
    ['<a b="1', 'unexpected-end', 6],
    ['<a><!-- x', 'unexpected-end', 4],
    ['<a><![CDATA[x', 'unexpected-end', 4],
    ['<a b/>', 'unexpected-character', 5],
    ['<a b=1/>', 'unexpected-character', 6],
    ['<a b="1"c="2"/>', 'unexpected-character', 9],
    ['<a b="<"/>', 'unexpected-character', 7],
    ['<a>1 < 2</a>', 'unexpected-character', 7],
    ['<a>]]></a>', 'unexpected-character', 4],
    ['<a b="1" b="2"/>', 'duplicate-attribute', 10],
    ['<a xmlns:p="u" xmlns:q="u" p:b="" q:b=""/>', 'duplicate-attribute', 1],
    ['<1a/>', 'invalid-name', 2],
    ['<a:b:c/>', 'invalid-name', 2],
    ['<a ×="1"/>', 'invalid-name', 4],
    ['<a>\f</a>', 'invalid-character', 4],
    ['<a>\ud800</a>', 'invalid-character', 4],
    ['<a>&#0;</a>', 'invalid-character', 4],
    ['<a>&#x110000;</a>', 'invalid-character', 4],
    ['<a>&#X41;</a>', 'invalid-reference', 4],
    ['<a>R & D</a>', 'invalid-reference', 6],
    ['<a b="?x=1&y=2"/>', 'invalid-reference', 11],
    ['<a>&nbsp;</a>', 'undeclared-entity', 4],
    ['<a><!-- -- --></a>', 'invalid-comment', 9],
    [' <?xml version="1.0"?><a/>', 'invalid-declaration', 2],
    ['<?xml version="2.0"?><a/>', 'invalid-declaration', 15],
    ['<a><p:b/></a>', 'undeclared-prefix', 4],
    ['<a><b xmlns:p="u"/><c p:d=""/></a>', 'undeclared-prefix', 20],
    ['<a xmlns:p=""/>', 'invalid-namespace', 1],
    ['<a xmlns:xml="u"/>', 'invalid-namespace', 1],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'recursive-entity', 36],
    ['<!DOCTYPE a [<!ENTITY e "<b>">]><a>&e;</b></a>', 'unclosed-element', 36],
    ['<!DOCTYPE a [<!ENTITY e "</b><b>">]><a><b>&e;</b></a>', 'mismatched-end-tag', 43],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "x">]><a b="&e;"/>', 'invalid-reference', 44],
    ['<!DOCTYPE a [<!ENTITY e "50%">]><a/>', 'invalid-doctype', 28],
    ['<!DOCTYPE a [<!ELEMENT a (b|c,d)>]><a/>', 'unexpected-character', 30],
  ])('%j gives %s', (xml, code, column) => {
    const error = failure(xml);
    expect(error).toBeInstanceOf(XmlError);
    expect(error).toMatchObject({ code, line: 1, column });
  });

  test('is placed in the text as it was given, with its own line ends', () => {
    const error = failure('<a>\r\n  <b>\r\n  </c>\r\n</a>');
    expect(error).toMatchObject({ line: 3, column: 3, offset: 14 });
    expect(error.message).toBe('Expected </b>, but found </c> (line 3, column 3)\n  </c>\n  ^');
  });
});

describe('bytes', () => {
  const declared = (encoding, body) => `<?xml version="1.0" encoding="${encoding}"?><a>${body}</a>`;
  const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

  test.each([
    ['nothing', Buffer.from('<a>é€</a>'), 'utf-8'],
    ['a UTF-8 mark, over the declaration', Buffer.from(`\ufeff${declared('latin1', 'é€')}`), 'utf-8'],
    ['a UTF-16LE mark', Buffer.from('\ufeff<a>é€</a>', 'utf16le'), 'utf-16le'],
    ['a UTF-16BE mark', utf16be('\ufeff<a>é€</a>'), 'utf-16be'],
    ['the zero bytes of UTF-16', utf16be(declared('UTF-16', 'é€')), 'utf-16be'],
    ['the declaration', Buffer.from(declared('ISO-8859-1', '\xe9\x80'), 'latin1'), 'windows-1252'],
    ['what they are, if they wrongly declare UTF-16', Buffer.from(declared('utf-16', 'é€')), 'utf-8'],
  ])('are read by %s', (_, bytes, encoding) => {
    expect(parseXml(bytes)).toMatchObject({ encoding, textContent: 'é€' });
    expect(parseXml(Uint8Array.from(bytes).buffer).textContent).toBe('é€');
  });

  test('are read in a given encoding', () => {
    expect(parseXml(Buffer.from(declared('utf-8', '\x93\xfa'), 'latin1'), { encoding: 'shift_jis' }).textContent).toBe(
      '日',
    );
    expect(failure(Buffer.from('<a/>'), { encoding: 'nope' }).code).toBe('unknown-encoding');
  });

  test('that are malformed are placed, and never replaced', () => {
    const bytes = Buffer.concat([Buffer.from('<a>\ufffd\nné'), Buffer.from([0xe9]), Buffer.from('e</a>')]);
    expect(failure(bytes)).toMatchObject({ name: 'XmlError', code: 'invalid-bytes', line: 2, column: 3 });
    expect(failure(Buffer.from('<a/>\xc3', 'latin1'))).toMatchObject({ code: 'invalid-bytes', column: 5 });
  });

  test('in an unsupported encoding are refused', () => {
    expect(failure(Buffer.from(declared('utf-7', '')))).toMatchObject({ code: 'unknown-encoding', column: 31 });
    expect(failure(Uint8Array.of(0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0)).message).toMatch('UTF-32');
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, (_, index) => `<!ENTITY e${index + 1} "&e${index};&e${index};">`).join(
    '',
  );

  test.each([
    ['in text', `<!DOCTYPE a [<!ENTITY e0 "">${doubling}]><a>&e40;</a>`],
    ['in an attribute', `<!DOCTYPE a [<!ENTITY e0 "x">${doubling}]><a b="&e40;"/>`],
    ['by defaults', `<!DOCTYPE a [<!ATTLIST b c CDATA "${'x'.repeat(10_000)}">]><a>${'<b/>'.repeat(1000)}</a>`],
  ])('stop expansion %s', (_, xml) => {
    const error = failure(xml);
    expect(error).toBeInstanceOf(LimitError);
    expect(error.option).toBe('limits.maxEntityExpansion');
  });

  test.each([
    ['maxEntityExpansion', 6],
    ['maxDepth', 2],
    ['maxInputLength', 49],
  ])('%s can be set', (name, needed) => {
    const xml = '<!DOCTYPE a [<!ENTITY e "xyz">]><a>&e;&e;<b/></a>';
    expect(parseXml(xml, { limits: { [name]: needed } }).textContent).toBe('xyzxyz');
    expect(failure(xml, { limits: { [name]: needed - 1 } }).option).toBe(`limits.${name}`);
  });
});

test('wrong arguments are named', () => {
  expect(() => parseXml(undefined)).toThrow(/parseXml: expected a string/);
  expect(() => parseXml('<a/>', { strict: true })).toThrow('unknown option "strict"');
  expect(() => parseXml('<a/>', { limits: { maxDepth: '9' } })).toThrow('"maxDepth"');
});
