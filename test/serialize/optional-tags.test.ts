import { parse, serializeEvents, toHtml, toTestFormat, walk } from '@coppice/core';
import { omitOptionalTags } from '@coppice/core/filters';
import { expect, test } from 'vitest';
import { createRandom } from '../support/random.js';

const DOCUMENTS = Number(process.env.COPPICE_FUZZ_RUNS ?? 5000);
const NAMES = `html head body p p li dd dt ul dl div span a form button ruby rt rp select optgroup option datalist table
table caption colgroup col thead tbody tfoot tr td th template meta noscript hr h1 dialog svg desc`.split(/\s/);

function randomSoup(random) {
  const token = () =>
    random.chance(0.1)
      ? random.pick(['a', ' ', '<!---->', '<script></script>'])
      : `<${random.chance(0.3) ? '/' : ''}${random.pick(NAMES)}>`;
  return random.pick(['', '<!DOCTYPE html>']) + Array.from({ length: random.below(25) }, token).join('');
}

test('leaving out optional tags changes no generated tree that HTML can express', () => {
  const random = createRandom(1);
  const dump = (html) => toTestFormat(parse(html, { scripting: false }));
  let shortened = 0;
  for (let run = 0; run < DOCUMENTS; run++) {
    const document = parse(randomSoup(random), { scripting: false });
    const [full, expected] = [toHtml(document), toTestFormat(document)];
    if (dump(full) !== expected) continue;
    const short = serializeEvents(omitOptionalTags(walk(document)));
    expect(dump(short), full).toBe(expected);
    if (short.length < full.length) shortened++;
  }
  expect(shortened).toBeGreaterThan(DOCUMENTS / 2);
}, 600_000);
