// Usage: node test/check/write-subtags.js
// Writes the checker's table of language subtags from the IANA registry, as language-subtag-registry packages it.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const records = require('language-subtag-registry/data/json/registry.json');
const { 'File-Date': date } = require('language-subtag-registry/data/json/meta.json');

/** The subtags of a record, which may be a range such as `qaa..qtz`. */
function subtagsOf(record) {
  const [first, last = first] = (record.Subtag ?? record.Tag).toLowerCase().split('..');
  if (first === last) return [first];
  const subtags = [];
  for (let code = Number.parseInt(first, 36); code <= Number.parseInt(last, 36); code++)
    subtags.push(code.toString(36));
  return subtags.filter((subtag) => !/\d/.test(subtag));
}

const ofType = (type) => records.filter((record) => record.Type === type);
const listed = (type) => ofType(type).flatMap(subtagsOf);
const wrapped = (words) =>
  `\`${words
    .join(' ')
    .replace(/(.{1,112})(?: |$)/g, '$1\n  ')
    .trimEnd()}\``;
const set = (words) => `ReadonlySet<string> = /* @__PURE__ */ wordSet(\n  ${wrapped(words)},\n);`;

const bits = Array(26 * 26).fill(0);
for (const language of listed('language')) {
  const [first, second, third = 26] = Array.from(language, (letter) => letter.charCodeAt(0) - 0x61);
  bits[first * 26 + second] |= 1 << third;
}

const extended = {};
for (const { Subtag, Prefix } of ofType('extlang')) extended[Prefix[0]] = [...(extended[Prefix[0]] ?? []), Subtag];

writeFileSync(
  new URL('../../packages/core/src/check/facts/subtags.ts', import.meta.url),
  `// Written by test/check/write-subtags.js from the IANA Language Subtag Registry of ${date}.
import { splitOnAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import { invertedTable } from './table.ts';

/** For "aa" to "zz", a number in base 36: bits 0 to 25 are the third letters that make a language, 26 is none. */
export const LANGUAGE_BITS: readonly string[] = /* @__PURE__ */ splitOnAsciiWhitespace(
  ${wrapped(bits.map((mask) => mask.toString(36)))},
);

/** The language that each extended language subtag follows. */
export const EXTENDED_LANGUAGES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
${Object.entries(extended)
  .map(([prefix, subtags]) => `  ${prefix}: ${wrapped(subtags)},`)
  .join('\n')}
});

/** The script subtags. */
export const SCRIPTS: ${set(listed('script'))}

/** The region subtags. */
export const REGIONS: ${set(listed('region'))}

/** The variant subtags. */
export const VARIANTS: ${set(listed('variant'))}

/** Whole tags from before today's grammar. */
export const GRANDFATHERED_TAGS: ${set(listed('grandfathered'))}
`,
);
