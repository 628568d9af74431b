import { createRandom } from '../support/random.js';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const ESCAPES = ['(B', '(J', '(I', '$B', '$@', '$A', '(H', '$', '(', ''].map((rest) => [27, ...Buffer.from(rest)]);
const EDGE_BYTES = [
  0x00, 0x0a, 0x0e, 0x1a, 0x21, 0x30, 0x39, 0x3c, 0x41, 0x5c, 0x62, 0x7e, 0x7f, 0x80, 0x81, 0x84, 0x88, 0x8e, 0x8f,
  0x90, 0xa0, 0xa1, 0xb0, 0xdf, 0xe3, 0xf3, 0xfc, 0xfe, 0xff,
];

/** Every sequence that an index of the encoding could have, each followed by spaces that end it, in short lists. */
export function everySequence(encoding) {
  const pairs = (prefix, leads, trails, suffix = []) =>
    leads.map((lead) => trails.flatMap((trail) => [...prefix, lead, trail, ...suffix, 32, 32]));
  const cases = [range(0, 255).flatMap((byte) => [byte, 32])];
  if (/^(?:big5|euc|gb|shift)/.test(encoding)) cases.push(...pairs([], range(0x80, 0xff), range(0, 0xff)));
  if (encoding === 'euc-jp') cases.push(...pairs([0x8f], range(0xa1, 0xfe), range(0x7f, 0xff)));
  if (encoding === 'iso-2022-jp') cases.push(...pairs([27, 36, 66], range(0x20, 0x7f), range(0x20, 0x7f)));
  if (encoding === 'gb18030') {
    // All of the Basic Multilingual Plane, and both ends of the other planes.
    for (const lead of [0x81, 0x82, 0x83, 0x84, 0x8f, 0x90, 0xe3, 0xfe]) {
      for (const digit of range(0x30, 0x39)) cases.push(...pairs([lead, digit], range(0x81, 0xfe), range(0x30, 0x39)));
    }
  }
  return cases;
}

/** Short runs of the bytes at which the decoders' rules change, most of them malformed. */
export function malformedRuns(encoding, count) {
  const random = createRandom(count);
  const piece = () =>
    encoding === 'iso-2022-jp' && random.chance(0.4) ? random.pick(ESCAPES) : random.pick(EDGE_BYTES);
  return Array.from({ length: count }, () => Array.from({ length: 1 + random.below(6) }, piece).flat());
}
