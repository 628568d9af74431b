// The scripts of the root's package.json. Each first sets up what it needs.
import { pathToFileURL } from 'node:url';
import { binary, run, runTool } from './commands.js';
import { install, provideChromium } from './setup.js';

const FUZZ_TESTS = ['test/parser/fuzz', 'test/sanitize/guarantee', 'test/sanitize/browsers'];
const FUZZ_SIZES = { COPPICE_FUZZ: 100_000, COPPICE_POLICIES: 5000, COPPICE_PROOF_CASES: 10_000 };

async function noteMissingData(consequence) {
  const { hasData, MISSING_DATA } = await import('../test/support/data.js');
  const { skipsNothing } = await import('../test/support/skips.js');
  if (hasData) return;
  console.error(skipsNothing ? MISSING_DATA : `${consequence} ${MISSING_DATA}`);
  if (skipsNothing) process.exit(1);
}

const TASKS = {
  async start(args) {
    install({ peers: false });
    console.error('Serving the playground…');
    // In this process, so that whatever stops it stops the server.
    process.argv = [process.execPath, binary('vite'), 'packages/playground', ...args];
    await import(pathToFileURL(binary('vite')));
  },

  async test(args) {
    install({ peers: true });
    await provideChromium();
    await noteMissingData('Skipping the public suites.');
    runTool('vitest', ['run', ...args]);
  },

  build() {
    install({ peers: false });
  },

  lint(args) {
    install({ peers: false });
    runTool('biome', ['check', '--error-on-warnings', ...args]);
    console.error('Checking the types…');
    runTool('tsc', []);
  },

  async bench(args) {
    install({ peers: true });
    await provideChromium();
    await noteMissingData('Benchmarks of real pages cannot run.');
    run(process.execPath, ['test/bench/run.js', ...args]);
  },

  async fuzz(args) {
    install({ peers: true });
    await provideChromium();
    const seed = process.env.COPPICE_SEED ?? Math.floor(Math.random() * 1e9);
    console.error(`Fuzzing with COPPICE_SEED=${seed}, which repeats this run…`);
    const env = { ...FUZZ_SIZES, COPPICE_SEED: seed, COPPICE_PROOF_SEED: seed, ...process.env };
    runTool('vitest', ['run', '--project=node', '--testTimeout=0', ...(args.length > 0 ? args : FUZZ_TESTS)], { env });
  },

  api() {
    install({ peers: true });
    runTool('vitest', ['run', '--project=node', 'test/api', '--update']);
  },
};

const [name, ...args] = process.argv.slice(2);
await TASKS[name](args);
