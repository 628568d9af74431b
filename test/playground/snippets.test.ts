import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { Analyzer } from '../../packages/playground/src/analysis/analyzer.ts';
import { EXAMPLES, exampleWork } from '../../packages/playground/src/examples/index.ts';
import { parseSnippet, sanitizeSnippet, selectSnippet } from '../../packages/playground/src/state/snippets.ts';
import { BLANK_WORK } from '../../packages/playground/src/state/work.ts';

const folder = mkdtempSync(join(tmpdir(), 'coppice-snippets-'));
let count = 0;
afterAll(() => rmSync(folder, { recursive: true }));

async function printedBy(code) {
  const file = join(folder, `${count++}.ts`);
  writeFileSync(file, code);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await import(file);
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

const awkward = {
  ...BLANK_WORK,
  source: `<a title="it's \\">\`\${x}\` \\n \\u <noscript><b>b</b></noscript></a><video></video>`,
  selector: `[title="it's \\\\"]`,
};
const works = [
  ...Object.entries(EXAMPLES).map(([name, example]) => [`the example ${name}`, exampleWork(example)]),
  ['text that needs escaping', awkward],
  ['a foreign context', { ...awkward, mode: 'fragment', context: 'svg g', scripting: false, preset: 'svg-math' }],
  ['a whole document as text', { ...awkward, preset: 'document', output: 'text' }],
  ['an edited policy', { ...awkward, customPolicy: true, policy: '{ "extends": "inline", "tags": ["video"] }' }],
];

describe('copy as code', () => {
  it.each(works)('prints what the panes show for %s', async (_, work) => {
    const analyzer = new Analyzer();
    analyzer.update(work);
    expect(analyzer.run('matches').value.rows.length).toBeGreaterThan(0);
    const { output, whole } = analyzer.run('cleaned').value;
    expect(await printedBy(parseSnippet(work))).toBe(analyzer.dumpTree());
    expect(await printedBy(selectSnippet(work, work.selector))).toBe(analyzer.dumpMatches());
    expect(await printedBy(sanitizeSnippet(work, whole))).toBe(output);
  });
});
