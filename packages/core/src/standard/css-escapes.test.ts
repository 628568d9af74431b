import { expect, test } from 'vitest';
import { decodeCssEscapes } from './css-escapes.ts';

test.each([
  ['plain', 'plain'],
  ['\\41 b', 'Ab'],
  ['\\41\r\nb', 'Ab'],
  ['\\41  b', 'A b'],
  ['\\0000411', 'A1'],
  ['\\1F600', '😀'],
  ['\\😀', '😀'],
  ['a\\:b\\\\41', 'a:b\\41'],
  ['a\\\nb\\\r\nc', 'abc'],
  ['\\0 \\d800 \\110000 \0\\', '\ufffd'.repeat(5)],
])('decodes %j', (text, decoded) => {
  expect(decodeCssEscapes(text)).toBe(decoded);
});
