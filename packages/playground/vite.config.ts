import { build, defineConfig, type Plugin, type Rolldown } from 'vite';
import { sourceAliases as alias } from '../../.ci/entries.js';

/** Makes `import text from './file.ts?script'` the file, bundled. The sandbox can load nothing, even in development. */
function scriptAsText(): Plugin {
  return {
    name: 'script-as-text',
    async load(id) {
      if (!id.endsWith('?script')) return;
      const lib = { entry: id.replace('?script', ''), name: 'script', formats: ['iife' as const] };
      const built = await build({
        configFile: false,
        logLevel: 'warn',
        resolve: { alias },
        build: { write: false, lib },
      });
      const [script] = (built as Rolldown.RolldownOutput[])[0].output;
      for (const file of script.moduleIds.filter((file) => !file.startsWith('\0'))) this.addWatchFile(file);
      return `export default ${JSON.stringify(script.code)};`;
    },
  };
}

export default defineConfig(({ command }) => ({
  base: './',
  // Without Vite's file-by-file transform, the bundler inlines the parser's const enums.
  oxc: command === 'build' ? false : undefined,
  resolve: { alias },
  plugins: [scriptAsText()],
  // The scanner does not look into workers, and finding this later would reload the page.
  optimizeDeps: { include: ['comlink'] },
  build: {
    chunkSizeWarningLimit: 1500,
    modulePreload: false,
    license: { fileName: 'licenses.md' },
    // The site's script is also the whole of the embeddable element, so it has a name that lasts.
    rolldownOptions: { output: { entryFileNames: 'coppice-playground.js' } },
  },
}));
