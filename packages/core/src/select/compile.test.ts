import { describe, expect, test } from 'vitest';
import { SelectorError } from '../errors.ts';
import { parse, parseFragment } from '../parser/index.ts';
import { parseXml } from '../xml/index.ts';
import { compileSelector, querySelectorAll } from './index.ts';

const select = (root, selector) =>
  querySelectorAll(root, selector)
    .map((element) => element.getAttribute('id') ?? element.name)
    .join(' ');

describe('matching', () => {
  const page = parse(`<!doctype html><html lang=en-GB><div id=a class="x  Y md:w-1/2">
    <h1 id=b title="one two"></h1><p id=c title=one-two><!--c--></p>text<p id=d lang=fr class=x> </p>
    <a id=e href=/x.PDF rel=Next dir=rtl><i id=f></i></a><p id=1 title=""></p></div>
    <svg id=g viewBox="0 0" type=A><clipPath id=h /><a id=i xlink:href=x /></svg>`);

  test.each([
    ['P', 'c d 1'],
    ['.x', 'a d'],
    ['.x.Y', 'a'],
    ['.y, #A, .x\\ \\ Y', ''],
    ['.md\\:w-1\\/2, #\\31', 'a 1'],
    ['div i', 'f'],
    ['div>i', ''],
    ['h1+p', 'c'],
    ['p + p', 'd'],
    ['h1 ~ p ~ p', 'd 1'],
    ['a, h1, a', 'b e i'],
    ['[TITLE]', 'b c 1'],
    ['[title=""]', '1'],
    ['[title~=two]', 'b'],
    ['[title|=one]', 'c'],
    ['[title^=one][title$="two"][title*=" "]', 'b'],
    ['[title^=""], [title$=""], [title*=""], [title~=""], [title~="one two"]', ''],
    ['[href$=".pdf"]', ''],
    ['[href$=".pdf" i]', 'e'],
    ['[rel=next]', 'e'],
    ['[rel=next s], [*|rel=next], [|rel=next], [type=a]', ''],
    ['[rel=Next S]', 'e'],
    ['[href]', 'e'],
    ['[*|href]', 'e i'],
    ['[viewBox] > *|clipPath', 'h'],
    ['|p', ''],
    [':root', 'html'],
    ['p:empty', 'c 1'],
    ['div :first-child', 'b f'],
    ['div > :last-child, div :only-child', 'f 1'],
    ['p:first-of-type, p:last-of-type', 'c 1'],
    ['div > :only-of-type', 'b e'],
    ['div > :nth-child(odd)', 'b d 1'],
    ['div > :nth-child( -n + 2 )', 'b c'],
    ['div > :nth-last-child(3n-1)', 'b e'],
    ['p:nth-of-type(2), p:nth-last-of-type(3)', 'c d'],
    [':nth-child(2 of [title])', 'c'],
    [':nth-last-child(even of div > p, h1)', 'b d'],
    ['div > :not(p, h1 + * ~ p)', 'b e'],
    [':is(h1, a) > :where(div i)', 'f'],
    [':is(h1, :unknown, > p, [)])', 'b'],
    [':has(> a > i)', 'a'],
    ['p:has(+ a i)', 'd'],
    [':has(~ p.x)', 'b c'],
    ['div:has(body i)', ''],
    ['p:lang(en)', 'c 1'],
    [':lang(FR), :lang(e)', 'd'],
    [':dir(rtl)', 'e f'],
    [':link', 'e i'],
    ['a:hover, a:visited, :target, p::before, p:after, ::part(x):focus, :host(a)', ''],
    ['h1:not(:hover)', 'b'],
    ['h1/* comment */[title="one two', 'b'],
  ])('%s', (selector, expected) => {
    expect(select(page, selector)).toBe(expected);
  });

  test('quirks mode ignores the case of classes and ids, but not in attribute selectors', () => {
    const quirky = parse('<p id=Ab class="Cd É">');
    expect(['#aB', '.cD', '.é', '[id=ab]'].map((selector) => select(quirky, selector))).toEqual(['Ab', 'Ab', '', '']);
  });

  test('XML keeps case, and matches local names', () => {
    const feed = parseXml('<Feed xmlns:dc="urn:dc"><dc:Title Type="A"/><title xml:lang="de"/></Feed>');
    const selectors = ['feed', 'Title', '|title', '|Title', '[Type=A]', '[type], [Type=a]', ':lang(de)'];
    expect(selectors.map((selector) => select(feed, selector))).toEqual([
      '',
      'dc:Title',
      'title',
      '',
      'dc:Title',
      '',
      'title',
    ]);
  });

  test('a meta element gives the language of last resort', () => {
    expect(select(parse('<meta http-equiv=content-language content=fr><p><p lang="">'), 'p:lang(fr)')).toBe('p');
  });

  test('dir=auto follows the first letter', () => {
    const root = parseFragment('<p id=a dir=auto>1 <bdi id=b>x</bdi> שלום</p><p id=c dir=auto>x שלום</p>');
    expect(select(root, ':dir(rtl)')).toBe('a');
  });
});

