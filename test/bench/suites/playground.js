// The playground's production build in Chromium, with every pane in view and a selector that matches all links.
import { serveSite } from '../../playground/site.js';
import { launchChromium } from '../../support/chromium.js';
import { readPages } from '../../support/data.js';

const TYPED = ' <b class="new">typed</b> text';

/** Real pages, one after another, cut to a length. */
function pageOf(length) {
  return readPages()
    .map(({ html }) => html)
    .join('\n')
    .slice(0, length);
}

const small = () => pageOf(100_000);
const large = () => pageOf(2_000_000);
const minified = () => large().replace(/[\r\n]/g, ' ');

function settle(page) {
  return page.locator('.panes[aria-busy=false]').waitFor();
}

/** Opens a page as a file, puts the cursor in its body, and measures. */
function withPage(makeText, output, measure) {
  return () => async () => {
    const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
    try {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.goto(site.url);
      await page.getByRole('radio', { name: output, exact: true }).last().check();
      await page.getByLabel('CSS selector').fill('a[href]');
      const buffer = Buffer.from(`\uFEFF${makeText()}`);
      await page.locator('[type=file]').setInputFiles({ name: 'page.html', mimeType: 'text/html', buffer });
      await page.getByTitle('page.html').waitFor();
      await settle(page);
      await page.getByRole('listbox', { name: 'Matches' }).press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForTimeout(500);
      return await measure(page);
    } finally {
      await Promise.all([browser.close(), site.close()]);
    }
  };
}

/** The longest time for which a timer could not run, while typing in bursts and until all results are shown. */
async function longestBlock(page) {
  await page.evaluate(() => {
    let last = performance.now();
    window.longest = 0;
    setInterval(() => {
      window.longest = Math.max(window.longest, performance.now() - last);
      last = performance.now();
    });
  });
  for (const burst of TYPED.match(/.{10}/g)) {
    await page.keyboard.type(burst, { delay: 100 });
    await settle(page);
    await page.waitForTimeout(500);
  }
  return page.evaluate(() => window.longest);
}

/** For each key, the time from its press to the end of the frame that shows the last pane's result. */
async function followTimes(page, rounds) {
  await page.locator('.panes').evaluate((panes) => {
    let pressed;
    window.times = [];
    addEventListener('keydown', ({ timeStamp }) => {
      pressed = timeStamp;
    });
    new MutationObserver(() => {
      if (panes.ariaBusy === 'true') return;
      requestAnimationFrame(() => setTimeout(() => window.times.push(performance.now() - pressed)));
    }).observe(panes, { attributeFilter: ['aria-busy'] });
  });
  for (const [index, key] of [...TYPED.repeat(rounds)].entries()) {
    await page.keyboard.type(key);
    await page.waitForFunction((count) => window.times.length > count, index, { polling: 200 });
  }
  return page.evaluate(() => window.times);
}

/** A percentile of the last round of typing. The first round runs while the engine is still compiling the code. */
const percentile = (share, rounds) => async (page) => {
  const times = (await followTimes(page, rounds)).slice(-TYPED.length).sort((a, b) => a - b);
  return times[Math.floor(share * (times.length - 1))];
};

export default [
  {
    title: 'Playground, 2 MB page: longest block of the page while typing',
    unit: 'ms blocked',
    contenders: {
      'HTML output': withPage(large, 'HTML', longestBlock),
      'all on one line': withPage(minified, 'HTML', longestBlock),
      'preview output': withPage(large, 'Preview', longestBlock),
    },
  },
  {
    title: 'Playground, 100 kB page: from a key press until all panes have followed',
    unit: 'ms to follow',
    contenders: {
      'median of the first 30 keys': withPage(small, 'HTML', percentile(0.5, 1)),
      'median of the next 30': withPage(small, 'HTML', percentile(0.5, 2)),
      '90th percentile of the next 30': withPage(small, 'HTML', percentile(0.9, 2)),
    },
  },
];
