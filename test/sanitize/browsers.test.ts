// `COPPICE_PROOF_CASES=10000 npx vitest run --project node test/sanitize/browsers` runs the full proof.
import {
  emailPolicy,
  extendPolicy,
  parseSafe,
  presets,
  sanitize,
  sanitizeTree,
  svgMathPolicy,
  toHtml,
  toTestFormat,
} from '@coppice/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { launchFirefox, skipsFirefox } from '../support/firefox.js';
import { createRandom } from '../support/random.js';
import { CASES } from './cases.ts';
import { hostileCases, randomPolicy, randomTree, soup } from './generate.ts';
import { openHarness } from './harness.ts';

const CASE_COUNT = Number(process.env.COPPICE_PROOF_CASES ?? 150);
const SEED = Number(process.env.COPPICE_PROOF_SEED ?? 1);
const TIME_LIMIT = 60_000 + CASE_COUNT * 100;

const IMAGES = ['img.src', 'img.srcset'];
const EMAIL = [...IMAGES, 'table.background', 'td.background', 'style'];
const SVG = [...IMAGES, 'image.href', 'paint'];
const from = (places) => (place) => places.includes(place);

const everything = { tags: ['*'], attributes: ['*'], styles: ['*'], comments: 'keep' };
const rich = extendPolicy(emailPolicy, svgMathPolicy);

/** Each policy with the requests that it permits, stated here rather than taken from the sanitizer. */
const SUBJECTS = [
  ['the default preset', presets.default, from(IMAGES)],
  ['the document preset', presets.document, from(IMAGES)],
  ['the inline preset', presets.inline, from([])],
  ['the email preset', presets.email, from(EMAIL)],
  ['the svg-math preset', presets['svg-math'], from(SVG)],
  ['the markdown preset', presets.markdown, from(IMAGES)],
  ['escaping', { disallowed: 'escape' }, from(IMAGES)],
  ['one host', extendPolicy(rich, { urls: { '*': { hosts: ['127.0.0.1'] } } }), (_, host) => host === '127.0.0.1'],
  ['a proxy', extendPolicy(rich, { urls: { '*': { proxy: '/proxy?url=', relative: false } } }), from([])],
  ['everything but URLs', { ...everything, urls: { '*': { handling: 'strip' } } }, from([])],
];

describe.each([
  ['Chromium', launchChromium, false],
  ['Firefox', launchFirefox, skipsFirefox()],
])('in %s', (_, launch, isSkipped) => {
  describe.skipIf(isSkipped)('sanitized markup', { timeout: TIME_LIMIT }, () => {
    let harness: Awaited<ReturnType<typeof openHarness>>;
    beforeAll(async () => {
      harness = await openHarness(await launch());
    }, 60_000);
    afterAll(() => harness?.close());

    test.for(SUBJECTS)('runs nothing, loads nothing forbidden and reads back under %s', async ([, policy, mayLoad]) => {
      const subject = { clean: (html) => sanitize(html, policy), isDocument: policy.document, mayLoad };
      expect((await harness.findFaults(subject, hostileCases(CASE_COUNT, SEED))).slice(0, 3)).toEqual([]);
    });

    test('reads back as it was written under random policies', async () => {
      const random = createRandom(SEED);
      const written = Array.from({ length: Math.ceil(CASE_COUNT / 2) }, () => randomPolicy(random)).flatMap((policy) =>
        Array.from({ length: 20 }, (_, index) => {
          const isBuilt = !policy.document && index % 2 === 0;
          const root = isBuilt
            ? sanitizeTree(randomTree(random), policy)
            : parseSafe(soup(random), { policy, fragment: !policy.document });
          return { html: toHtml(root), tree: toTestFormat(root), isDocument: policy.document };
        }),
      );
      for (let start = 0; start < written.length; start += 1000) {
        const misread = await harness.page.evaluate(
          (batch) =>
            batch.filter(({ html, tree, isDocument }) =>
              globalThis.readBack(html, isDocument).some((read) => read !== tree),
            ),
          written.slice(start, start + 1000),
        );
        expect(misread.slice(0, 3)).toEqual([]);
      }
    });

    test.for([
      ['script elements', 'script ran', ['served']],
      ['event handlers', 'script ran', ['served', 'innerHTML']],
      ['script URLs', 'script ran', ['served', 'innerHTML']],
      ['nested documents', 'script ran', ['served', 'innerHTML']],
      ['raw text', 'script ran', ['served', 'innerHTML']],
      ['comments and instructions', 'script ran', ['served', 'innerHTML']],
      ['namespace changes', 'script ran', ['served', 'innerHTML']],
      ['requests', 'request made', ['served', 'innerHTML']],
      ['styles', 'request made', ['served', 'innerHTML']],
      ['broken nesting', 'tree differs', ['served']],
    ])('a sanitizer that does nothing fails on %s', async ([kind, problem, ways]) => {
      const faults = await harness.findFaults(
        { clean: (html) => html, mayLoad: from(IMAGES) },
        CASES[kind].slice(0, 8),
      );
      const failedWays = faults.filter((fault) => fault.problem === problem).map(({ way }) => way);
      expect(failedWays).toEqual(expect.arrayContaining(ways));
    });
  });
});
