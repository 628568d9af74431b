import { expect, test } from 'vitest';
import { entries } from '../../.ci/entries.js';
import { outputOf } from '../support/processes.js';
import { declarationsUsedBy, exportsOf, typesOf } from './declarations.js';

const byName = ([a], [b]) => (a < b ? -1 : Number(a > b));

function flatten(exports, prefix = '') {
  return [...exports].flatMap(([name, found]) =>
    found.members ? flatten(found.members, `${prefix}${name}.`) : [[prefix + name, found]],
  );
}

async function valuesOf(specifier) {
  const script = `console.log(Object.keys(await import('${specifier}')).join(' '))`;
  const output = await outputOf(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname });
  return output.trim().split(' ');
}

async function describeApi() {
  const lines = ['The public API, without comments. After a change that is meant, update this with `npm run api`.'];
  const shown = new Map();
  for (const { specifier } of entries) {
    lines.push('', `# ${specifier}`, '', `Values: ${(await valuesOf(specifier)).join(', ')}`, '');
    for (const [name, declaration] of flatten(exportsOf(typesOf(specifier))).sort(byName)) {
      if (shown.has(declaration)) {
        lines.push(`${name} is ${shown.get(declaration)}`);
        continue;
      }
      shown.set(declaration, `${name} of ${specifier}`);
      lines.push(...(name === declaration.name ? [] : [`${name} is:`]), ...declaration.texts);
    }
  }
  const reached = new Set(shown.keys());
  for (const declaration of reached) for (const used of declarationsUsedBy(declaration)) reached.add(used);
  const hidden = [...reached].filter((declaration) => !shown.has(declaration));
  const texts = hidden.map(({ name, texts }) => [name, texts.join('\n')]).sort(byName);
  return [...lines, '', '# Not exported, but part of the above', '', ...texts.map(([, text]) => text), ''].join('\n');
}

test('the public API is that of the snapshot, which `npm run api` updates', async () => {
  await expect(await describeApi()).toMatchFileSnapshot('public-api.txt');
});

test.each(entries)('every value of $specifier has a declaration', async ({ specifier }) => {
  const declared = exportsOf(typesOf(specifier));
  expect((await valuesOf(specifier)).filter((name) => !declared.get(name))).toEqual([]);
});
