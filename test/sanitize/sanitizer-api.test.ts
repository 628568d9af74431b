import { PolicyError, sanitize } from '@coppice/core';
import { defaultSanitizerConfig, policyFromSanitizerConfig } from '@coppice/core/sanitizer-api';
import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { hasData, readPages } from '../support/data.js';
import { createRandom } from '../support/random.js';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';

const INPUTS = [
  '<p id=a class=b title=c data-d=e onclick=x style="color: red">a<!--b--><b lang=en title=c>c<i id=f>d</i></b></p>',
  '<a href="javascript:x">a</a><a href="ftp://example.com" title=t>b</a><a href="/c" target=_top>c</a>',
  '<script>a</script><iframe>b</iframe><object>c</object><embed><base href=/><x-y>d<b>e</b></x-y><img alt=f onerror=x>',
  '<svg viewBox="0 0 1 1"><a xlink:href="#a" href="#b"><circle r=1 fill=red /></a><use href="#a"/><script>a</script></svg>',
  '<math><mi title=a>a</mi></math><table><tr><td colspan=2 id=a>b</table><form action=/a><input value=a></form>',
  '<template><b onclick=x>a</b><script>b</script></template>',
];

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.route('**', (route) => route.abort());
}, 60_000);
afterAll(() => browser?.close());

/** What `setHTML` makes of each input, or null if it refuses the configuration. */
function setHtml(config, inputs) {
  return page.evaluate(
    ([sanitizer, inputs]) => {
      const host = document.createElement('div');
      try {
        return inputs.map((html) => {
          host.setHTML(html, { sanitizer });
          return host.innerHTML;
        });
      } catch (error) {
        if (error instanceof TypeError) return null;
        throw error;
      }
    },
    [config, inputs],
  );
}

function adapted(config, inputs) {
  try {
    const policy = policyFromSanitizerConfig(config);
    return inputs.map((html) => sanitize(html, policy));
  } catch (error) {
    if (error instanceof PolicyError) return null;
    throw error;
  }
}

function randomConfig(random) {
  const some = (items, share) => items.filter(() => random.chance(share));
  const sometimes = (share, value) => (random.chance(share) ? value : undefined);
  const attributes = (share) =>
    some(
      [
        'id',
        'title',
        'href',
        'lang',
        'data-d',
        'style',
        'onclick',
        'viewBox',
        'viewbox',
        { name: 'href', namespace: XLINK },
      ],
      share,
    );
  const names = [
    ...'p b i a x-y script img form template B'.split(' ').map((name) => ({ name })),
    ...['a', 'circle', 'use'].map((name) => ({ name, namespace: SVG })),
  ];
  const detailed = (element) => ({
    ...element,
    attributes: sometimes(0.15, attributes(0.15)),
    removeAttributes: sometimes(0.1, attributes(0.1)),
  });
  return {
    elements: sometimes(0.6, [...some(names, 0.6), { name: 'svg', namespace: SVG }].map(detailed)),
    removeElements: sometimes(0.25, some(names, 0.2)),
    replaceWithChildrenElements: sometimes(0.4, some(names, 0.12)),
    attributes: sometimes(0.55, attributes(0.4)),
    removeAttributes: sometimes(0.25, attributes(0.3)),
    comments: sometimes(0.5, random.chance(0.5)),
    dataAttributes: sometimes(0.25, random.chance(0.5)),
  };
}

describe('against setHTML in Chromium', () => {
  test('the default configuration is the same', async () => {
    const [ours, theirs] = await page.evaluate(
      (config) => [new Sanitizer(config).get(), new Sanitizer().get()],
      defaultSanitizerConfig,
    );
    expect(ours).toEqual(theirs);
    expect(adapted('default', INPUTS)).toEqual(await setHtml('default', INPUTS));
    expect(adapted({ get: () => theirs }, INPUTS)).toEqual(await setHtml('default', INPUTS));
  });

  test('random configurations are refused alike, or give the same markup', async () => {
    const random = createRandom(1);
    let accepted = 0;
    for (let count = 0; count < 400; count++) {
      const config = randomConfig(random);
      const expected = await setHtml(config, INPUTS);
      expect(adapted(config, INPUTS), JSON.stringify(config)).toEqual(expected);
      if (expected) accepted++;
    }
    expect(accepted).toBeGreaterThan(100);
  });

  test.skipIf(!hasData)('real pages give the same markup', async () => {
    for (const { name, html } of readPages()) {
      const [expected] = await setHtml('default', [html]);
      // Chromium writes a CR as it stands, which would be read back as a line feed.
      expect(adapted('default', [html])[0], name).toBe(expected.replaceAll('\r', '&#13;'));
    }
  });
});
