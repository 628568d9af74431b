import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseFragment, toTestFormat } from '@coppice/core';
import { clean } from '@coppice/core/bleach';
import { describe, expect, test } from 'vitest';
import { hasData, readPages } from '../support/data.js';
import { skipsWithout } from '../support/skips.js';

// Debian installs its packages for this interpreter, which need not be the first on the PATH.
const PYTHON = '/usr/bin/python3';
const hasBleach = spawnSync(PYTHON, ['-c', 'import bleach']).status === 0;
const isSkipped = skipsWithout(hasBleach, 'the comparison with Bleach', 'Install the package python3-bleach.');

function cleanWithPython(texts, options) {
  const input = JSON.stringify({ texts, options });
  return JSON.parse(
    execFileSync(PYTHON, [join(import.meta.dirname, 'reference.py')], { input, maxBuffer: 2 ** 28, encoding: 'utf8' }),
  );
}

function treeOf(html) {
  return toTestFormat(parseFragment(html, { context: 'div' }));
}

describe.skipIf(isSkipped || !hasData)('on the paragraphs of real pages, as their source has them', () => {
  test.each([
    ['the defaults', {}],
    ['strip', { strip: true }],
    [
      'more tags and attributes',
      {
        tags: ['a', 'b', 'br', 'div', 'em', 'i', 'img', 'p', 'span', 'strong'],
        attributes: { '*': ['class', 'title'], a: ['href'], img: ['alt', 'src'] },
      },
    ],
  ])('at least 98 in 100 give the same tree as Bleach with %s', (_, options) => {
    const paragraphs = [...new Set(readPages().flatMap(({ html }) => html.match(/<p[\s>].*?<\/p>/gis) ?? []))];
    const expected = cleanWithPython(paragraphs, options);
    const same = paragraphs.filter((html, index) => treeOf(clean(html, options)) === treeOf(expected[index]));
    expect(paragraphs.length).toBeGreaterThan(1500);
    expect(same.length / paragraphs.length).toBeGreaterThanOrEqual(0.98);
  });
});
