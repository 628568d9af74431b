import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { parse, parseFragment, toTestFormat } from '@coppice/core';
import { dumpDom } from '../support/dom-dump.js';

/** A sanitizer under test. */
export interface Subject {
  clean: (html: string) => string;
  isDocument?: boolean;
  /** Whether the policy lets a URL that was written in `place` load from `host`. */
  mayLoad: (place: string, host: string) => boolean;
}

const PROBE = readFileSync(new URL('./probe.js', import.meta.url), 'utf8');
const SHELL = '<!DOCTYPE html><body>';

/** Ways to spell the server's address. It has two names, so that a policy can allow one and forbid the other. */
const ORIGINS = [
  '',
  'http://127.0.0.1:PORT',
  'http://localhost:PORT',
  '//localhost:PORT',
  'HTTP://127.0.0.1@localhost:PORT',
  '/&#9;/localhost:PORT',
  '&#92;&#92;localhost:PORT',
  'http://localhost:PORT&#92;@127.0.0.1/..',
  'http:',
];

/** Starts a loopback server, and opens its front page in `browser`, which may be Playwright's or Puppeteer's. */
export async function openHarness(browser) {
  const pages = new Map<string, string>();
  let requests: { place: string; index: number; host: string }[] = [];
  const server = createServer((request, response) => {
    const [, place, index] = /^\/+load\/([^/]+)\/(\d+)/.exec(request.url) ?? [];
    if (place) requests.push({ place, index: Number(index), host: request.headers.host.split(':')[0] });
    const page = request.url === '/' ? `${SHELL}<script>${dumpDom}\n${PROBE}</script>` : pages.get(request.url);
    response.writeHead(page === undefined ? 404 : 200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${port}/`);

  const fillIn = (html: string, index: number) =>
    html
      .replaceAll('RUN', `top.ran(${index})`)
      .replace(/URL\(([\w.-]+)\)/g, (_, place) => `${ORIGINS[index % ORIGINS.length]}/load/${place}/${index}`)
      .replaceAll(':PORT', `:${port}`);

  function serve(html: string) {
    const url = `/page/${pages.size}`;
    pages.set(url, html);
    return url;
  }

  function pagesFor(outputs: string[], way: string, isDocument: boolean) {
    if (way === 'innerHTML') return [{ url: serve(SHELL), inserted: outputs }];
    if (isDocument) return outputs.map((html) => ({ url: serve(html), isDocument }));
    return [{ url: serve(SHELL + outputs.map((html) => `<div>${html}</div>`).join('')) }];
  }

  /** Shows what a subject makes of each case, in both ways. Returns all that went wrong. */
  async function findFaults({ clean, isDocument = false, mayLoad }: Subject, cases: string[], batchSize = 250) {
    const inputs = cases.map(fillIn);
    const outputs = inputs.map((html) => clean(html));
    const faults = [];
    for (const way of ['served', 'innerHTML']) {
      const fault = (problem: string, index: number, detail?: string) =>
        faults.push({ problem, way, index, input: inputs[index], output: outputs[index], detail });
      const isWhole = isDocument && way === 'served';
      const step = isWhole ? Math.min(batchSize, 20) : batchSize;
      requests = [];
      for (let start = 0; start < outputs.length; start += step) {
        const batch = outputs.slice(start, start + step);
        const shown = pagesFor(batch, way, isDocument);
        const { trees, executed } = await page.evaluate((shown) => globalThis.show(shown, 100), shown);
        for (const index of executed) fault('script ran', index);
        for (const [offset, html] of batch.entries()) {
          const written = isWhole ? parse(html) : parseFragment(html, { context: 'div' });
          if (trees[offset] !== toTestFormat(written)) fault('tree differs', start + offset, trees[offset]);
        }
      }
      for (const { place, index, host } of requests) if (!mayLoad(place, host)) fault('request made', index, place);
    }
    return faults;
  }

  async function close() {
    await browser.close();
    server.closeAllConnections();
    server.close();
  }

  return { page, findFaults, close };
}
