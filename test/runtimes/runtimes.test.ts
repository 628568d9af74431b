import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { launchFirefox, skipsFirefox } from '../support/firefox.js';
import { serveModules } from '../support/module-server.js';
import { installedCommand, outputOf } from '../support/processes.js';
import { startWorkerd } from './workerd.js';

const checks = join(import.meta.dirname, 'checks.js');
const print = join(import.meta.dirname, 'print.js');

const results = {
  parse:
    '<!DOCTYPE html><html><head></head><body>a<table><tbody><tr><td><b>∉</b><p><b>b</b>c</p></td></tr></tbody></table></body></html>',
  deep: 19_999,
  bytes: ['🌳\ufffd', '€“é', 'Ș', '木', '똠', '木', '䏰'],
  stream: ['<p title="é">🌳&amp;\n</p>', 'И'],
  select: ['oak', 'elm'],
  sanitize: '<p>Hi<a>a</a><a href="//example.com">b</a></p>',
  markdown: '- ash\n- [oak](/oak)\n- elm',
  svg: '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><text x="0.5">a &lt; b</text></svg>',
  check: ['missing-attribute'],
  error: [true, 'SelectorError'],
};

test('Node, with eval turned off', async () => {
  const output = await outputOf(process.execPath, ['--disallow-code-generation-from-strings', print]);
  expect(JSON.parse(output)).toEqual({ allowsEval: false, results });
});

test('Deno, with no permissions', async () => {
  const args = ['run', '--no-remote', '--no-lock', '--no-config', '--node-modules-dir=manual', print];
  const output = await outputOf(installedCommand('deno'), args, { env: { DENO_NO_UPDATE_CHECK: '1' } });
  expect(JSON.parse(output).results).toEqual(results);
});

test('Bun', async () => {
  const output = await outputOf(installedCommand('bun'), ['--no-install', print], { env: { DO_NOT_TRACK: '1' } });
  expect(JSON.parse(output).results).toEqual(results);
});

test('workerd', async () => {
  const server = await startWorkerd(`
    import { allowsEval, runChecks } from ${JSON.stringify(checks)};
    export default { fetch: async () => Response.json({ allowsEval: allowsEval(), results: await runChecks() }) };`);
  onTestFinished(server.close);
  expect(await (await fetch(server.url)).json()).toEqual({ allowsEval: false, results });
});

const SCRIPTS = {
  'in a page': `
    import { allowsEval, runChecks } from './checks.js';
    globalThis.outcome = runChecks().then((results) => ({ allowsEval: allowsEval(), results }));`,
  'in a module worker': `
    globalThis.outcome = new Promise((resolve, reject) => {
      const worker = new Worker('./worker.js', { type: 'module' });
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });`,
  'from the single file': `
    import { allowsEval, runChecks } from './checks-of-single-file.js';
    globalThis.outcome = runChecks().then((results) => ({ allowsEval: allowsEval(), results }));`,
};

for (const [name, launch, isSkipped] of [
  ['Chromium', launchChromium, false],
  ['Firefox', launchFirefox, skipsFirefox()],
]) {
  describe.skipIf(isSkipped)(`${name}, under a Content-Security-Policy without eval`, () => {
    let browser: Awaited<ReturnType<typeof launch>>;
    beforeAll(async () => {
      browser = await launch();
    });
    afterAll(() => browser?.close());

    test.each(Object.keys(SCRIPTS))('%s', async (place) => {
      const source = readFileSync(checks, 'utf8');
      const files = {
        '/': '<!doctype html><script type="module" src="page.js"></script>',
        '/page.js': SCRIPTS[place],
        '/checks.js': source,
        '/checks-of-single-file.js': source.replace("'@coppice/core'", "'/core/dist/coppice.min.js'"),
        '/worker.js': `
          import { allowsEval, runChecks } from './checks.js';
          postMessage({ allowsEval: allowsEval(), results: await runChecks() });`,
      };
      const server = await serveModules(new Map(Object.entries(files)));
      onTestFinished(server.close);
      const page = await browser.newPage();
      await page.goto(server.url, { timeout: 0 });
      expect(await page.evaluate('globalThis.outcome')).toEqual({ allowsEval: false, results });
    });
  });
}

test('the single file imports nothing', () => {
  const code = readFileSync(join(import.meta.dirname, '../../packages/core/dist/coppice.min.js'), 'utf8');
  const { module } = parseSync('coppice.min.js', code);
  expect([...module.staticImports, ...module.dynamicImports]).toEqual([]);
});
