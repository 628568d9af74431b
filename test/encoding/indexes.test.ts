import { resolve } from 'node:path';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import { createDecoder, resolveEncoding } from '../../packages/core/src/encoding/decoders.ts';
import '../../packages/core/src/node.ts';
import { launchChromium } from '../support/chromium.js';
import { hasData, readData } from '../support/data.js';
import { everySequence, malformedRuns } from './byte-cases.js';
import { referenceDecode } from './reference-decoder.js';

const indexes = hasData ? JSON.parse(readData('encoding/indexes.json')) : {};
const encodings = (hasData ? JSON.parse(readData('encoding/encodings.json')) : [])
  .flatMap((group) => group.encodings)
  .map(({ name, labels }) => ({ name: name.toLowerCase(), labels }));
const legacyNames = encodings.map(({ name }) => name).filter((name) => !name.startsWith('utf-'));
const isMultiByte = (name) => /^(?:big5|euc|gb|iso-2022|shift)/.test(name);
const casesOf = (name) => [...everySequence(name), ...malformedRuns(name, isMultiByte(name) ? 2000 : 20)];

function expectStandardResults(name, cases, results) {
  const wrong = cases.findIndex((bytes, index) => results[index] !== referenceDecode(indexes, name, bytes));
  if (wrong < 0) return;
  const label = `${name} ${Buffer.from(cases[wrong].slice(0, 12)).toString('hex')}`;
  expect(results[wrong].split('  '), label).toEqual(referenceDecode(indexes, name, cases[wrong]).split('  '));
}

describe.skipIf(!hasData)('the Encoding Standard', () => {
  test('every label names its encoding, in any case and between spaces', () => {
    for (const { name, labels } of encodings) {
      for (const label of labels) expect(resolveEncoding(` ${label.toUpperCase()}\n`), label).toBe(name);
    }
  });

  test.each(legacyNames)('%s decodes as its index and its error rules say', (name) => {
    const cases = casesOf(name);
    const results = cases.map((bytes) => createDecoder(name).decode(Uint8Array.from(bytes)));
    expectStandardResults(name, cases, results);
  });

  test.each(legacyNames.filter(isMultiByte))('%s decodes the same a byte at a time', (name) => {
    const cases = malformedRuns(name, 2000);
    const results = cases.map((bytes) => {
      const decoder = createDecoder(name);
      return bytes.map((byte) => decoder.decode(Uint8Array.of(byte), { stream: true })).join('') + decoder.decode();
    });
    expectStandardResults(name, cases, results);
  });

  test('all of that holds in Chromium, without the table for Node', async () => {
    const entry = resolve(import.meta.dirname, '../../packages/core/src/encoding/decoders.ts');
    const lib = { entry, name: 'decoders', formats: ['iife'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: output[0].code });
      const labels = encodings.flatMap((encoding) => encoding.labels);
      expect(await page.evaluate((all) => all.map(decoders.resolveEncoding), labels)).toEqual(
        labels.map(resolveEncoding),
      );
      for (const name of legacyNames) {
        const cases = casesOf(name);
        const results = await page.evaluate(
          ([encoding, json]) =>
            JSON.stringify(
              JSON.parse(json).map((bytes) => decoders.createDecoder(encoding).decode(Uint8Array.from(bytes))),
            ),
          [name, JSON.stringify(cases)],
        );
        expectStandardResults(name, cases, JSON.parse(results));
      }
    } finally {
      await browser.close();
    }
  });
});
