// Builds both libraries into their dist folders. It is the root's `prepare` script, so every install runs it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'vite';
import { binary } from './commands.js';
import { entries, repository } from './entries.js';

const core = join(repository, 'packages/core');
const builder = join(repository, 'packages/xml-builder');

/** The source files of a package's import paths, by the names that they have in dist. */
function entriesOf(name) {
  const own = entries.filter(({ specifier }) => specifier.split('/')[1] === name);
  return Object.fromEntries(own.map(({ specifier, file }) => [specifier.split('/')[2] ?? 'index', file]));
}

// Node starts sooner on one file than on many, and on ASCII without comments. The doc comments are in the types.
const READABLE = {
  codeSplitting: { groups: [{ name: 'core', test: /core[\\/]src[\\/]index\.ts$/ }] },
  chunkFileNames: 'chunks/[name].js',
  comments: { jsdoc: false, annotation: true },
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
};
const SINGLE_FILE = { comments: false, minify: true };

function bundle(root, entry, output) {
  return build({
    root,
    configFile: false,
    logLevel: 'warn',
    // Without Vite's file-by-file transform, the bundler sees the const enums and inlines them.
    oxc: false,
    build: {
      emptyOutDir: output === READABLE,
      minify: output === SINGLE_FILE,
      target: 'es2022',
      lib: { entry, formats: ['es'] },
      // Engines fold a top-level `const` into the code that uses it, but not a `var`.
      rolldownOptions: { external: [/^node:/, /^@coppice\//], output: { ...output, topLevelVar: false } },
    },
  });
}

await bundle(core, { ...entriesOf('core'), node: 'src/node.ts', cli: 'src/cli/main.ts' }, READABLE);
await bundle(core, { 'coppice.min': 'src/index.ts' }, SINGLE_FILE);
await bundle(builder, entriesOf('xml-builder'), READABLE);

// Checking the types is the linter's job: a type error should not keep the tests or the playground from starting.
for (const root of [core, builder]) {
  execFileSync(process.execPath, [binary('tsc'), '--project', root, '--noCheck'], { stdio: ['ignore', 2, 2] });
}
