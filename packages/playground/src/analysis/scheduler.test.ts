import { describe, expect, it } from 'vitest';
import { Session } from '../state/session.ts';
import { applySplice } from '../state/splice.ts';
import { BLANK_WORK } from '../state/work.ts';
import { keepAnalyzed } from './scheduler.ts';

function start(padding = '') {
  const session = new Session({ ...BLANK_WORK, source: `a${padding}` });
  const log = [];
  const shown = new Set();
  let source = '';
  const runner = {
    async update(_changes, splice) {
      if (splice) source = applySplice(source, splice);
    },
    async run(job) {
      log.push(`${job} ${source.trim()}`);
      return { value: source.trim() };
    },
  };
  const { signal } = new AbortController();
  session.subscribe(() => shown.add(session.results.outline?.value), signal);
  keepAnalyzed(session, runner, signal);
  return { session, log, shown, settled: () => expect.poll(() => session.busy).toBe(false) };
}

describe('keepAnalyzed', () => {
  it('drops stale results, and skips the work that was overtaken', async () => {
    const padding = ' '.repeat(300_000);
    const { session, log, shown, settled } = start(padding);
    session.edit({ source: `ab${padding}` });
    session.edit({ source: `abc${padding}` });
    await settled();
    expect([...shown].filter(Boolean)).toEqual(['abc']);
    expect(log.filter((line) => /outline|cleaned/.test(line))).toEqual(['outline a', 'outline abc', 'cleaned abc']);
  });

  it('runs only the jobs that a change affects', async () => {
    const { session, log, settled } = start();
    await settled();
    log.length = 0;
    session.edit({ selector: 'p', whitespace: true });
    await settled();
    expect(log).toEqual(['matches a']);
  });
});
