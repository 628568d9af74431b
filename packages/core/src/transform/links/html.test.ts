import { describe, expect, test } from 'vitest';
import { parseFragment } from '../../parser/index.ts';
import { querySelector } from '../../select/index.ts';
import { toHtml } from '../../serialize/index.ts';
import { applyTransforms, delinkify, linkify } from '../index.ts';
import * as steps from '../steps/index.ts';

const link = (url, text = url) => `<a href="${url}" rel="nofollow">${text}</a>`;
const SITE = link('http://example.com', 'example.com');

describe('linkify', () => {
  test('links text, and completes what lacks a scheme', () => {
    expect(linkify('(see https://example.org/?p=4).')).toBe(`(see ${link('https://example.org/?p=4')}).`);
    expect(linkify('<p>a example.com b example.com</p>')).toBe(`<p>a ${SITE} b ${SITE}</p>`);
    expect(linkify('www.a.org', { defaultScheme: 'https' })).toBe(link('https://www.a.org', 'www.a.org'));
    expect(linkify('a@b.org', { email: true, target: '_blank' })).toBe('<a href="mailto:a@b.org">a@b.org</a>');
  });

  test.each([
    '<a name="a"><b>example.com</b></a>',
    '<img alt="example.com"><!-- example.com -->',
    '<script>example.com</script><style>example.com</style><noscript>example.com</noscript><xmp>example.com</xmp>',
    '<textarea>example.com</textarea><title>example.com</title>',
    '<select><option>example.com</option></select><button><b>example.com</b></button>',
    '<svg><text>example.com</text><title><b>example.com</b></title></svg><math><mi>example.com</mi></math>',
  ])('makes no link in %s', (html) => expect(linkify(html)).toBe(html));

  test('an address in angle brackets is not taken for a tag', () => {
    expect(linkify('<https://example.org/A> <example.com> <a@b.org> <o:p></o:p><x-y.z></x-y.z>')).toBe(
      `&lt;${link('https://example.org/A')}&gt; &lt;${SITE}&gt; &lt;a@b.org&gt; <o:p></o:p><x-y.z></x-y.z>`,
    );
  });

  test('skipTags and within', () => {
    const code = '<code><b>example.com</b><a href="/a">a</a></code>';
    expect(linkify(`${code}example.com`, { skipTags: ['CODE'] })).toBe(code + SITE);
    expect(linkify('example.com<p>example.com</p>', { within: 'p' })).toBe(`example.com<p>${SITE}</p>`);
  });

  test.each(['params=3', 'copy=1', 'region=eu', 'quote=a', 'amplitude=2', 'ltd=1', 'ethnicity=a', 'notify', 'note;a'])(
    'keeps the parameter &%s',
    (parameter) => {
      const url = `https://example.org/?a=1&amp;${parameter}`;
      expect(linkify(`&copy ${url.replace('&amp;', '&')}`)).toBe(`© ${link(url)}`);
      expect(linkify(url)).toBe(link(url));
      expect(delinkify(url.replace('&amp;', '&'))).toBe(url);
    },
  );

  test('keeps parameters after line breaks, in a document and beside references', () => {
    const url = 'http://a.org/?a&amp;quote=1';
    expect(linkify('\ufeff\r\n\r\n<b>\r\nhttp://a.org/?a&quote=1&nbsp;')).toBe(`\ufeff\n\n<b>\n${link(url)}&nbsp;</b>`);
    expect(linkify('http://a.org/caf&eacute; a&b')).toBe(`${link('http://a.org/café')} a&amp;b`);
  });

  test('restores a parameter that an earlier parse made a sign of', () => {
    const tree = parseFragment('https://example.org/?a=1&params=3&timestamp=4&size=2×3');
    expect(toHtml(applyTransforms(tree, [steps.linkify()]))).toBe(
      link('https://example.org/?a=1&amp;params=3&amp;timestamp=4&amp;size=2×3'),
    );
  });

  test('text cannot become markup', () => {
    expect(linkify('http://a.org/?q="onclick=a"&lt;b&gt;')).toBe(
      '<a href="http://a.org/?q=&quot;onclick=a&quot;" rel="nofollow">http://a.org/?q="onclick=a"</a>&lt;b&gt;',
    );
    expect(linkify('example.com', { filterText: () => '<b>' })).toBe(link('http://example.com', '&lt;b&gt;'));
  });

  test('attributes reach existing links too', () => {
    const options = { target: '_blank', attributes: { class: 'out', rel: 'ugc', title: 't' } };
    expect(linkify('<a href="/a" rel="me" class="b" title="c">a</a>', options)).toBe(
      '<a href="/a" rel="me nofollow ugc" class="b out" title="t" target="_blank">a</a>',
    );
    expect(linkify('<a href="#a">a</a><a href="tel:1">b</a>', { target: '_blank' })).toBe(
      `${link('#a', 'a')}<a href="tel:1">b</a>`,
    );
    expect(linkify('a.org', { nofollow: false })).toBe('<a href="http://a.org">a.org</a>');
  });

  test('filterUrl sees each new and existing link once, and filterText only new ones', () => {
    const options = { filterUrl: (url, isNew) => `/${isNew}/${url}`, filterText: (text, url) => `${text} ${url}` };
    expect(linkify('<a href="a">b</a> c.org', options)).toBe(
      `${link('/false/a', 'b')} ${link('/true/http://c.org', 'c.org /true/http://c.org')}`,
    );
  });

  test('a refused link stays text, and the text of one that is taken away is not linked anew', () => {
    const filterUrl = (url) => (url.includes('spam') ? null : url);
    expect(linkify('spam.com example.com <a href="//spam.com">a.org</a>', { filterUrl })).toBe(
      `spam.com ${SITE} a.org`,
    );
  });

  test('changes nothing the second time', () => {
    const once = linkify('a.org/?a=1&params=2 <a href=b>c.org</a> d@e.org', { email: true });
    expect(linkify(once, { email: true })).toBe(once);
  });

  test('the step reads across text nodes, and minds what is above its root', () => {
    const tree = parseFragment('exam');
    tree.append('ple.com');
    expect(toHtml(applyTransforms(tree, [steps.linkify()]))).toBe(SITE);
    const inLink = querySelector(parseFragment('<a><b>example.com</b></a>'), 'b');
    expect(toHtml(applyTransforms(inLink, [steps.linkify()]))).toBe('<b>example.com</b>');
  });

  test.each([
    [() => linkify(null), /linkify: expected a string, but got null/],
    [() => linkify('', { emails: true }), /unknown option "emails"/],
    [() => linkify('', { schemes: ['JavaScript'] }), /schemes that cannot run script/],
    [() => linkify('', { extraEndings: ['.md'] }), /without a dot/],
    [() => linkify('a.org', { filterUrl: () => {} }), /filterUrl: the callback must return a string or null/],
    [() => linkify('a.org', { filterText: () => null }), /filterText: the callback must return a string/],
    [() => linkify('<b><b><b><b><b>', { limits: { maxDepth: 3 } }), /limits.maxDepth/],
    [() => steps.linkify('<p>'), /expected an object of options/],
  ])('names a mistake: %#', (mistake, message) => expect(mistake).toThrow(message));
});

