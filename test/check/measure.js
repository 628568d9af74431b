import { check } from '@coppice/core/check';
import { readData } from '../support/data.js';
import { createRandom } from '../support/random.js';
import { givesSameReason } from './reasons.js';

/** Nu's test documents, each with Coppice's verdict. A seeded fifth was held out while the rules were written. */
export function judgeCases() {
  const random = createRandom(7);
  const lines = readData('validator/cases.jsonl').trim().split('\n');
  return lines.map((line) => {
    const { name, valid, message, html } = JSON.parse(line);
    const errors = check(html).filter(({ severity }) => severity === 'error');
    const hasReason = !valid && givesSameReason(message, errors);
    const isAboutValue = /^Bad value|^Forbidden code point/.test(message);
    return { name, valid, message, errors, hasReason, isAboutValue, isHeldOut: random.chance(0.2) };
  });
}

/** The figures of docs/checker.md, each as a count and a total. */
export function summarize(cases) {
  const share = (some, test) => [some.filter(test).length, some.length];
  const invalid = cases.filter(({ valid }) => !valid);
  return {
    anyError: share(invalid, ({ errors }) => errors.length > 0),
    sameReason: share(invalid, ({ hasReason }) => hasReason),
    sameReasonBesideValues: share(
      invalid.filter(({ isAboutValue }) => !isAboutValue),
      ({ hasReason }) => hasReason,
    ),
    falseErrors: share(
      cases.filter(({ valid }) => valid),
      ({ errors }) => errors.length > 0,
    ),
  };
}
