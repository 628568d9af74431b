import { beforeAll, describe, expect, test } from 'vitest';
import { hasData } from '../support/data.js';
import { judgeCases, summarize } from './measure.js';
import { givesSameReason } from './reasons.js';

describe.skipIf(!hasData)("Nu's test documents", () => {
  let cases = [];
  beforeAll(() => {
    cases = judgeCases();
  });

  test('give the figures of the docs', () => {
    expect(summarize(cases)).toEqual({
      anyError: [1682, 1683],
      sameReason: [1679, 1683],
      sameReasonBesideValues: [377, 381],
      falseErrors: [0, 182],
    });
  });

  test('are missed only where it is known', () => {
    expect(cases.filter(({ valid, hasReason }) => !valid && !hasReason).map(({ name }) => name)).toEqual([
      'html/elements/area/target-without-href-novalid.html',
      'html/elements/script/importmap/scopes-key-not-url-novalid.html',
      'html/elements/unknown/mathml-element-novalid.html',
      'html/parser/stray-start-tag-novalid.html',
    ]);
  });
});

test('the same reason means the same rule, element and attribute', () => {
  const nu = 'Bad value “%” for attribute “href” on element “a”.';
  const error = { code: 'bad-url', element: 'a', attribute: 'href', message: '' };
  const variations = [{}, { code: 'bad-value' }, { element: 'area' }, { attribute: 'ping' }];
  expect(variations.map((change) => givesSameReason(nu, [{ ...error, ...change }]))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(givesSameReason('A message that no row knows.', [error])).toBe(false);
});
