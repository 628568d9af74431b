import { gzipSync } from 'node:zlib';
import { bundle } from '../support/bundle.js';

/**
 * What a page pays for each use, at most: bytes, minified and gzipped. The first two are ceilings just above today's
 * sizes. Their goals are 30,000 and 42,000, and docs/benchmarks.md says what stands in the way.
 */
export const BUDGETS = [
  { bytes: 38_000, from: '@coppice/core', names: 'parse, toHtml' },
  { bytes: 57_700, from: '@coppice/core', names: 'parse, toHtml, querySelector, querySelectorAll, sanitize' },
  { bytes: 6_000, from: '@coppice/xml-builder', names: 'svg, toXml' },
];

/** The bytes, minified and gzipped, of a browser's bundle that holds `names` of the package `from`. */
export async function sizeOf({ from, names }) {
  return gzipSync(await bundle(`export { ${names} } from '${from}';`, { minify: true }), { level: 9 }).length;
}
