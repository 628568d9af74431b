import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputOf } from '../support/processes.js';

const MEGABYTE = 1_000_000;

async function growth(scenario) {
  return JSON.parse(await outputOf(process.execPath, ['--expose-gc', join(import.meta.dirname, 'heap.js'), scenario]));
}

test('the heap stays flat over 100,000 calls with ever new names, selectors and policies', async () => {
  expect(await growth('calls')).toBeLessThan(MEGABYTE);
});

test('the measure does see a leak, in a fifth as many calls', async () => {
  expect(await growth('calls that leak')).toBeGreaterThan(MEGABYTE);
});

test('a string from a page keeps the page alive, and its structuredClone does not', async () => {
  expect(await growth('titles')).toBeGreaterThan(40 * MEGABYTE);
  expect(await growth('copied titles')).toBeLessThan(5 * MEGABYTE);
});
