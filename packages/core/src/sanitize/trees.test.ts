import { describe, expect, test } from 'vitest';
import {
  applyTransforms,
  createCDATASection,
  createComment,
  createDocument,
  createDocumentFragment,
  createElement,
  createElementNS,
  createEntityReference,
  parse,
  parseFragment,
  SVG_NAMESPACE,
  toHtml,
} from '../index.ts';
import { parseSafe, sanitize, sanitizeStep, sanitizeTree, sanitizeWithReport, UnsafeContentError } from './index.ts';

function holding(parent, ...children) {
  parent.append(...children);
  return parent;
}

describe('sanitizeTree', () => {
  test('cleans in place, keeps the nodes that stay, and joins text', () => {
    const fragment = parseFragment('<p onclick=x>a<font>b</font>c</p>');
    const paragraph = fragment.firstChild;
    expect(sanitizeTree(fragment)).toBe(fragment);
    expect(fragment.firstChild).toBe(paragraph);
    expect(paragraph.childNodes.map((node) => node.data)).toEqual(['abc']);
    expect(paragraph.attributes).toEqual([]);
  });

  test('a document keeps its frame, or gets one', () => {
    const page = '<html><head></head><body><p>a</p></body></html>';
    expect(toHtml(sanitizeTree(parse('<title>b</title><body onload=x><p>a')))).toBe(page);
    expect(toHtml(sanitizeTree(holding(createDocument(), holding(createElement('p'), 'a'))))).toBe(page);
  });

  test.each([
    ['<p title=a onclick=x>b<button><p>c</p></button></p>', '<p title="a">bc</p>'],
    ['<form action=/a><b>b</b></form>', '<form><b>b</b></form>'],
    ['<script src=/a>b</script>', '<script></script>'],
    ['<template><b>b</b></template>', '<template></template>'],
    ['<tr><td onclick=x>a</td></tr>', '<tr><td>a</td></tr>'],
  ])('the element %s stays, but cannot act', (html, output) => {
    expect(toHtml(sanitizeTree(parseFragment(html).firstChild))).toBe(output);
  });

  test('repairs what only a program can build', () => {
    const fragment = holding(
      createDocumentFragment(),
      holding(createElement('br'), 'a\0'),
      holding(
        createElement('table'),
        holding(createElement('td'), createCDATASection('<b>'), createEntityReference('copy')),
      ),
      holding(createElement('textarea'), holding(createElement('b'), '</textarea>'), createComment('c')),
      holding(createElement('b onclick=x'), 'd'),
      holding(createElementNS(null, 'script'), 'e'),
      holding(createElementNS(SVG_NAMESPACE, 's:svg', { ONLOAD: 'x' }), createElementNS(SVG_NAMESPACE, 'clippath')),
      createElementNS('http://www.w3.org/1999/xhtml', 'h:SCRIPT'),
    );
    expect(toHtml(sanitizeTree(fragment, { tags: ['*'], attributes: ['*'] }))).toBe(
      '<br>a\ufffd<table><tbody><tr><td>&lt;b&gt;©</td></tr></tbody></table><textarea>&lt;/textarea&gt;</textarea>d<svg><clipPath></clipPath></svg>',
    );
  });

  test('escapes an end tag unless the locations say that there was none', () => {
    const escaped = (options) => sanitizeTree(parseFragment('<x a=1>b', options), { disallowed: 'escape' }).textContent;
    expect(escaped()).toBe('<x a="1">b</x>');
    expect(escaped({ locations: true })).toBe('<x a="1">b');
  });

  test.each(['<b>', createComment('a')])('refuses what cannot hold nodes (%#)', (value) => {
    expect(() => sanitizeTree(value)).toThrow(/^sanitizeTree: expected a document/);
  });
});

