import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { createScratchFolder } from '../support/processes.js';
import { blocksOf, pages, readPage } from './pages.js';
import { commandsOf, runInBrowser, runInNode, runInShell } from './run.js';

const NOT_CODE = ['text', 'html', 'xml', 'css', 'json', 'markdown'];

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function run(kind, code) {
  if (kind === 'js browser') return runInBrowser(code, browser);
  const folder = createScratchFolder();
  onTestFinished(folder.remove);
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder.path, 'node_modules'), 'junction');
  if (kind === 'sh') return runInShell(code, folder.path);
  if (['js', 'jsx', 'ts', 'tsx'].includes(kind)) return runInNode(code, kind, folder.path);
  throw new Error(`A block marked "${kind}" would not be run. Mark it js, js browser, jsx, ts, tsx, sh or text.`);
}

for (const page of pages) {
  for (const { kind, code, line } of blocksOf(readPage(page))) {
    if (NOT_CODE.includes(kind) || (kind === 'sh' && commandsOf(code).length === 0)) continue;
    test(`${page}:${line}`, () => run(kind, code));
  }
}

describe('the runner', () => {
  test('finds blocks, in lists too', () => {
    expect(blocksOf('a\n\n- b\n  ```js browser\n  c\n  ```')).toEqual([{ kind: 'js browser', code: 'c\n', line: 4 }]);
  });

  test.each([
    ['js', '1 + 1; // => 3', 'is false'],
    ['js', "1 + 1; // => '2'", 'is false'],
    ['js', '[1, 2];\n// => [\n//   1,\n//   3,\n// ]', 'is false'],
    ['js', 'const sum = await 2; // => 3', 'is false'],
    ['js', 'for (const n of [1, 2]) {\n  n; // => 1\n}', 'is false'],
    ['js', 'String(1); // throws TypeError', 'is false'],
    ['js', 'null.a; // throws RangeError', 'is false'],
    ['js', 'if (false) {\n  1; // => 1\n}', 'never reached'],
    ['js', 'String(\n  1, // => 1\n);', 'follows no statement'],
    ['js', '1; // => about one', 'not a JavaScript value'],
    ['js', "import { parsley } from '@coppice/core';", 'parsley'],
    ['ts', 'const n: number = 1;\nn; // => 2', 'is false'],
    ['js browser', 'document.title; // => 3', 'is false'],
    ['js browser', 'document.absent();', 'absent'],
    ['sh', 'coppice --no-such-option page.html', 'ended with 2'],
    ['sh', 'coppice -s h1 -f text page.html\n# => Oak', 'is false'],
    ['javascript', '1', 'would not be run'],
  ])('fails %s: %j', async (kind, code, message) => {
    await expect(run(kind, code)).rejects.toThrow(message);
  });
});
