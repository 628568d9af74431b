import { expect, test } from 'vitest';
import { outputOf } from '../support/processes.js';

/** Runs a module on the built package in a process with a small heap, and gives what it prints. */
async function withHeap(megabytes, script) {
  const args = [`--max-old-space-size=${megabytes}`, '--input-type=module', '--eval', script];
  return (await outputOf(process.execPath, args, { cwd: import.meta.dirname })).trim();
}

test('1 GB streams through a heap of 64 MB, though each page leaves elements open', async () => {
  const script = `
    import { stream } from '@coppice/core';
    const paragraphs = ('<p class="lead paragraph">' + 'A few wörds. '.repeat(75) + '</p>').repeat(100);
    const page = new TextEncoder().encode('<div title="never closed, and long"><b title="the same here">' + paragraphs);
    async function* pages() { for (let count = 0; count < 10_000; count++) yield page; }
    let starts = 0;
    for await (const event of stream(pages())) if (event.kind === 'start') starts++;
    console.log(starts, page.length * 10_000 > 1e9);`;
  expect(await withHeap(64, script)).toBe('1020000 true');
});

const fonts = "Array.from({ length: 20_000 }, (_, size) => '<font size=' + size + '>').join('')";

test.each([
  ['limits.maxInputLength', "'a'.repeat(100_000_001)"],
  ['limits.maxDepth', "'<div>'.repeat(2_000_000)"],
  ['limits.maxDepth', "'<b>'.repeat(2_000_000)"],
  ['limits.maxNodesPerCharacter', `'<p>' + ${fonts} + '<p>x'.repeat(1_000_000)`],
  ['limits.maxNodesPerCharacter', `'<p><b title=' + 'a'.repeat(25_000) + '>' + '<p>x'.repeat(25_000)`],
])('%s stops %s within a heap of 256 MB', async (option, input) => {
  const script = `
    import { parse } from '@coppice/core';
    try { parse(${input}); } catch (error) { console.log(error.name, error.option); }`;
  expect(await withHeap(256, script)).toBe(`LimitError ${option}`);
});
