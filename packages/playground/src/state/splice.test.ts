import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applySplice, spliceBetween } from './splice.ts';

describe('spliceBetween', () => {
  it('turns any text into any other', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '🌳', '🌲', 'a'.repeat(200)) });
    const roundTrip = fc.property(
      text,
      text,
      (before, after) => applySplice(before, spliceBetween(before, after)) === after,
    );
    expect(fc.check(roundTrip, { seed: 1, numRuns: 500 }).counterexample).toBeNull();
  });

  it('finds one typed character in a long text', () => {
    const [head, tail] = ['ab'.repeat(30_001), 'cd'.repeat(20_003)];
    expect(spliceBetween(head + tail, `${head}!${tail}`)).toEqual({ from: 60_002, to: 60_002, insert: '!' });
  });
});
