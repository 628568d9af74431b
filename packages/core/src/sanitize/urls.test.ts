import { describe, expect, test } from 'vitest';
import { createElement } from '../tree/index.ts';
import { sanitize, sanitizeTree } from './index.ts';

function cleanValue(tag, name, value, policy) {
  const element = createElement(tag, { [name]: value });
  return sanitizeTree(element, { tags: ['*'], attributes: ['*'], ...policy }).getAttribute(name);
}

const KEPT = Symbol('kept');

describe('URL rules', () => {
  const hosts = ['**.example.com'];
  const proxy = '/proxy?url=';
  test.each([
    [{}, ' \x01Java\tScript:x', null],
    [{}, 'ftp://example.com', null],
    [{ schemes: ['FTP'] }, 'ftp://example.com', KEPT],
    [{ schemes: ['*'] }, 'vbscript:x', null],
    [{ schemes: ['data'] }, 'data:image/png;base64,AA', KEPT],
    [{ schemes: ['data'] }, 'data:image/svg+xml,a', null],
    [{ schemes: ['data'] }, 'data:text/html,a', null],
    [{ schemes: ['mailto'] }, '//example.com', null],
    [{ hosts }, 'https://a.b.EXAMPLE.com:8/', KEPT],
    [{ hosts }, 'mailto:a@example.org', KEPT],
    [{ hosts }, '/a', KEPT],
    [{ hosts }, 'https://example.com@example.org', null],
    [{ hosts }, 'https://example.org\\.example.com', null],
    [{ hosts }, '/\\example.org', null],
    [{ hosts }, 'https:example.org', null],
    [{ hosts }, 'https://[', null],
    [{ hosts: [] }, 'https://example.com', null],
    [{ relative: false }, 'a', null],
    [{ relative: false }, '#a', null],
    [{ relative: false, hosts }, 'https:example.com/../../a', null],
    [{ relative: false, fragment: true }, '#a', KEPT],
    [{ fragment: false }, '#a', null],
    [{ protocolRelative: 'https' }, ' //example.com/a', 'https://example.com/a'],
    [{ protocolRelative: 'drop' }, '\\\\example.com', null],
    [{ handling: 'strip' }, '/a', null],
    [{ proxy }, 'https://example.com/?a=1&b', '/proxy?url=https%3A%2F%2Fexample.com%2F%3Fa%3D1%26b'],
    [{ proxy, handling: 'proxy' }, '//example.com', '/proxy?url=https%3A%2F%2Fexample.com'],
    [{ proxy, handling: 'allow' }, '//example.com', KEPT],
    [{ proxy }, '/a', KEPT],
    [{ proxy }, 'mailto:a', KEPT],
    [{ proxy }, 'https://example.com/\ud800', null],
    [{ proxy, relative: false }, '/proxy?url=https%3A%2F%2Fexample.com', KEPT],
    [{ proxy, hosts }, '/proxy?url=https%3A%2F%2Fexample.org', null],
    [{ proxy }, '/proxy?url=file%3A%2F%2F%2Fa', null],
    [{ proxy }, '/proxy?url=%', null],
    [{ filter: (url) => url.replace('cid:', '/parts/') }, 'cid:1', '/parts/1'],
    [{ filter: () => 'javascript:x' }, '/a', null],
    [{ filter: () => true }, 'javascript:x', null],
    [{ filter: () => undefined }, '/a', null],
    [{ filter: (...all) => all.join('-') }, 'b', 'b-href-a'],
  ])('%j makes of %j: %s', (rule, url, expected) => {
    expect(cleanValue('a', 'href', url, { urls: { '*': rule } })).toBe(expected === KEPT ? url : expected);
  });

  test('the more exact key wins, field by field', () => {
    const urls = { 'img[src]': { relative: true }, img: { hosts }, '[src]': { hosts: [] }, '*': { relative: false } };
    const results = ['img src', 'img longdesc', 'video src', 'a href'].map((place) =>
      ['a', '//example.com'].map((url) => cleanValue(...place.split(' '), url, { urls })),
    );
    expect(results).toEqual([
      ['a', '//example.com'],
      [null, '//example.com'],
      [null, null],
      [null, '//example.com'],
    ]);
  });

  test.each(
    'action background cite data formaction href imagesrcset longdesc ping poster src srcset xlink:href'.split(' '),
  )('cover %s', (name) => {
    expect(cleanValue('x-y', name, 'javascript:x')).toBeNull();
    expect(cleanValue('x-y', name, '/a')).toBe('/a');
  });

  test.each([
    ['/w_2,h_2/a.png 1x,/b.png 2x', {}, KEPT],
    ['/w_2,h_2/a.png 1x,javascript:x 2x,/c.png', {}, '/w_2,h_2/a.png 1x, /c.png'],
    ['/a (b,//example.org 1x', {}, null],
    ['//example.com/a,b 1x', { proxy }, '/proxy?url=https%3A%2F%2Fexample.com%2Fa%2Cb 1x'],
    ['/a 1x', { filter: () => '/b, //example.org,' }, '/b,%20//example.org%2C 1x'],
  ])('read the srcset %j', (srcset, rule, expected) => {
    expect(cleanValue('img', 'srcset', srcset, { urls: { img: rule } })).toBe(expected === KEPT ? srcset : expected);
  });

  test('for src and href cover their twins', () => {
    const urls = { 'img[src]': { hosts }, '[href]': { hosts } };
    expect(cleanValue('img', 'srcset', '//example.org', { urls })).toBeNull();
    expect(cleanValue('a', 'xlink:href', '//example.org', { urls })).toBeNull();
  });

  test('read each URL of a list', () => {
    expect(cleanValue('a', 'ping', '/a //example.org /b', { urls: { '*': { hosts } } })).toBe('/a /b');
  });

  test('reach the paint of SVG, and keep use within the page', () => {
    const policy = { tags: ['*'], attributes: ['*'], urls: { '*': { hosts } } };
    const html =
      '<svg fill="url(#a) red" mask="\\75rl(//example.org)" stroke="a;b:url(#a)"><use href="/a#b"/><use href="#b"/>';
    expect(sanitize(html, policy)).toBe('<svg fill="url(#a) red"><use></use><use href="#b"></use></svg>');
  });
});

