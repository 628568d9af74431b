import { parse } from '@coppice/core';
import { check } from '@coppice/core/check';
import { readPages } from '../../support/data.js';

function compare(title, makeInputs) {
  const timing = (work) => () => {
    const inputs = makeInputs();
    return () => inputs.forEach(work);
  };
  return {
    title,
    contenders: {
      'parse with locations': timing((html) => parse(html, { locations: true })),
      check: timing((html) => check(html)),
    },
  };
}

function growth(title, makePage) {
  const timing = (count) => () => {
    const html = `<!doctype html><html lang=en><title>t</title>${makePage(count)}`;
    return () => check(html);
  };
  return { title, contenders: { '10,000': timing(10_000), '100,000': timing(100_000) } };
}

export default [
  compare('Check the real pages', () => readPages().map(({ html }) => html)),
  growth('Check nested elements', (count) => '<div role=group>'.repeat(count) + '</div>'.repeat(count)),
  growth(
    'Check cells with the largest spans',
    (count) => `<table><tr>${'<td colspan=1000 rowspan=0>'.repeat(count / 2)}${'<tr><td>'.repeat(count / 2)}</table>`,
  ),
];
