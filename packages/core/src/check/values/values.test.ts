import { describe, expect, test } from 'vitest';
import { createElement } from '../../tree/create.ts';
import { ARIA_ATTRIBUTES } from '../facts/aria.ts';
import { ELEMENT_ATTRIBUTES, GLOBAL_ATTRIBUTES, INPUT_VALUE_SYNTAXES } from '../facts/attributes.ts';
import { refreshProblem, securityPolicyProblem } from './pragmas.ts';
import { importMapProblem, speculationRulesProblem } from './script-json.ts';
import { readDeclarations, SYNTAXES } from './syntaxes.ts';

/** For each syntax, valid values and then invalid ones. */
const VALUES = {
  url: [
    [
      '',
      ' a ',
      '//a',
      '?a?b#c/?',
      '/%20ü💩',
      'http://[::1]:80',
      'http://1.2.3.4',
      'https://bücher.example',
      'file:///a',
      'data:,a',
      'data:a/b;base64,AA==',
      'mailto:a@b',
      'javascript:f("a b")',
    ],
    [
      'a b',
      'a\\b',
      '%2',
      '?a[]',
      '#a#b',
      'http:a',
      'http://',
      'http://u@a',
      'http://a:65536',
      'http://a..b',
      'http://0x7f.1',
      'http://1.2.3.256',
      'http://[a]',
      'http://a%00',
      'data:a',
      'data:;base64,!',
      '\ufdd0',
      '\ud800',
    ],
  ],
  'filled-url': [['a'], ['', ' \n']],
  'absolute-urls': [['a:b http://c'], ['', 'a', 'a:b a:b']],
  'http-urls': [['a https://b'], ['ftp://a']],
  srcset: [
    ['a', 'a,b', 'a, b 2x', 'a 1w,b 2w', ' a .5x ', 'a 1e1x'],
    [
      '',
      'a,',
      ',a',
      'a,, b 2x',
      'a 1x,',
      'a, b',
      'a 1x, b 1.0x',
      'a 1w, b 2x',
      'a 0w',
      'a 1.5w',
      'a 1W',
      'a 1x 1w',
      'a% 1x',
    ],
  ],
  sizes: [
    ['0', '1E2PX', 'auto', 'auto, 1vw', 'calc(1px + 2em)', '(width > 1px) and (not (hover)) 1dvw, /**/ 2px'],
    ['', '1', '10%', '-1px', '1px, 2px', '1px,', '1px, auto', 'screen 1px', '(a 1px', '(1) 1px', 'var(--a)'],
  ],
  'media-queries': [
    [
      '',
      'ALL',
      'not print, only screen and (color)',
      '(1px <= width < 2em)',
      '(aspect-ratio: 16 / 9)',
      '((a) or (b: c)) and (min-resolution: 2x)',
    ],
    [
      'tv',
      'screen,',
      'screen and',
      'screen and(color)',
      'screen and (a) or (b)',
      '(a) and (b) or (c)',
      '(width: 1)',
      '(color: 1.5)',
      '(orientation: up)',
      '(a:)',
      '(min-width)',
      '(grid: 2)',
      '()',
      'only (a)',
    ],
  ],
  integer: [
    ['-1', '007'],
    ['', '+1', '1.0', ' 1', '1px'],
  ],
  'column-span': [
    ['1', '1000'],
    ['0', '1001'],
  ],
  number: [
    ['-.5', '1E+3'],
    ['1.', '+1', 'NaN', '0x1'],
  ],
  date: [
    ['2000-02-29', '12345-01-31'],
    ['1900-02-29', '2026-04-31', '2026-01-00', '0000-01-01', '999-01-01', '2026-1-01'],
  ],
  week: [
    ['2020-W53', '2026-W53', '2025-W01'],
    ['2025-W53', '2025-W00', '2025-w01'],
  ],
  time: [
    ['00:00', '23:59:59.999'],
    ['24:00', '1:00', '00:00:60', '00:00:00.1234'],
  ],
  'edit-time': [
    ['2026-01-01', '2026-01-01 00:00Z', '2026-01-01T00:00-0830'],
    ['2026-01-01T00:00', '2026-01-01T00:00-00:00', '2026'],
  ],
  'any-time': [
    ['2026', '2026-01', '02-29', '--02-29', '+01:00', 'P1DT2.5S', '1w 2d 3.5s'],
    ['', '02-30', 'P', 'PT', 'P1Y', '1h 1h', '1.5h'],
  ],
  language: [
    ['', 'EN', 'yue', 'zh-yue-Hant-HK', 'es-419', 'de-CH-1996', 'en-u-ca-roc-x-a', 'x-mine', 'i-klingon'],
    ['zz', 'eng', 'en_US', 'en-', 'en-UK', 'en-yue', 'en-US-Latn', 'de-1996-1996', 'en-u', 'en-x', 'english'],
  ],
  'mime-type': [
    ['a/b+c', 'a/b ; c=d;e="f;\\"g"'],
    ['', 'a', 'a/', ' a/b', 'a/b ', 'a/b;', 'a/b;c', 'a/b;c="d', 'a/b\\c'],
  ],
  accept: [
    ['', 'image/*, .pdf'],
    ['pdf', 'a/b,', 'a/b;c=d'],
  ],
  autocomplete: [
    ['OFF', 'section-a billing work tel', 'username webauthn'],
    ['', 'nope', 'webauthn', 'work name', 'name billing', 'on name'],
  ],
  rel: [['', 'a b'], ['a A']],
  sandbox: [
    ['', 'allow-forms allow-scripts'],
    ['allow-all', 'allow-top-navigation allow-top-navigation-by-user-activation'],
  ],
  target: [
    ['a', '_BLANK'],
    ['', '_new'],
  ],
  email: [['a.b+c@d-e.f'], ['a', 'a@-b', 'a@b,c@d']],
  integrity: [['sha384-a+/b='], ['md5-a']],
  keys: [['a 💩'], ['ab', 'a a']],
};

