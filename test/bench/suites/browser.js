import { bundle } from '../../support/bundle.js';
import { launchChromium } from '../../support/chromium.js';
import { readPages } from '../../support/data.js';

const RUNS = 20;

/** Times `work`, the source of a function of one page, in a Chromium of its own that can make no request. */
function inChromium(imports, work) {
  return () => async () => {
    const script = await bundle(`${imports}; globalThis.work = ${work};`);
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.route('**', (route) => route.abort());
      await page.addScriptTag({ content: script, type: 'module' });
      await page.waitForFunction('typeof work === "function"');
      const time = async ([pages, runs]) => {
        let best = Infinity;
        for (let run = 0; run < runs; run++) {
          const start = performance.now();
          for (const html of pages) globalThis.work(html);
          best = Math.min(best, performance.now() - start);
          await new Promise((resolve) => setTimeout(resolve));
        }
        return best;
      };
      return await page.evaluate(time, [readPages().map(({ html }) => html), RUNS]);
    } finally {
      await browser.close();
    }
  };
}

const PURIFIER = `
  import DOMPurify from 'dompurify';
  import { defaultPolicy } from '@coppice/core';
  const { tags, attributes } = defaultPolicy;
  DOMPurify.setConfig({ ALLOWED_TAGS: [...tags], ALLOWED_ATTR: Object.values(attributes).flat(), ALLOW_DATA_ATTR: false })`;

export default [
  {
    title: 'In Chromium: parse the pages',
    unit: 'ms (best)',
    contenders: {
      Coppice: inChromium("import { parse } from '@coppice/core'", '(html) => parse(html, { scripting: false })'),
      DOMParser: inChromium('', "(html) => new DOMParser().parseFromString(html, 'text/html')"),
      parse5: inChromium("import { parse } from 'parse5'", '(html) => parse(html, { scriptingEnabled: false })'),
    },
  },
  {
    title: 'In Chromium: sanitize the pages',
    unit: 'ms (best)',
    contenders: {
      Coppice: inChromium("import { sanitize } from '@coppice/core'", "(html) => sanitize(html).includes('<')"),
      DOMPurify: inChromium(PURIFIER, "(html) => DOMPurify.sanitize(html).includes('<')"),
    },
  },
];
