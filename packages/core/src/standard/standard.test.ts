import { expect, test } from 'vitest';
import { asciiLowercase, trimAsciiWhitespace } from './ascii.ts';
import { namedCharacter } from './entities.ts';
import { modeOfDoctype } from './quirks.ts';
import { TAGS, Tag } from './tags.ts';

test('the tag numbers and names are in one order', () => {
  expect(TAGS).toHaveLength(Tag.Count);
  for (const { text, tag } of TAGS.slice(1)) expect(Tag[text[0].toUpperCase() + text.slice(1)]).toBe(tag);
});

test('named characters unpack', () => {
  const names = ['amp;', 'amp', 'frac12', 'nvlt;', 'Zopf;', 'zscr;', 'hellip', 'constructor'];
  expect(names.map(namedCharacter)).toEqual(['&', '&', '½', '<\u20d2', 'ℤ', '𝓏', undefined, undefined]);
});

test('only ASCII is lowered or trimmed', () => {
  expect(asciiLowercase('AÉ\u212a')).toBe('aÉ\u212a');
  expect(trimAsciiWhitespace('\f \u00a0a\r\n')).toBe('\u00a0a');
});

test.each([
  ['html', '', '', 'no-quirks'],
  ['svg', '', '', 'quirks'],
  ['html', '-//W3C//DTD HTML 4.01//EN', '', 'no-quirks'],
  ['html', '-//W3C//DTD HTML 4.01 Transitional//EN', '', 'quirks'],
  ['html', '-//W3C//DTD HTML 4.01 Transitional//EN', 'x', 'limited-quirks'],
  ['html', '-//W3C//DTD XHTML 1.0 Frameset//EN', '', 'limited-quirks'],
  ['html', '-//IETF//DTD HTML 2.0 Strict Level 2//EN', '', 'quirks'],
  ['html', '-//IETF//DTD HTML 2.0 Level 3//EN', '', 'no-quirks'],
  ['html', '-//W3C//DTD HTML 3.2 Final//EN', '', 'quirks'],
  ['html', 'HTML', '', 'quirks'],
  ['html', '', 'http://www.IBM.com/data/dtd/v11/ibmxhtml1-transitional.dtd', 'quirks'],
])('the doctype %s "%s" "%s" gives %s', (name, publicId, systemId, mode) => {
  expect(modeOfDoctype(name, publicId, systemId)).toBe(mode);
});
