import { describe, expect, test } from 'vitest';
import { PolicyError } from '../errors.ts';
import {
  createSanitizer,
  defaultPolicy,
  documentPolicy,
  emailPolicy,
  extendPolicy,
  inlinePolicy,
  markdownPolicy,
  policyFromJson,
  presets,
  sanitize,
  svgMathPolicy,
} from './index.ts';

function expectRefusal(run, code, message) {
  expect(run).toThrow(PolicyError);
  expect(run).toThrow(expect.objectContaining({ code, message: expect.stringContaining(message) }));
}

const cyclic = { urls: {} };
cyclic.urls.a = cyclic;

test.each([
  ['email', 'invalid-argument', '"email"'],
  [null, 'invalid-argument', 'null'],
  [Object.create(inlinePolicy), 'invalid-argument', 'plain object'],
  [{ allowedTags: [] }, 'unknown-option', 'allowedTags'],
  [{ urls: { a: { scheme: [] } } }, 'unknown-option', 'urls["a"]'],
  [{ limits: { depth: 1 } }, 'unknown-option', 'depth'],
  [cyclic, 'unknown-option', 'urls'],
  [{ tags: 'b' }, 'invalid-option', 'tags'],
  [{ urls: new Map() }, 'invalid-option', 'urls'],
  [{ urls: { schemes: ['https'] } }, 'invalid-option', '"*": rule'],
  [{ attributes: { a: 'href' } }, 'invalid-option', 'attributes'],
  [{ tags: ['b, i'] }, 'invalid-name', '"b, i" in tags'],
  [{ attributes: { a: ['href title'] } }, 'invalid-name', 'href title'],
  [{ urls: { src: {} } }, 'invalid-name', 'img[src]'],
  [{ urls: { 'img[scr]': {} } }, 'invalid-name', 'img[scr]'],
  [{ urls: { 'img.src': {} } }, 'invalid-name', 'img.src'],
  [{ urls: { a: { schemes: ['https:'] } } }, 'invalid-name', 'https:'],
  [{ urls: { a: { hosts: ['https://example.com'] } } }, 'invalid-name', 'hosts'],
  [{ urls: { a: { proxy: 'javascript:' } } }, 'invalid-name', 'proxy'],
  [{ idPrefix: 'a b' }, 'invalid-name', 'idPrefix'],
  [{ tags: ['SCRIPT'] }, 'unsafe-policy', 'unsafeAllow'],
  [{ tags: ['svg|animate'], unsafeAllow: ['script'] }, 'unsafe-policy', 'animate'],
  [{ attributes: ['on*'] }, 'unsafe-policy', 'on*'],
  [{ forcedAttributes: { a: { onClick: 'x' } } }, 'unsafe-policy', 'onclick'],
  [{ urls: { a: { schemes: ['JavaScript'] } } }, 'unsafe-policy', 'JavaScript'],
  [{ tags: ['b'], dropTags: ['B'] }, 'policy-conflict', '"b" in dropTags is also in tags'],
  [{ tags: ['noscript'] }, 'policy-conflict', 'unwrapTags'],
  [{ attributes: ['style'] }, 'policy-conflict', 'styles'],
  [{ forcedAttributes: { a: { href: 'javascript:x' } } }, 'policy-conflict', 'href'],
  [{ urls: { img: { handling: 'proxy' } } }, 'policy-conflict', 'needs a proxy'],
])('refuses the policy %o', (policy, code, message) => {
  expectRefusal(() => createSanitizer(policy), code, message);
});

test('a polluted Object.prototype adds nothing to a policy', () => {
  Object.assign(Object.prototype, { unsafeAllow: ['*'], proxy: '/p?', tags: ['u'] });
  try {
    expect(sanitize('<a onclick=x href=//example.com></a>', { attributes: ['*'], comments: 'drop' })).toBe(
      '<a href="//example.com"></a>',
    );
  } finally {
    for (const name of ['unsafeAllow', 'proxy', 'tags']) delete Object.prototype[name];
  }
});

describe('extendPolicy', () => {
  test('adds to lists, and replaces other values', () => {
    const base = {
      tags: ['a', 'b'],
      attributes: ['title'],
      urls: { a: { schemes: ['http'], relative: false } },
      comments: 'keep',
    };
    const first = { tags: ['i'], dropTags: ['b'], attributes: { a: ['href'], '*': ['lang'] }, comments: undefined };
    expect(extendPolicy(base, first, { urls: { a: { schemes: ['https'] } } })).toEqual({
      tags: ['a', 'i'],
      dropTags: ['b'],
      attributes: { '*': ['title', 'lang'], a: ['href'] },
      urls: { a: { schemes: ['https'], relative: false } },
      comments: 'keep',
    });
  });

  test('joins a predicate to a list', () => {
    const policy = extendPolicy(defaultPolicy, { attributes: { a: (name) => name === 'rel' } });
    expect(sanitize('<a href=/a rel=b id=c></a>', policy)).toBe('<a href="/a" rel="b"></a>');
  });

  test('takes names away', () => {
    const without = { tags: ['b'], attributes: ['title', 'width'], styles: ['color'] };
    expect(
      sanitize(
        '<b>a</b><img title=b width=1 alt=c style="color:red;float:left">',
        extendPolicy(emailPolicy, { without }),
      ),
    ).toBe('a<img alt="c" style="float:left">');
  });

  test.each([
    [defaultPolicy, { attributes: { a: ['title'] } }, 'the entry for "*"'],
    [emailPolicy, { styles: ['background-image'] }, 'background-image'],
    [emailPolicy, { attributes: { p: ['style'] } }, 'by styles'],
    [svgMathPolicy, { attributes: { use: ['href'] } }, 'svg|*'],
    [svgMathPolicy, { tags: ['image'] }, 'still allowed'],
  ])('refuses to pretend that a name is taken away (%#)', (base, without, message) => {
    expectRefusal(() => extendPolicy(base, { without }), 'policy-conflict', message);
  });

  test('takes the styles away with their attribute', () => {
    const policy = extendPolicy(emailPolicy, { without: { attributes: ['style'] } });
    expect(sanitize('<p style="color:red">', policy)).toBe('<p></p>');
  });

  test('checks the result', () => {
    expectRefusal(() => extendPolicy(defaultPolicy, { tags: ['iframe'] }), 'unsafe-policy', 'iframe');
    expectRefusal(() => extendPolicy(defaultPolicy, { without: { idPrefix: '' } }), 'unknown-option', 'idPrefix');
  });
});

