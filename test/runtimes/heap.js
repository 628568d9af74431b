// Usage: node --expose-gc heap.js <scenario>. Prints by how many bytes the heap grew.
import { parse, querySelector, sanitize, toMarkdown } from '@coppice/core';

const kept = [];

function heap() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Every name, selector and policy is new, so that whatever remembers them must grow. */
function callWithNewNames(index) {
  const html = `<wood-${index} data-${index}=a class=c${index}><p><a href="/${index}">&eacute;${index}</a>`;
  const link = querySelector(parse(html), `wood-${index}.c${index}[data-${index}] a`);
  const policy = index % 100 === 0 ? { tags: ['p', `wood-${index}`] } : undefined;
  return toMarkdown(link) + sanitize(html, policy);
}

function titleOfLargePage(index) {
  const names = `<a-long-custom-name-${index} data-a-long-name-${index}>`;
  const document = parse(`<title>The title of page number ${index}</title>${names}${'x'.repeat(1_000_000)}`);
  return querySelector(document, 'title').textContent;
}

const SCENARIOS = {
  calls: { warmUp: 10_000, count: 100_000, work: callWithNewNames },
  'calls that leak': { warmUp: 10_000, count: 20_000, work: (index) => kept.push(callWithNewNames(index)) },
  titles: { warmUp: 2, count: 50, work: (index) => kept.push(titleOfLargePage(index)) },
  'copied titles': { warmUp: 2, count: 50, work: (index) => kept.push(structuredClone(titleOfLargePage(index))) },
};

const { warmUp, count, work } = SCENARIOS[process.argv[2]];
for (let index = 0; index < warmUp; index++) work(index);
const before = heap();
for (let index = 0; index < count; index++) work(warmUp + index);
console.log(heap() - before);
