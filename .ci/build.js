// Builds the packages named as arguments, or both libraries, into their dist folders.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { entries, repository } from './entries.js';

const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

/** Entries that are not import paths of their own. */
const FURTHER_ENTRIES = { core: { node: 'src/node.ts', cli: 'src/cli/main.ts' } };

function entriesOf(name) {
  const subpaths = entries
    .filter(({ specifier }) => specifier.split('/')[1] === name)
    .map(({ specifier, file }) => [specifier.split('/')[2] ?? 'index', file]);
  return { ...Object.fromEntries(subpaths), ...FURTHER_ENTRIES[name] };
}

// The source is bundled, because Node loads a few files several times faster than a hundred.
function bundle(root, entry, minify) {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    // Without Vite's file-by-file transform, the bundler sees the const enums and inlines them.
    oxc: false,
    build: {
      emptyOutDir: false,
      target: 'es2022',
      minify,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { external: [/^node:/, /^@coppice\//], output: { minify, chunkFileNames: 'chunks/[name].js' } },
    },
  });
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : ['core', 'xml-builder']) {
  const root = join(repository, 'packages', name);
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  await bundle(root, entriesOf(name), false);
  if (name === 'core') await bundle(root, { 'coppice.min': 'src/index.ts' }, true);
  execFileSync(process.execPath, [tsc, '--project', root], { stdio: ['ignore', 2, 2] });
  console.error(`Built @coppice/${name}.`);
}
