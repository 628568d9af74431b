import {
  descendants,
  HTML_NAMESPACE,
  MATHML_NAMESPACE,
  parse,
  parseFragment,
  parseSafe,
  presets,
  SVG_NAMESPACE,
  sanitize,
  sanitizeTree,
  sanitizeWithReport,
  toHtml,
  toTestFormat,
} from '@coppice/core';
import * as parse5 from 'parse5';
import { describe, expect, test } from 'vitest';
import { hasData, readPages } from '../support/data.js';
import { createRandom } from '../support/random.js';
import { hostileCases, randomPolicy, randomTree, soup } from './generate.ts';

const POLICIES = Number(process.env.COPPICE_POLICIES ?? 80);
const TIME_LIMIT = 60_000 + POLICIES * 100;
const INPUTS_PER_POLICY = 25;
const SPACES = { [HTML_NAMESPACE]: 'html', [SVG_NAMESPACE]: 'svg', [MATHML_NAMESPACE]: 'math' };

function* elementsOf(root) {
  for (const node of descendants(root)) {
    if (node.kind !== 'element') continue;
    yield node;
    if (node.content) yield* elementsOf(node.content);
  }
}

/** What a tree holds that can run script, or that the policy's tags leave out. Judged without the sanitizer. */
function trespasses(root, { tags, document }) {
  const listed = [
    ...tags.map((tag) => tag.toLowerCase()),
    'tbody',
    'colgroup',
    ...(document ? ['html', 'head', 'body'] : []),
  ];
  return [...elementsOf(root)].flatMap(({ name, namespace, attributes }) => {
    const spellings = ['*', name.toLowerCase(), `${SPACES[namespace]}|${name.toLowerCase()}`];
    const isAllowed =
      spellings.some((tag) => listed.includes(tag)) && !/^(script|style|iframe|object|link|noscript)$/.test(name);
    const runs = ({ name, value }) =>
      /^on|^shadowroot/.test(name) ||
      (/href|src/.test(name) && URL.canParse(value) && /^(javascript:|data:text)/.test(new URL(value).href));
    return [...(isAllowed ? [] : [name]), ...attributes.filter(runs).map((attribute) => attribute.name)];
  });
}

/** The names and depths of the elements that parse5 reads. It has the rules for `select` of older browsers. */
function shapeInParse5(html, isDocument) {
  const shape = (node) =>
    (node.content ?? node).childNodes
      .filter((child) => child.tagName)
      .map((child) => `${child.tagName}(${shape(child)})`);
  const context = parse5.parseFragment('<div>').childNodes[0];
  return String(shape(isDocument ? parse5.parse(html) : parse5.parseFragment(context, html, {})));
}

const shapeOf = (node) => String((node.content ?? node).children.map((child) => `${child.name}(${shapeOf(child)})`));

function expectGuarantee(written, policy, input) {
  const html = toHtml(written);
  const story = `${JSON.stringify(input)}\ngave ${JSON.stringify(html)}\nunder ${JSON.stringify(policy)}`;
  const tree = toTestFormat(written);
  for (const scripting of [true, false]) {
    const read = policy.document ? parse(html, { scripting }) : parseFragment(html, { scripting, context: 'div' });
    expect(toTestFormat(read), story).toBe(tree);
  }
  expect(shapeInParse5(html, policy.document), story).toBe(shapeOf(written));
  expect(trespasses(written, policy), story).toEqual([]);
  expect(sanitizeWithReport(html, policy), story).toEqual({ html, clean: true, findings: [] });
}

function expectGuaranteeFor(input, policy) {
  const written = parseSafe(input, { policy, fragment: !policy.document });
  expect(sanitize(input, policy)).toBe(toHtml(written));
  expectGuarantee(written, policy, input);
}

function forRandomPolicies(firstSeed, check) {
  for (let seed = firstSeed; seed < firstSeed + POLICIES; seed++) {
    const random = createRandom(seed);
    const policy = randomPolicy(random);
    for (let count = 0; count < INPUTS_PER_POLICY; count++) check(random, policy);
  }
}

describe('the output reads back, keeps to the policy, and is left alone the second time', {
  timeout: TIME_LIMIT,
}, () => {
  test('for tag soup under random policies', () => {
    forRandomPolicies(0, (random, policy) => expectGuaranteeFor(soup(random), policy));
  });

  test('for built trees under random policies', () => {
    forRandomPolicies(1e6, (random, policy) => {
      const tree = randomTree(random);
      const input = toTestFormat(tree);
      const inElement = { ...policy, document: false };
      expectGuarantee(sanitizeTree(tree, inElement), inElement, input);
    });
  });

  test('for deep soup', () => {
    const random = createRandom(2);
    for (let count = 0; count < POLICIES / 5; count++) {
      expectGuaranteeFor('<div>'.repeat(235 + random.below(15)) + soup(random, 60), {
        ...randomPolicy(random),
        tags: ['*'],
      });
    }
  });

  test.each(Object.entries(presets))('for hostile markup under the %s preset', (_, policy) => {
    for (const input of hostileCases(POLICIES * 2, 3)) expectGuaranteeFor(input, policy);
  });

  test.skipIf(!hasData)('for real pages', () => {
    const policies = Object.values(presets);
    for (const [index, { html }] of readPages().entries()) expectGuaranteeFor(html, policies[index % policies.length]);
  });
});

test('unwrapping and repairing keep all text, in order', { timeout: TIME_LIMIT }, () => {
  const textOf = (root) => [...descendants(root)].map((node) => (node.kind === 'text' ? node.data : '')).join('');
  forRandomPolicies(2e6, (random, { tags }) => {
    const input = soup(random).replace(/<(\/?)(script|style|template|iframe|noembed|noscript|title)\b/g, '<$1span');
    expect(textOf(parseSafe(input, { policy: { tags }, fragment: true })), input).toBe(
      textOf(parseFragment(input, { context: 'div' })),
    );
  });
});