function accepts(check, values) {
  return values.filter((value) => check(value, createElement('input')) === undefined);
}

test.each(Object.entries(VALUES))('%s', (name, [valid, invalid]) => {
  expect(accepts(SYNTAXES.get(name).check, [...valid, ...invalid])).toEqual(valid);
});

test('an autofill field must suit the type of its input', () => {
  const input = createElement('input');
  input.setAttribute('type', 'email');
  const { check } = SYNTAXES.get('autocomplete');
  expect([check('username', input), check('tel', input)]).toEqual([undefined, expect.stringContaining('"email"')]);
});

test('every syntax that the tables name exists', () => {
  const rows = [ARIA_ATTRIBUTES, GLOBAL_ATTRIBUTES, ...Object.values(ELEMENT_ATTRIBUTES)];
  expect(rows.flatMap((row) => [...readDeclarations(row)]).filter(([, syntax]) => syntax === undefined)).toEqual([]);
  expect([...INPUT_VALUE_SYNTAXES.values()].filter((name) => !SYNTAXES.has(name))).toEqual([]);
});

describe('embedded languages', () => {
  const rule = (fields) => JSON.stringify({ prefetch: [fields] });
  test.each([
    ['refresh', refreshProblem, ['5', '0; URL=a'], ['', '5;url=a', "5; url='a'", '5; url=a b']],
    [
      'security policy',
      securityPolicyProblem,
      ['', "default-src 'self' https: *.a.b:* 'nonce-a='; sandbox;"],
      [
        'foo-src a',
        'img-src self',
        "img-src 'none' a",
        "script-src 'sha256-a'",
        'sandbox a',
        "img-src 'me'",
        'img-src ü',
      ],
    ],
    [
      'import map',
      importMapProblem,
      ['{}', '{"imports":{"a/":"./b/"},"scopes":{"/c/":{"d":"https://e"}},"integrity":{"/f":"g"}}'],
      ['[]', '{"toString":{}}', '{"imports":{"a":"b"}}', '{"imports":{"a/":"/b"}}', '{"scopes":{"/":1}}'],
    ],
    [
      'speculation rules',
      speculationRulesProblem,
      [rule({ urls: ['a'] }), rule({ where: { and: [{ href_matches: '/*' }, { not: { selector_matches: ['a'] } }] } })],
      [
        '{}',
        rule({}),
        rule({ source: 'document', urls: ['a'] }),
        rule({ urls: [] }),
        rule({ where: { not: { or: [] } } }),
      ],
    ],
  ])('%s', (_, check, valid, invalid) => {
    expect(accepts(check, [...valid, ...invalid])).toEqual(valid);
  });
});
