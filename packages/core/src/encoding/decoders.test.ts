import { expect, test } from 'vitest';
import { big5Supplement } from './big5-supplement.ts';
import { createDecoder, resolveEncoding } from './decoders.ts';
import { supplyBig5 } from './legacy-schemes.ts';

supplyBig5(big5Supplement);

test.each([
  [' Latin1\n', 'windows-1252'],
  ['ISO-8859-16', 'iso-8859-16'],
  ['hz-gb-2312', 'replacement'],
  ['\u212aoi8-r', null],
  ['\xa0utf-8', null],
  ['', null],
])('the label %j', (label, name) => {
  expect(resolveEncoding(label)).toBe(name);
});

test.each([
  ['windows-1252', '80819fe9', '€\x81Ÿé'],
  ['iso-8859-16', 'aaa4ff', 'Ș€ÿ'],
  ['x-user-defined', '6180', 'a\uf780'],
  ['ibm866', '1a7f80', '\x1a\x7fА'],
  ['koi8-u', 'aebe', 'ўЎ'],
  ['windows-874', 'a1db', 'ก\ufffd'],
  ['windows-1253', 'aae1', '\ufffdα'],
  ['windows-1255', 'ca', '\u05ba'],
  ['euc-kr', 'b0a18c63a2e6', '가똠€'],
  ['big5', 'a44087408862a3e0', '一䏰Ê\u0304␡'],
  ['gbk', 'a2e390308130', '€𐀀'],
  ['gb18030', '81303c', '\ufffd0<'],
  ['shift_jis', '82a07f80b1823c', 'あ\x7f\x80ｱ\ufffd<'],
  ['euc-jp', 'a4a28fb0a18eb188', 'あ丂ｱ\ufffd'],
  ['iso-2022-jp', '1b244224221b284a5c1b2848', 'あ¥\ufffd(H'],
  ['utf-8', 'efbbbf61', '\ufeffa'],
])('%s reads %s, whole or a byte at a time', (encoding, hex, expected) => {
  const bytes = new Uint8Array(Buffer.from(hex, 'hex'));
  expect(createDecoder(encoding).decode(bytes)).toBe(expected);
  const decoder = createDecoder(encoding);
  const pieces = [...bytes].map((byte) => decoder.decode(Uint8Array.of(byte), { stream: true }));
  expect(pieces.join('') + decoder.decode()).toBe(expected);
});

test('long input is read across its blocks', () => {
  const bytes = Buffer.from(`61${'b0a1'.repeat(70_000)}`, 'hex');
  expect(createDecoder('euc-kr').decode(bytes)).toBe(`a${'가'.repeat(70_000)}`);
});

test.each(['utf-8', 'shift_jis', 'windows-1253'])('%s can be fatal', (encoding) => {
  expect(() => createDecoder(encoding, { fatal: true }).decode(Uint8Array.of(0xff))).toThrow(TypeError);
});