describe('findings', () => {
  const summary = (html, policy) =>
    sanitizeWithReport(html, policy).findings.map(({ code, location }) => [
      code,
      html.slice(location.offset, location.endOffset),
    ]);

  test('say what, why and where', () => {
    expect(sanitizeWithReport('<p>\n <a title=a href="javascript:x">')).toEqual({
      html: '<p>\n <a title="a"></a></p>',
      clean: false,
      findings: [
        {
          code: 'scheme-not-allowed',
          message: 'scheme not allowed: "javascript:x" in href of <a>',
          tag: 'a',
          attribute: 'href',
          value: 'javascript:x',
          location: expect.objectContaining({ line: 2, column: 13, offset: 16, endOffset: 35 }),
        },
      ],
    });
  });

  test('come in source order', () => {
    const policy = { classes: ['a'], styles: ['color'], urls: { '*': { hosts: [], relative: false } } };
    const html = '<table id=a><font><!--b--></table><img class="a b" style=top:0 src=//c srcset=d><svg><a>';
    expect(summary(html, policy)).toEqual([
      ['attribute-not-allowed', 'id=a'],
      ['tag-not-allowed', '<font>'],
      ['comment-not-allowed', '<!--b-->'],
      ['class-not-allowed', 'class="a b"'],
      ['style-not-allowed', 'style=top:0'],
      ['host-not-allowed', 'src=//c'],
      ['relative-url-not-allowed', 'srcset=d'],
      ['tag-not-allowed', '<svg>'],
      ['tag-misplaced', '<a>'],
    ]);
  });

  test('cover tags that the parser ignores, and those that are escaped', () => {
    expect(summary('<body onload=x><td onclick=x>a<img onerror=x ')).toEqual([
      ['tag-misplaced', '<body onload=x>'],
      ['tag-misplaced', '<td onclick=x>'],
      ['tag-not-allowed', '<img onerror=x '],
    ]);
    expect(summary('<x>a</x><!--b-->', { disallowed: 'escape' })).toEqual([
      ['tag-not-allowed', '<x>'],
      ['comment-not-allowed', '<!--b-->'],
    ]);
  });

  test('input that only needed tidying or adding to is clean', () => {
    const policy = { forcedAttributes: { a: { rel: 'ugc' } }, urls: { a: { protocolRelative: 'https' } } };
    expect(sanitizeWithReport('<P><b><a href=//example.com>a</b><table><td>b', policy)).toMatchObject({
      clean: true,
      findings: [],
    });
  });

  test('can be thrown', () => {
    const run = () => sanitize('a\n<b onclick=x><script>', { onUnsafe: 'throw' });
    expect(run).toThrow(UnsafeContentError);
    expect(run).toThrow('attribute not allowed: "x" in onclick of <b> (line 2, column 4)');
    expect(sanitize('<b>a', { onUnsafe: 'throw' })).toBe('<b>a</b>');
  });

  test('can be handed to a function, once the tree is clean', () => {
    const fragment = parseFragment('<x>a</x><y>b</y>');
    const seen = [];
    sanitizeTree(fragment, { onUnsafe: ({ tag, location }) => seen.push([tag, location, toHtml(fragment)]) });
    expect(seen).toEqual([
      ['x', null, 'ab'],
      ['y', null, 'ab'],
    ]);
  });
});

describe('parseSafe', () => {
  const addHandler = (root) => root.firstChild.setAttribute('onclick', 'x');

  test('gives a clean document, with its title', () => {
    expect(toHtml(parseSafe('<title>a</title><p onclick=x>b'))).toBe(
      '<html><head><title>a</title></head><body><p>b</p></body></html>',
    );
  });

  test('gives a fragment, under any policy and parse options', () => {
    const fragment = parseSafe('<p><b>a', { fragment: true, policy: { tags: ['b'] }, locations: true });
    expect(toHtml(fragment)).toBe('<b>a</b>');
    expect(fragment.firstChild.location.offset).toBe(3);
  });

  test('sanitizes after the transforms', () => {
    expect(toHtml(parseSafe('<b>', { fragment: true, transforms: [addHandler] }))).toBe('<b></b>');
  });

  test('sanitizes where the list says', () => {
    const transforms = [sanitizeStep(), addHandler];
    expect(toHtml(parseSafe('<b><i>', { fragment: true, transforms, policy: { tags: ['i'] } }))).toBe(
      '<i onclick="x"></i>',
    );
    expect(toHtml(applyTransforms(parseFragment('<b><i>'), [sanitizeStep({ tags: ['b'] })]))).toBe('<b></b>');
  });

  test('escapes what was typed, after the transforms have seen it', () => {
    const rename = (root) => Object.assign(root.firstChild, { name: 'b' });
    const options = { fragment: true, policy: { disallowed: 'escape' }, transforms: [rename] };
    expect(toHtml(parseSafe('<x>a</x> List<Item> if n<max stop', options))).toBe(
      '<b>a</b> List&lt;Item&gt; if n&lt;max stop',
    );
  });

  test('refuses an unknown option, and a policy that no step would use', () => {
    expect(() => parseSafe('', { tags: [] })).toThrow(/parseSafe: unknown option "tags"/);
    expect(() => parseSafe('', { policy: {}, transforms: [sanitizeStep({})] })).toThrow(/policy/);
  });
});
