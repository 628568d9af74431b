import { expect, test } from 'vitest';
import { createRandom } from '../../../../../test/support/random.js';
import { Columns } from './columns.ts';

test('answers as a plain array of columns does', () => {
  const random = createRandom(1);
  for (let round = 0; round < 200; round++) {
    const columns = new Columns();
    const takenUntil = Array(100).fill(0);
    for (let step = 0; step < 30; step++) {
      const [start, span, until] = [random.below(60), 1 + random.below(20), random.below(12)];
      columns.take(start, start + span, until);
      for (let column = start; column < start + span; column++)
        takenUntil[column] = Math.max(takenUntil[column], until);
      const [from, row] = [random.below(90), random.below(12)];
      const taken = takenUntil.findIndex((end, column) => column >= from && end > row);
      expect(columns.nextTaken(from, row)).toBe(taken < 0 ? Infinity : taken);
      expect(columns.nextFree(from, row)).toBe(takenUntil.findIndex((end, column) => column >= from && end <= row));
    }
  }
});
