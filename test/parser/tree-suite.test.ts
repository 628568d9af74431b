import { createParser, parse, parseFragment, toTestFormat } from '@coppice/core';
import { describe, expect, test } from 'vitest';
import { hasData, listData, readData } from '../support/data.js';
import { readTreeCases } from '../support/tree-suite.js';

const files = listData('html5lib-tests/tree-construction', '.dat').map((path) => ({
  path,
  cases: readTreeCases(readData(path)),
}));

describe.skipIf(!hasData)('html5lib tree construction', () => {
  test('has all its cases', () => {
    expect(files.flatMap(({ cases }) => cases)).toHaveLength(1792);
  });

  test.each(files)('$path', ({ cases }) => {
    for (const { input, tree, context, scriptingFlags } of cases) {
      for (const scripting of scriptingFlags) {
        const options = { scripting, processingInstructions: false };
        const root = context ? parseFragment(input, { ...options, context }) : parse(input, options);
        expect.soft(toTestFormat(root), input).toBe(tree);

        const parser = createParser({ ...options, context, collectErrors: true, locations: true });
        for (const unit of input.split('')) parser.write(unit);
        expect.soft(toTestFormat(parser.end()), `in chunks: ${input}`).toBe(tree);
      }
    }
  });
});
