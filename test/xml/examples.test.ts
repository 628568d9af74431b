import { toDataUrl, toSvgFile } from '@coppice/xml-builder';
import { afterAll, expect, test } from 'vitest';
import { barChart, sample as chartSample } from '../../packages/xml-builder/examples/bar-chart.js';
import { sample as boxesSample, textBoxes } from '../../packages/xml-builder/examples/text-boxes.js';
import { launchChromium } from '../support/chromium.js';

const browser = await launchChromium();
afterAll(() => browser.close());

/** Opens a picture as a file of its own. */
async function open(picture) {
  const page = await browser.newPage();
  await page.goto(`data:image/svg+xml;base64,${Buffer.from(toSvgFile(picture, { pretty: true })).toString('base64')}`);
  return page;
}

const boxesOf = (page, selector) =>
  page.$$eval(selector, (found) => found.map((element) => element.getBoundingClientRect().toJSON()));

test('the bars stand on one line, in proportion, and are painted by their gradients', async () => {
  const chart = barChart(chartSample);
  const bars = await boxesOf(await open(chart), '.bar');
  const values = chartSample.rows.map(([, value]) => value);
  expect(bars).toHaveLength(values.length);
  for (const [index, bar] of bars.entries()) {
    expect(bar.bottom).toBeCloseTo(bars[0].bottom);
    expect(bar.height / bars[0].height).toBeCloseTo(values[index] / values[0], 1);
    if (index > 0) expect(bar.left).toBeGreaterThan(bars[index - 1].right);
  }

  const paint = async ([source, boxes]) => {
    const image = Object.assign(new Image(), { src: source });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return boxes.map(({ x, y, width, height }) => [...context.getImageData(x + width / 2, y + height / 2, 1, 1).data]);
  };
  const pixels = await (await browser.newPage()).evaluate(paint, [toDataUrl(chart), bars]);
  const hues = pixels.map(([red, green, blue]) => (green > red + 40 ? 'green' : red > blue + 100 && 'orange'));
  expect(hues).toEqual(values.map((value) => (value === Math.max(...values) ? 'orange' : 'green')));
});

test('each text lies in its box, and no boxes overlap', async () => {
  const boxes = [...boxesSample.boxes, { heading: 'Long', text: 'x'.repeat(80) }];
  const page = await open(textBoxes({ title: 'Boxes', boxes }));
  const [sheet] = await boxesOf(page, 'svg');
  const frames = await boxesOf(page, '.box > rect:first-of-type');
  const texts = await boxesOf(page, '.box > text:last-of-type');
  const holds = (outer, inner) =>
    outer.left < inner.left && outer.right > inner.right && outer.top < inner.top && outer.bottom > inner.bottom;
  const overlap = (one, other) =>
    one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
  expect(frames).toHaveLength(boxes.length);
  for (const [index, frame] of frames.entries()) {
    expect(texts[index].width).toBeGreaterThan(100);
    expect([holds(sheet, frame), holds(frame, texts[index])]).toEqual([true, true]);
    expect(frames.filter((other) => overlap(frame, other))).toEqual([frame]);
  }
});
