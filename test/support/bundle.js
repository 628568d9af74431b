import { join } from 'node:path';
import { build } from 'vite';

const ENTRY = join(import.meta.dirname, 'entry-of-bundle.js');

/** Bundles a module for browsers and the edge, as a user's bundler would: `@coppice/*` are the built packages. */
export async function bundle(source, { minify = false } = {}) {
  const entry = {
    name: 'entry',
    enforce: 'pre',
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? source : null),
  };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      minify,
      target: 'es2022',
      lib: { entry: ENTRY, formats: ['es'] },
      rolldownOptions: { output: { minify, comments: !minify, codeSplitting: false } },
    },
  });
  return output[0].code;
}
