// Usage: node test/bench/run.js [suite…] [--title text] [--only contender] [--rounds count]
//
// A suite's default export lists benchmarks: { title, contenders, unit? }. A contender is a function that sets up
// and returns the work to time. With a unit other than ms, the work returns its own figure. The first contender is
// the one that the others are compared with.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

const { values: filters, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    title: { type: 'string', default: '' },
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '1' },
  },
});
const allSuites = readdirSync(join(import.meta.dirname, 'suites')).map((file) => file.replace(/\.js$/, ''));

function measure(suite, title, contender) {
  const args = ['--expose-gc', join(import.meta.dirname, 'measure.js'), suite, title, contender];
  return Number(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }));
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
for (const suite of positionals.length > 0 ? positionals : allSuites) {
  const { default: benchmarks } = await import(`./suites/${suite}.js`);
  for (const { title, contenders, unit = 'ms' } of benchmarks.filter(({ title }) => title.includes(filters.title))) {
    console.log(`\n${title}`);
    const names = Object.keys(contenders).filter((name) => name.includes(filters.only));
    // Rounds take turns, so that a busy moment of the machine does not fall on one contender alone.
    const rounds = Array.from({ length: Number(filters.rounds) }, () =>
      names.map((name) => measure(suite, title, name)),
    );
    const figures = names.map((_, index) => Math.min(...rounds.map((round) => round[index])));
    for (const [index, figure] of figures.entries()) {
      const ratio = index === 0 ? '' : `${(figure / figures[0]).toFixed(1).padStart(8)}×`;
      console.log(`  ${names[index].padEnd(34)}${figure.toFixed(1).padStart(10)} ${unit}${ratio}`);
    }
  }
}
