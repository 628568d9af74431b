// Runs the examples of the manual on the built packages. Each function throws if its example is wrong.
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { serveModules } from '../support/module-server.js';
import { outputOf } from '../support/processes.js';
import { compileExample } from './claims.js';
import { createJudge } from './judge.js';

const SAMPLE_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Ash</title>
<main><h1>Ash</h1><p>It grows beside the <a href="/oak">oak</a>.</p></main></html>`;

const RUNS_COPPICE = /^(?:(?:echo|printf|cat) .*\| *)?(?:npx )?coppice\b/;

/** Gives an example the HTML files that it names. */
function provideFiles(code, folder) {
  for (const name of ['page.html', ...(code.match(/[\w-]+\.html\b/g) ?? [])]) {
    writeFileSync(join(folder, name), SAMPLE_PAGE);
  }
}

/** Runs an example as a module in a process of its own, in a folder where the packages are installed. */
export async function runInNode(source, language, folder) {
  const { code, claims } = await compileExample(source, language);
  const main = `
    import { createJudge } from '${new URL('judge.js', import.meta.url)}';
    const judge = createJudge(${JSON.stringify(claims)});
    globalThis.recordClaim = judge.record;
    process.once('beforeExit', judge.finish);
    await import('./example.mjs');`;
  provideFiles(source, folder);
  writeFileSync(join(folder, 'example.mjs'), code);
  await outputOf(process.execPath, ['--input-type=module', '--eval', main], { cwd: folder });
}

/** Runs an example as a module in a page. */
export async function runInBrowser(source, browser) {
  const { code, claims } = await compileExample(source, 'js');
  const server = await serveModules(new Map(Object.entries({ '/': '<!doctype html>', '/example.js': code })));
  const page = await browser.newPage();
  try {
    await page.goto(server.url);
    const records = await page.evaluate(`{
      const records = [];
      globalThis.recordClaim = (...record) => records.push(structuredClone(record));
      import('/example.js').then(() => records);
    }`);
    const judge = createJudge(claims);
    for (const record of records) judge.record(...record);
    judge.finish();
  } finally {
    await page.close();
    server.close();
  }
}

/** The lines of a shell block that run `coppice` and need nothing else, each with any output claimed by `# => text`. */
export function commandsOf(code) {
  const lines = code.replace(/\\\n|\n(?=# =>)/g, ' ').split('\n');
  return lines.filter((line) => RUNS_COPPICE.test(line)).map((line) => line.split(/ +# => /));
}

/** Runs the `coppice` commands of a shell block, in a folder where the packages are installed. */
export async function runInShell(code, folder) {
  const env = { PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH, npm_config_offline: 'true' };
  for (const [command, ...claimed] of commandsOf(code)) {
    provideFiles(command, folder);
    const output = (await outputOf('sh', ['-c', command], { cwd: folder, env })).trimEnd();
    if (claimed.length > 0) createJudge([command]).record(0, output, claimed.join('\n'));
  }
}
