import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { binary } from '../../.ci/commands.js';
import { entries, repository } from '../../.ci/entries.js';
import { PNPM } from '../../.ci/setup.js';
import { blocksOf, readPage } from '../docs/pages.js';
import { runInNode } from '../docs/run.js';
import { createScratchFolder, execute, installedCommand, outputOf } from '../support/processes.js';
import { copyCheckout } from './checkout.js';

const PACKAGES = ['core', 'xml-builder'];
const INSTALL_TIME = 900_000;

const scratch = createScratchFolder();
const checkout = join(scratch.path, 'checkout');
const tarballOf = (name) => {
  const folder = join(checkout, 'packages', name);
  return join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz')),
  );
};

// Nothing is published under @coppice, so whatever a registry offered there would be someone else's.
const askedOfRegistry = [];
const registry = createServer((request, response) => {
  askedOfRegistry.push(request.url);
  response.writeHead(404).end();
});

function runWithRegistry(command, args, cwd) {
  const env = {
    'npm_config_@coppice:registry': `http://127.0.0.1:${registry.address().port}`,
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
  };
  return outputOf(command, args, { cwd, env });
}

beforeAll(async () => {
  await new Promise((listening) => registry.listen(0, '127.0.0.1', listening));
  await copyCheckout(checkout);
  for (const name of PACKAGES) await runWithRegistry('npx', [...PNPM, 'pack'], join(checkout, 'packages', name));
}, INSTALL_TIME);

afterAll(() => {
  registry.close();
  scratch.remove();
});

describe.each([
  ['tarballs', () => PACKAGES.map(tarballOf)],
  ['git', () => [`git+${pathToFileURL(checkout)}`]],
])('installed from %s in an empty folder', (way, sources) => {
  const cwd = join(scratch.path, way);

  beforeAll(async () => {
    mkdirSync(cwd);
    await runWithRegistry('npm', ['install', '--prefix', '.', ...sources()], cwd);
  }, INSTALL_TIME);

  test('nothing else is installed, and no registry is asked for the packages', () => {
    const installed = readdirSync(join(cwd, 'node_modules')).filter((name) => !/^\.|^coppice$/.test(name));
    expect({ installed, askedOfRegistry }).toEqual({ installed: ['@coppice'], askedOfRegistry: [] });
  });

  test.each(['README.md', ...PACKAGES.map((name) => `packages/${name}/README.md`)])('the example of %s runs', (page) =>
    runInNode(blocksOf(readPage(page)).find(({ kind }) => kind === 'js').code, 'js', cwd),
  );

  test('the command runs', async () => {
    writeFileSync(join(cwd, 'list.html'), '<li>ash<li>oak');
    const args = ['--offline', 'coppice', '--selector', 'li + li', 'list.html'];
    expect(await runWithRegistry('npx', args, cwd)).toBe('<li>oak</li>\n');
  });

  test('every entry loads, and both packages share one tree', async () => {
    const script = `${entries.map(({ specifier }) => `import '${specifier}';`).join('')}
      import { CoppiceError, parse, querySelector, toHtml } from '@coppice/core';
      import { el } from '@coppice/xml-builder';
      const paragraph = querySelector(parse('<p>'), 'p');
      paragraph.append(el('b'));
      try { el(1); } catch (error) { console.log(toHtml(paragraph), error instanceof CoppiceError); }`;
    expect(await outputOf(process.execPath, ['--input-type=module', '-e', script], { cwd })).toBe(
      '<p><b></b></p> true\n',
    );
  });

  test.each([
    ['nodenext', { module: 'nodenext', lib: ['es2022'], types: ['node'] }],
    ['bundler', { module: 'esnext', moduleResolution: 'bundler', lib: ['es2022', 'dom'], types: [] }],
  ])('the types resolve under %s, without skipLibCheck', async (_, options) => {
    const usable = entries.filter(({ specifier }) => options.lib.includes('dom') || specifier !== '@coppice/core/dom');
    const typeRoots = [join(repository, 'node_modules/@types')];
    const compilerOptions = { ...options, typeRoots, strict: true, verbatimModuleSyntax: true, noEmit: true };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.mts'] }));
    writeFileSync(
      join(cwd, 'all.mts'),
      usable.map(({ specifier }, n) => `export * as e${n} from '${specifier}';`).join('\n'),
    );
    copyFileSync(join(import.meta.dirname, 'usage.ts'), join(cwd, 'usage.mts'));
    expect(await execute(process.execPath, [binary('tsc')], { cwd })).toMatchObject({ status: 0, stdout: '' });
  });
});

describe.each(PACKAGES)('the tarball of %s', (name) => {
  test('holds the build, the licence and the README, and no more', async () => {
    const paths = (await outputOf('tar', ['-tzf', tarballOf(name)])).trim().split('\n');
    const top = new Set(paths.map((path) => path.split('/')[1]));
    const commands = name === 'core' ? ['bin'] : [];
    expect([...top].sort()).toEqual(['LICENSE', 'README.md', ...commands, 'dist', 'package.json']);
  });

  test('passes publint', () => outputOf(installedCommand('publint'), ['run', '--strict', tarballOf(name)]));

  test('passes arethetypeswrong', () => outputOf(installedCommand('attw'), ['--profile=esm-only', tarballOf(name)]));
});
