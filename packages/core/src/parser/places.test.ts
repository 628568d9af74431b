import { describe, expect, test } from 'vitest';
import { descendants, parse, parseFragment, querySelector, StrictModeError, tokenize } from '../index.ts';

const sourceOf = (html) => (range) => range && html.slice(range.offset, range.endOffset);

describe('errors', () => {
  const codesOf = (html) => parse(`<!doctype html>${html}`, { collectErrors: true }).errors.map(({ code }) => code);

  test.each([
    ['<title>a</title><p>b<ul><li>c</ul><table><tr><td>d</table><br/><svg><g/></svg><?a b?>', []],
    ['<div><span></div>', ['unclosed-element']],
    ['<div>', ['unclosed-element']],
    ['<div></body></html>', ['unclosed-element']],
    ['<p></div></p></p>', ['unexpected-end-tag', 'unexpected-end-tag']],
    ['<b><p></b></p>', ['misnested-end-tag']],
    ['<a><a></a>', ['nested-element']],
    ['<table><b>a</b></table>', ['misplaced-in-table']],
    ['<td>', ['unexpected-start-tag']],
    ['<p/>', ['non-void-html-element-start-tag-with-trailing-solidus']],
    ['<svg><p>', ['html-in-foreign-content']],
    ['</body>a', ['content-after-body']],
    ['<frameset>a</frameset>', ['unexpected-text']],
    ['<!doctype html>', ['misplaced-doctype']],
    [
      '<p a a>&b;\x01<?xml?><?a',
      [
        'duplicate-attribute',
        'unknown-named-character-reference',
        'control-character-in-input-stream',
        'disallowed-processing-instruction-target',
        'eof-in-processing-instruction',
      ],
    ],
  ])('of %j', (html, codes) => {
    expect(codesOf(html)).toEqual(codes);
  });

  test('have a message and a place, in source order', () => {
    const { errors } = parse('\ufeff<p>\r\n  </i a>', { collectErrors: true });
    expect(errors).toMatchObject([
      { code: 'missing-doctype', offset: 1, line: 1, column: 1 },
      { message: 'The end tag </i> has no open element to close here.', offset: 8, line: 2, column: 3, endColumn: 9 },
      { code: 'end-tag-with-attributes', line: 2, column: 8 },
    ]);
    expect(parse('<p>').errors).toEqual([]);
  });

  test('strict throws the earliest, with an excerpt', () => {
    const parseStrictly = () => parseFragment('<p>\n<b>a </i x>&b;', { strict: true });
    expect(parseStrictly).toThrow(StrictModeError);
    expect(parseStrictly).toThrow(
      expect.objectContaining({ code: 'unexpected-end-tag', line: 2, column: 6, excerpt: '<b>a </i x>&b;\n     ^' }),
    );
  });
});

describe('locations', () => {
  test('enclose each node that was written', () => {
    const html = '<!doctype html>\r\n a&amp;<ul><li>b<li>c<br></ul><!--d--><b><p>e</b><svg><g/></svg>';
    const nodes = [...descendants(parse(html, { locations: true }))];
    expect(nodes.map(({ location }) => sourceOf(html)(location))).toEqual([
      ...['<!doctype html>', null, null, null, 'a&amp;', '<ul><li>b<li>c<br></ul>', '<li>b', 'b', '<li>c<br>', 'c'],
      ...['<br>', '<!--d-->', '<b><p>e</b>', '<p>e</b><svg><g/></svg>', null, 'e', '<svg><g/></svg>', '<g/>'],
    ]);
  });

  test('cover tags and attributes', () => {
    const html = '<body>\n<A href = "x"\n  href=y z>a</a ></body> </html>';
    const document = parse(html, { locations: true });
    const { startTag, endTag, attributes } = querySelector(document, 'a').location;
    expect([startTag, endTag, ...attributes].map(sourceOf(html))).toEqual([
      '<A href = "x"\n  href=y z>',
      '</a >',
      'href = "x"',
      'z',
    ]);
    expect(attributes[1]).toMatchObject({ name: 'z', line: 3, column: 10, endLine: 3, endColumn: 11 });
    expect(sourceOf(html)(querySelector(document, 'body').location.endTag)).toBe('</body>');
  });

  test('are null when off', () => {
    expect(parseFragment('<p>').firstChild.location).toBeNull();
  });
});

test('tokens tile the source', () => {
  const html = '<!doctype a><A b="c" d>\r\n&lt;<!--e--><style><i></style><?f?>';
  const tokens = [...tokenize(html)];
  expect(tokens.map((token) => [token.kind, sourceOf(html)(token)])).toEqual([
    ['doctype', '<!doctype a>'],
    ['start', '<A b="c" d>'],
    ['text', '\r\n&lt;'],
    ['comment', '<!--e-->'],
    ['start', '<style>'],
    ['text', '<i>'],
    ['end', '</style>'],
    ['instruction', '<?f?>'],
  ]);
  expect(tokens[1].attributes.map(sourceOf(html))).toEqual(['b="c"', 'd']);
  expect(tokens[2]).toMatchObject({ data: '\n<', line: 1, endLine: 2 });
});
