import { createParser, parse, toTestFormat } from '@coppice/core';
import { createDomSink } from '@coppice/core/dom';
import { expect, inject, test } from 'vitest';
import { commands } from 'vitest/browser';
import { dumpDom } from '../support/dom-dump.js';
import { generateSoup } from '../support/soup.js';
import { readTreeCases } from '../support/tree-suite.js';

function parseInto(target, html, options = {}) {
  const parser = createParser({ ...options, sink: createDomSink(target) });
  parser.write(html);
  return parser.end();
}

const inert = document.implementation.createHTMLDocument();

test.skipIf(!inject('hasData'))('the tree suite passes through the DOM sink', async () => {
  const files = await commands.readDataFolder('html5lib-tests/tree-construction', '.dat');
  const cases = files.flatMap(({ text }) => readTreeCases(text));
  expect(cases).toHaveLength(1792);
  for (const { input, tree, context, scriptingFlags } of cases) {
    for (const scripting of scriptingFlags) {
      const root = parseInto(inert, input, { context, scripting, processingInstructions: false });
      expect.soft(dumpDom(root), input).toBe(tree);
    }
  }
});

test("tag soup gives the DOM that matches Coppice's own tree", () => {
  for (let seed = 0; seed < 1000; seed++) {
    const html = generateSoup(seed);
    expect(dumpDom(parseInto(inert, html)), html).toBe(toTestFormat(parse(html)));
  }
});

test('controls named after DOM properties do not disturb it', () => {
  const html = '<form><input name=lastChild><input name=insertBefore><input name=parentNode>a<img name=createElement>b';
  const root = parseInto(inert, html);
  expect(root.querySelector('form').textContent).toBe('ab');
  expect(root.querySelectorAll('form > *')).toHaveLength(4);
});

test('scripts do not run in a live document', () => {
  const html = '<script>window.hasRun = true</script><svg><script>window.hasRun = true</script></svg>';
  const fragment = parseInto(document, html, { context: 'div' });
  expect(fragment.ownerDocument).toBe(document);
  document.body.append(fragment);
  expect(document.body.querySelector('svg script').textContent).toBe('window.hasRun = true');
  expect(window.hasRun).toBeUndefined();
});

test('anything but a document is refused', () => {
  expect(() => createDomSink(document.body)).toThrow('expected a DOM document');
});
