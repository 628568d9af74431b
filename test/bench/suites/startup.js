import { execFileSync } from 'node:child_process';
import { BUDGETS, sizeOf } from '../../install/sizes.js';

const STARTS = 21;

/** For each budget, the peers that do the same job. */
const PEERS = [
  [{ from: 'parse5', names: 'parse, serialize' }],
  [{ from: 'sanitize-html', names: 'default' }],
  [{ from: 'xmlbuilder2', names: 'create' }],
];

const kilobytes = (use) => () => async () => (await sizeOf(use)) / 1000;

function startTime(specifier) {
  const script = `
    const start = performance.now();
    const { parse } = await import('${specifier}');
    parse('<!doctype html><title>Ash</title><p class="tree">Ash &amp; <a href="/oak">oak</a>');
    console.log(performance.now() - start);`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const start = () => Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], options));
  return Array.from({ length: STARTS }, start).sort((a, b) => a - b)[STARTS >> 1];
}

export default [
  ...BUDGETS.map((budget, index) => ({
    title: `Bundle of ${budget.names}, minified and gzipped`,
    unit: 'kB',
    contenders: {
      Coppice: kilobytes(budget),
      ...Object.fromEntries(PEERS[index].map((peer) => [peer.from, kilobytes(peer)])),
    },
  })),
  {
    title: `Import and a first small parse, in ${STARTS} new processes`,
    unit: 'ms (median)',
    contenders: { Coppice: () => () => startTime('@coppice/core'), parse5: () => () => startTime('parse5') },
  },
];
