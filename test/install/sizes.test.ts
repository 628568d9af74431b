import { expect, test } from 'vitest';
import { entries } from '../../.ci/entries.js';
import { bundle } from '../support/bundle.js';
import { BUDGETS, sizeOf } from './sizes.js';

for (const budget of BUDGETS) {
  test(`${budget.names} fit in ${budget.bytes} bytes`, async () => {
    expect(await sizeOf(budget)).toBeLessThanOrEqual(budget.bytes);
  });
}

test.each(entries)('$specifier adds nothing to a bundle that uses none of it', async ({ specifier }) => {
  expect((await bundle(`import '${specifier}';`, { minify: true })).trim()).toBe('');
});