describe('inline styles', () => {
  const policy = {
    styles: ['color', 'background', 'font-*', 'width', 'behavior'],
    urls: { '*': { hosts: ['example.com'] } },
  };
  test.each([
    [' COLOR : Red !important ;; width:calc((1px + 2%) * 3); ', KEPT],
    ['', KEPT],
    ["font-family: \"a;b\", 'c\\'d', \\5b8b\\4f53, 宋体 /* ; */", KEPT],
    ['c\\6f lor: red', KEPT],
    ['background: URL( "//example.com/a;b" ), linear-gradient(red, rgb(0 0 0 / 50%))', KEPT],
    ['position: fixed; color: red; top: 0; width: 1px', 'color: red; width: 1px'],
    ['background: url(//example.org); color: red', 'color: red'],
    ['background: \\75rl(\\2f/example.org)', null],
    ['background: url(javascript:x)', null],
    ['background: image-set("//example.org" 1x)', null],
    ['background: url("/a" b)', null],
    ['background: url(/a b)', null],
    ['width: expression(x)', null],
    ['width: calc(1px ', null],
    ['width: 1px)', null],
    ['behavior: url(/a)', null],
    ['color: red\\', null],
    ['color: "a', null],
    ['color: a{top:0}', null],
    ['color: #url(/*);color:"*/);top:0;"', null],
    ['color: /*\\*/ red; top: 0 /**/', 'color: /*\\*/ red'],
    ['color; color red; font-a(:b); @import "a"', null],
  ])('%j', (style, expected) => {
    expect(cleanValue('p', 'style', style, policy)).toBe(expected === KEPT ? style : expected);
  });

  test('a replaced URL stays one string', () => {
    const urls = { '[style]': { filter: () => '/");top:0' } };
    expect(cleanValue('p', 'style', 'background: url(a) red', { ...policy, urls })).toBe(
      'background: url("/\\22 );top:0") red',
    );
  });

  test('a URL of many megabytes is read', () => {
    const style = `background:url(/${'a'.repeat(20_000_000)})`;
    expect(cleanValue('p', 'style', style, policy) === style).toBe(true);
  });

  test('can be allowed for one tag', () => {
    expect(sanitize('<b style=color:red></b><i style=color:red></i>', { styles: { b: ['color'] } })).toBe(
      '<b style="color:red"></b><i></i>',
    );
  });
});
