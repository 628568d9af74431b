import { parse, toText } from '@coppice/core';
import { expect, it } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { createRandom } from '../support/random.js';

const TAGS = ['p', 'div', 'h2', 'ul', 'li', 'blockquote', 'b', 'span', 'a', 'span hidden', 'div style="display:none"'];

function generate(random, depth) {
  const piece = () => {
    if (depth === 0 || random.chance(0.5)) return random.pick(['a', 'bc ', ' d', ' \n ', '&nbsp;e', 'f<br>g']);
    const tag = random.pick(TAGS);
    return `<${tag}>${generate(random, depth - 1)}</${tag.split(' ')[0]}>`;
  };
  return Array.from({ length: 1 + random.below(4) }, piece).join('');
}

it("gives Chromium's innerText for generated documents", async () => {
  const documents = Array.from({ length: 1000 }, (_, seed) => generate(createRandom(seed), 3));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const expected = await page.evaluate(
      (sources) =>
        sources.map((html) => {
          document.body.innerHTML = html;
          // biome-ignore lint/performance/useDomNodeTextContent: the rendered text is what is compared.
          return document.body.innerText;
        }),
      documents,
    );
    expect(documents.map((html) => toText(parse(`<body>${html}`)))).toEqual(expected);
  } finally {
    await browser.close();
  }
});
