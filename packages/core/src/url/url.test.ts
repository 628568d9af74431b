import { describe, expect, test } from 'vitest';
import { urlSyntax } from './attributes.ts';
import { compileHostPattern } from './host-pattern.ts';
import { readUrl, urlHost } from './read.ts';
import { parseSrcset } from './srcset.ts';

describe('readUrl', () => {
  test.each([
    ['HTTPS://example.com', 'absolute', 'https'],
    ['\x01 java\tscr\nipt:x', 'absolute', 'javascript'],
    ['web+app.x-1:a', 'absolute', 'web+app.x-1'],
    ['//example.com', 'protocol-relative', ''],
    ['\\/example.com', 'protocol-relative', ''],
    ['/\t/example.com', 'protocol-relative', ''],
    [' #top', 'fragment', ''],
    ['', 'relative', ''],
    ['a/b:c', 'relative', ''],
    ['1a:b', 'relative', ''],
    ['\xa0javascript:x', 'relative', ''],
    ['java\0script:x', 'relative', ''],
    ['\u212aey:x', 'relative', ''],
  ])('%j is %s', (url, kind, scheme) => {
    expect(readUrl(url)).toMatchObject({ kind, scheme });
    expect(new URL(url, 'file://base/').protocol).toBe(`${scheme || 'file'}:`);
  });
});

test.each([
  ['https://User@Example.COM.:8080/a', 'example.com'],
  ['https://example.com\\@example.org/', 'example.com'],
  ['https:example.com', 'example.com'],
  ['//bücher.example', 'xn--bcher-kva.example'],
  ['http://0x7f.1', '127.0.0.1'],
  ['mailto:a@example.com', ''],
  ['/a', ''],
  ['https://a b/', null],
])('the host of %j is %j', (url, host) => {
  expect(urlHost(url)).toBe(host);
});

describe('compileHostPattern', () => {
  const hosts = ['example.com', 'a.example.com', 'a.b.example.com', 'badexample.com', 'example.com.org', 'example.org'];
  test.each([
    ['Example.com', ['example.com']],
    ['*.example.com', ['example.com', 'a.example.com']],
    ['**.example.com', ['example.com', 'a.example.com', 'a.b.example.com']],
    ['example.*', ['example.com', 'example.org']],
    ['a.*.example.com', ['a.b.example.com']],
  ])('%s', (pattern, matching) => {
    expect(hosts.filter((host) => compileHostPattern(pattern).test(host))).toEqual(matching);
  });

  test('reads international names and addresses as URLs do', () => {
    expect(compileHostPattern('*.bücher.example').test(urlHost('https://www.BÜCHER.example'))).toBe(true);
    expect(compileHostPattern('[::1]').test(urlHost('http://[0::1]/'))).toBe(true);
  });

  test.each(['', 'a.**.com', 'ex*.com', 'https://example.com', 'example.com:80', 'a..com'])('refuses %j', (pattern) => {
    expect(compileHostPattern(pattern)).toBeNull();
  });
});

test.each([
  ['/w_2,h_2/a.png 1x,/b.png 2x', ['/w_2,h_2/a.png|1x', '/b.png|2x']],
  [' ,a.png,, b.png\n640w ,', ['a.png|', 'b.png|640w']],
  ['a.png,b.png', ['a.png,b.png|']],
  ['a.png (x, y) 1x, b.png', ['a.png|(x, y) 1x', 'b.png|']],
  ['', []],
])('parseSrcset(%j)', (srcset, expected) => {
  expect(parseSrcset(srcset).map(({ url, descriptor }) => `${url}|${descriptor}`)).toEqual(expected);
});

test('urlSyntax tells how an attribute holds URLs', () => {
  const names = ['xlink:href', 'formaction', 'imagesrcset', 'ping', 'hreflang', 'data-src'];
  expect(names.map(urlSyntax)).toEqual(['url', 'url', 'srcset', 'list', null, null]);
});