describe('form states', () => {
  test.each([
    [':checked', '<input id=a type=checkbox checked><input checked><input type=checkbox>', 'a'],
    [':checked', '<input type=radio name=r checked><input id=a type=radio name=r checked>', 'a'],
    [
      ':checked',
      '<form id=f><input id=a type=radio name=r checked></form><input id=b type=radio name=r checked>',
      'a b',
    ],
    [
      ':checked',
      '<form id=f><input type=radio name=r checked></form><input id=a form=f type=radio name=r checked>',
      'a',
    ],
    [':checked', '<select><option disabled><option id=a><option></select><select size=2><option></select>', 'a'],
    [':checked', '<select><option selected><option id=a selected></select>', 'a'],
    [':checked', '<select multiple><option id=a selected><option id=b selected></select>', 'a b'],
    [':default', '<form><button type=button></button><button id=a></button><input type=submit></form><button>', 'a'],
    [':indeterminate', '<input id=a type=radio name=r><progress id=b></progress><progress value=1>', 'a b'],
    [
      ':disabled',
      '<fieldset id=a disabled><legend><input></legend><legend><input id=b></legend><p><input id=c>',
      'a b c',
    ],
    [':disabled', '<select><optgroup id=a disabled><option id=b></select><a disabled>', 'a b'],
    [':enabled', '<input id=a><input disabled><a href=x>', 'a'],
    [':required', '<input id=a required><input type=range required><div required>', 'a'],
    [':optional', '<input required><select id=a></select><div>', 'a'],
    [
      ':read-write',
      '<input id=a><input readonly><input type=radio><p id=b contenteditable><b contenteditable=false>',
      'a b',
    ],
    [':read-only', '<textarea></textarea><textarea id=a disabled></textarea><p id=b>', 'a b'],
    [
      ':placeholder-shown',
      '<input id=a placeholder=x><input placeholder=x value=y><input type=date placeholder=x>',
      'a',
    ],
    [':invalid', '<form id=a><fieldset id=b><input id=c required></fieldset></form><input required disabled>', 'a b c'],
    [
      ':invalid',
      '<input id=a type=email value=x><input id=b type=url value=x><input id=c pattern=a value=ab>',
      'a b c',
    ],
    [':invalid', '<select id=a required><option value="">Choose</select><select required><option>A</select>', 'a'],
    [':valid', '<input id=a type=number min=0 step=0.1 value=0.3><input type=number min=0 value=0.5>', 'a'],
    [':in-range', '<input id=a type=time min=22:00 max=06:00 value=23:00><input type=number value=1>', 'a'],
    [
      ':out-of-range',
      '<input id=a type=date max=2024-02-28 value=2024-02-29><input id=b type=week min=2021-W01 value=2020-W53>',
      'a b',
    ],
    [':open', '<details id=a open></details><dialog></dialog><p open>', 'a'],
    [':not(:defined)', '<x-y id=a></x-y><p id=b is=x-y></p><font-face></font-face>', 'a b'],
  ])('%s in %s', (selector, html, expected) => {
    expect(select(parseFragment(html), selector)).toBe(expected);
  });
});

function refusalOf(selector) {
  try {
    compileSelector(selector);
  } catch (error) {
    expect(error).toBeInstanceOf(SelectorError);
    return error;
  }
  throw new Error(`${selector} was accepted`);
}

describe('refusals', () => {
  test.each([
    ['', 0, 'Expected a selector, but found the end of the selector'],
    ['a,', 2, 'Expected a selector'],
    ['a > > b', 4, 'Expected a selector, but found ">"'],
    ['#1', 0, 'Expected a selector'],
    ['a.', 2, 'Expected a class name'],
    ['a)', 1, 'Expected a comma or a combinator'],
    ['[a=1]', 3, 'Expected a name or a quoted value'],
    ['[a=b x]', 5, 'Expected "]"'],
    ['[a="b\nc"]', 3, 'Expected a name or a quoted value'],
    ['p:frist-child', 1, 'There is no pseudo-class :frist-child'],
    [':constructor', 0, 'There is no pseudo-class'],
    ['p::shadow', 1, 'There is no pseudo-element ::shadow'],
    [':root(a)', 0, 'There is no pseudo-class :root()'],
    [':nth-child(2 n)', 11, 'Expected a position'],
    [':not()', 5, 'Expected a selector'],
    [':not(::before)', 5, '::before is not allowed here'],
    [':has(:has(a))', 5, ':has() is not allowed here'],
    ['::before a', 9, 'Expected the end of the compound selector'],
    [':lang(a, b)', 6, 'no valid argument of :lang()'],
    ['svg|a', 0, 'Namespace prefixes cannot be declared'],
  ])('%j', (selector, offset, message) => {
    expect(refusalOf(selector)).toMatchObject({ offset, message: expect.stringContaining(message) });
  });

  test('the error shows the place', () => {
    expect(refusalOf('a,\nb:nope')).toMatchObject({
      code: 'unknown-pseudo',
      line: 2,
      column: 2,
      excerpt: 'b:nope\n ^',
    });
  });

  test.each([
    ['characters', (size) => `.${'a'.repeat(size - 1)}`, 100_000, 0],
    ['levels of nesting', (size) => `${':is('.repeat(size)}:first-child${')'.repeat(size)}`, 32, 1001],
    ['combinators', (size) => `${'div '.repeat(size)}div`, 1000, 1],
  ])('the limit on %s', (unit, make, limit, count) => {
    const root = parseFragment('<div>'.repeat(1001));
    expect(querySelectorAll(root, make(limit)).length).toBe(count);
    const message = expect.stringContaining(`${limit} ${unit}`);
    expect(refusalOf(make(limit + 1))).toMatchObject({ code: 'selector-too-complex', message });
  });
});