describe('delinkify', () => {
  const stays = (href, options) => delinkify(`<a href="${href}">a</a>`, options) !== 'a';

  test('unwraps links of every kind, but not anchors', () => {
    expect(delinkify('a <a href="/b"><b>b</b></a><a id="c">c</a>')).toBe('a <b>b</b><a id="c">c</a>');
    expect(delinkify('<map><area href="a"></map><svg><a xlink:href="a"><g></g></a></svg>')).toBe(
      '<map></map><svg><g></g></svg>',
    );
    expect(delinkify('<template><a href=a>a</a></template><noscript><A href=b>b</A></noscript>')).toBe(
      '<template>a</template><noscript>b</noscript>',
    );
  });

  test('allowRelative reads URLs as a browser does', () => {
    const all = [
      '',
      'a',
      '/a',
      '?a',
      '#a',
      '//a.org',
      '/\\a.org',
      ' /\t/a.org',
      'http:a.org',
      'mailto:a',
      'java\nscript:a',
    ];
    expect(all.filter((href) => stays(href, { allowRelative: true }))).toEqual(['', 'a', '/a', '?a', '#a']);
  });

  test.each([
    ['example.com', ['example.com', 'EXAMPLE.com.:8080'], ['a.example.com', 'aexample.com', 'example.com.a.org']],
    ['*.example.com', ['example.com', 'a.example.com'], ['a.b.example.com', 'aexample.com']],
    ['**.example.com', ['example.com', 'a.example.com', 'a.b.example.com'], ['aexample.com', 'example.com.a']],
    ['a.*.com', ['a.b.com'], ['a.com', 'a.b.c.com']],
    ['example.*', ['example.org'], ['example.co.uk', 'example']],
    ['Bücher.de', ['bücher.de', 'xn--bcher-kva.de'], ['bucher.de']],
    ['example.com', ['a@example.com'], ['example.com@a.org', 'a.org\\@example.com', 'a.org#.example.com']],
  ])('allowDomains %s', (pattern, allowed, refused) => {
    const options = { allowDomains: [pattern] };
    expect([...allowed, ...refused].filter((host) => stays(`https://${host}/a`, options))).toEqual(allowed);
  });

  test('a host counts only in a URL that leads to it', () => {
    const options = { allowDomains: ['example.com'] };
    expect(
      ['//example.com', 'javascript://example.com/%0Aa', 'example.com'].filter((href) => stays(href, options)),
    ).toEqual(['//example.com']);
  });

  test.each(['a.**.com', 'example.**', '**.**.com', 'ex*.com', 'https://example.com', ''])(
    'refuses the pattern %j',
    (pattern) => {
      expect(() => delinkify('', { allowDomains: [pattern] })).toThrow(/in "allowDomains" is not valid/);
    },
  );
});

describe.each([linkify, delinkify])('%o loses nothing', (rewrite) => {
  test.each([
    '',
    ' \n',
    '<!DOCTYPE html PUBLIC "a" "b"><!--a--><html lang="en"><head><title>a.org</title><noscript><img src=a></noscript></head><body class="b">c</body></html><!--d-->',
    '\ufeff<html><head></head><frameset><frame src="a"></frameset></html>',
    '<tr><td>a</td></tr>',
    '<td>a</td>b',
    '<title>a</title><meta charset="utf-8"> <p>b</p>',
    '<pre>\n\na&#13;</pre><?a b?><x-y a=""></x-y>',
    '<script>"http://a.org/?a&params=1<body class=a>"</script><!-- http://a.org/?a&params=1 -->',
  ])('of %j', (html) => expect(rewrite(html)).toBe(html));

  test.each([
    ['if n<max stop', 'if n&lt;max stop'],
    ['a <body class=b>c', '<html><head></head><body class="b">a c</body></html>'],
    ['<col><tr><td>a', '<colgroup><col></colgroup><tbody><tr><td>a</td></tr></tbody>'],
    ['<svg><![CDATA[a.org/?a&params=1]]></svg>', '<svg>a.org/?a&amp;params=1</svg>'],
  ])('of the content of %j', (html, expected) => expect(rewrite(html)).toBe(expected));
});
