import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '@coppice/core/check';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { RULE_CODES } from '../../packages/core/src/check/codes.ts';
import { ARIA_ATTRIBUTES, ROLES } from '../../packages/core/src/check/facts/aria.ts';
import { ELEMENT_ATTRIBUTES, GLOBAL_ATTRIBUTES } from '../../packages/core/src/check/facts/attributes.ts';
import { ELEMENT_CATEGORIES } from '../../packages/core/src/check/facts/elements.ts';
import { PARSE_ERROR_MESSAGES } from '../../packages/core/src/standard/parse-errors.ts';
import { createRandom } from '../support/random.js';
import { VALID_PAGE } from './valid-page.js';

const source = join(import.meta.dirname, '../../packages/core/src');
const read = (path) => readFileSync(path, 'utf8');

test('the docs list every code', () => {
  const [, section] = read(join(import.meta.dirname, '../../docs/checker.md')).split(
    /## (?:Codes|What is not checked)/,
  );
  expect(section.match(/(?<=^\| `)[\w-]+/gm).sort()).toEqual([...RULE_CODES].sort());
});

test('a valid page of today has no message', () => {
  expect(check(new TextEncoder().encode(VALID_PAGE))).toEqual([]);
});

test('random pages give whole sentences with known codes, in order', () => {
  const random = createRandom(3);
  const elements = [...ELEMENT_CATEGORIES.keys(), 'svg', 'math', 'x-y', 'font', 'constructor'];
  const declared = [
    GLOBAL_ATTRIBUTES,
    ...Object.values(ELEMENT_ATTRIBUTES),
    ARIA_ATTRIBUTES.replace(/\S+/g, 'aria-$&'),
  ];
  const attributes = declared.join(' ').match(/(?<!\S)[\w-]+/g);
  const values = ['', 'a', '0', '2', '#a', 'a 1w,', '(a:', '\ud800', '%', 'true', 'importmap', '__proto__'];
  const attribute = () =>
    random.chance(0.1) ? `role=${random.pick([...ROLES])}` : `${random.pick(attributes)}="${random.pick(values)}"`;
  const piece = () =>
    random.pick([`<${random.pick(elements)} ${attribute()} ${attribute()}>`, `</${random.pick(elements)}>`, 'a']);
  for (let round = 0; round < 500; round++) {
    const html = Array.from({ length: 60 }, piece).join('');
    const messages = check(html);
    const isOdd = ({ code, message, offset, endOffset }, index) =>
      !(RULE_CODES.has(code) || code in PARSE_ERROR_MESSAGES) ||
      /undefined[.,]? (?!is)|NaN|\[object|[^.]$/.test(message) ||
      offset < messages[index - 1]?.offset ||
      endOffset > html.length;
    expect(messages.filter(isOdd), html).toEqual([]);
  }
});

test('a bundle of the main entry holds nothing of the checker', async () => {
  const lib = { entry: join(source, 'index.ts'), formats: ['es'] };
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, lib },
  });
  const modules = output.flatMap((chunk) => chunk.moduleIds);
  expect(modules).toContain(join(source, 'parser/parse.ts'));
  expect(modules.filter((id) => id.startsWith(join(source, 'check/')))).toEqual([]);
});