describe('policyFromJson', () => {
  test('reads version 1', () => {
    const policy = policyFromJson(`{
      "version": 1,
      "extends": "inline",
      "tags": ["img"],
      "attributes": { "img": ["src"] },
      "without": { "tags": ["b"] },
      "urls": { "img": { "hosts": ["*.example.com"], "proxy": "/p?u=" } },
      "forcedAttributes": { "a": { "rel": "ugc" } }
    }`);
    expect(sanitize('<p><b>a</b><a href=/b><img src=//example.com><img src=//example.org>', policy)).toBe(
      'a<a href="/b" rel="ugc"><img src="/p?u=https%3A%2F%2Fexample.com"><img></a>',
    );
  });

  test.each(Object.entries(presets))('reads the %s preset back', (name, policy) => {
    expect(policyFromJson(JSON.stringify(policy))).toEqual(policy);
    expect(policyFromJson(`{"extends":"${name}"}`)).toEqual(policy);
  });

  test.each([
    ['{', 'invalid-json', 'policyFromJson'],
    ['[]', 'invalid-json', 'an array'],
    ['{"version":2}', 'unsupported-version', '2'],
    ['{"extends":"toString"}', 'unknown-preset', 'svg-math'],
    ['{"extends":null}', 'unknown-preset', 'null'],
    ['{"__proto__":{}}', 'unknown-option', '__proto__'],
    ['{"tags":["script"]}', 'unsafe-policy', 'script'],
  ])('refuses %s', (json, code, message) => {
    expectRefusal(() => policyFromJson(json), code, message);
  });
});

describe('presets', () => {
  test.each(Object.keys(presets))('%s is valid', (name) => {
    expect(createSanitizer(presets[name]).sanitize('<b>a</b>')).toContain('<b>a</b>');
  });

  test('cannot be changed', () => {
    expect(() => defaultPolicy.tags.push('form')).toThrow(TypeError);
    expect(() => emailPolicy.urls.img.schemes.push('file')).toThrow(TypeError);
  });

  test('document', () => {
    const html =
      '<!doctype html><html lang=en onclick=x><head>\n<meta charset=iso-2022-jp><title>a<b</title><script>x</script></head>\n<body onload=x><main>c';
    expect(sanitize(html, documentPolicy)).toBe(
      '<!DOCTYPE html><html lang="en"><head>\n<meta charset="utf-8"><title>a&lt;b</title></head>\n<body><main>c</main></body></html>',
    );
    expect(sanitize('<frameset><frame src=a>', documentPolicy)).toBe('<html><head></head><body></body></html>');
    expect(sanitize('<title>a</title>b', { document: true, unwrapTags: ['title'] })).toBe(
      '<html><head></head><body>ab</body></html>',
    );
  });

  test('inline', () => {
    expect(sanitize('<h1>A <em>title</em></h1><p>and <img src=a><a href=/b>more</a></p>', inlinePolicy)).toBe(
      'A <em>title</em> and <a href="/b">more</a>',
    );
  });

  test('email', () => {
    const html =
      '<center><table width="600" cellpadding="0" bgcolor="#fff"><tbody><tr><td valign="top" style="padding: 0 4px; background: url(https://example.com/a.png)"><font face="Arial">a</font><img src="cid:1" border="0"></td></tr></tbody></table></center>';
    expect(sanitize(html, emailPolicy)).toBe(html);
    expect(sanitize('<p style="position:fixed;color:red" class=a>', emailPolicy)).toBe('<p style="color:red"></p>');
  });

  test('SVG and MathML', () => {
    const svg = (id) =>
      `<svg viewBox="0 0 9 9"><clipPath id="${id}"><rect width="1"></rect></clipPath><use xlink:href="#${id}" clip-path="url(#${id})"></use></svg>`;
    expect(sanitize(svg('a'), svgMathPolicy)).toBe(svg('user-content-a'));
    const math = '<math display="block"><mfrac><mi mathvariant="bold">a</mi><mn>2</mn></mfrac></math>';
    expect(sanitize(math, svgMathPolicy)).toBe(math);
    expect(
      sanitize('<svg onload=x><set to=a /><style>a</style><script>b</script></svg><title>c</title>', svgMathPolicy),
    ).toBe('<svg></svg>');
  });

  test('Markdown', () => {
    const html =
      '<pre><code class="language-c++">a</code></pre><ol start="2"><li><input checked="" disabled="" type="checkbox"></li></ol><table><tbody><tr><td align="left" style="text-align:left"></td></tr></tbody></table>';
    expect(sanitize(html, markdownPolicy)).toBe(html);
    expect(sanitize('<input type=password name=a>', markdownPolicy)).toBe('<input disabled="" type="checkbox">');
  });
});
