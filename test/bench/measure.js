// Measures one contender of one benchmark in this process, and prints the figure.
const [suite, title, contender] = process.argv.slice(2);
const { default: benchmarks } = await import(`./suites/${suite}.js`);
const { contenders, unit = 'ms' } = benchmarks.find((benchmark) => benchmark.title === title);
const run = await contenders[contender]();

const MIN_RUNS = 7;
const MAX_RUNS = 40;
const ENOUGH_MS = 1500;
const TOO_LONG_MS = 8000;

async function bestTime() {
  let best = Infinity;
  let total = 0;
  for (let runs = 0; runs < MAX_RUNS && total < (runs < MIN_RUNS ? TOO_LONG_MS : ENOUGH_MS); runs++) {
    const start = performance.now();
    await run();
    const elapsed = performance.now() - start;
    best = Math.min(best, elapsed);
    total += elapsed;
  }
  return best;
}

console.log(unit === 'ms' ? await bestTime() : await run());
