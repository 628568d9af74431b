import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import worker from '../../packages/core/examples/edge-worker.js';
import { startWorkerd } from './workerd.js';

const example = join(import.meta.dirname, '../../packages/core/examples/edge-worker.js');
const LIMIT = 1_000_000;

let server: Awaited<ReturnType<typeof startWorkerd>>;
beforeAll(async () => {
  server = await startWorkerd(`export { default } from ${JSON.stringify(example)};`);
});
afterAll(() => server?.close());

async function send(path, init) {
  const response = await fetch(server.url + path, { method: 'POST', duplex: 'half', ...init });
  return { status: response.status, type: response.headers.get('content-type'), body: await response.text() };
}

async function* inChunks(text, size) {
  const bytes = new TextEncoder().encode(text);
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

const PAGE =
  '<!doctype html><title>T</title><h1 onclick="x()">Café</h1><script>x()</script><a href="javascript:x()">🌳</a>';

test('answers a stream with sanitized HTML', async () => {
  expect(await send('/html', { body: inChunks(PAGE, 3) })).toEqual({
    status: 200,
    type: 'text/html; charset=utf-8',
    body: '<h1>Café</h1><a>🌳</a>',
  });
});

test('answers with the Markdown of the sanitized HTML', async () => {
  const { body, ...head } = await send('/markdown', { body: inChunks(PAGE, 3) });
  expect(head).toEqual({ status: 200, type: 'text/markdown; charset=utf-8' });
  expect(body.trim()).toBe('# Café\n\n🌳');
});

test('reads the charset that the request names', async () => {
  const headers = { 'content-type': 'text/html; charset=koi8-r' };
  expect((await send('/html', { headers, body: Uint8Array.of(0xe9) })).body).toBe('И');
});

test('answers an empty request with nothing', async () => {
  expect(await send('/html')).toMatchObject({ status: 200, body: '' });
});

test('takes a body at the limit, and answers 413 one byte past it', async () => {
  expect((await send('/html', { body: inChunks('a'.repeat(LIMIT), 65_536) })).body).toHaveLength(LIMIT);
  expect(await send('/html', { body: 'a'.repeat(LIMIT + 1) })).toMatchObject({
    status: 413,
    body: 'The HTML is longer than 1000000 bytes.\n',
  });
});

test('refuses other paths and methods', async () => {
  expect((await send('/pdf')).status).toBe(404);
  expect((await send('/html', { method: 'GET' })).status).toBe(405);
});

// These call the worker directly, since an answer that overtakes its request may reach a client as a reset.
test('stops reading a body that never ends', async () => {
  const chunk = new TextEncoder().encode('<p>more'.repeat(1000));
  let sent = 0;
  let isCancelled = false;
  const body = new ReadableStream({
    pull(controller) {
      sent += chunk.length;
      controller.enqueue(chunk);
    },
    cancel() {
      isCancelled = true;
    },
  });
  const { status } = await worker.fetch(new Request(`${server.url}/html`, { method: 'POST', body, duplex: 'half' }));
  expect({ status, isCancelled }).toEqual({ status: 413, isCancelled: true });
  expect(sent).toBeLessThan(LIMIT + 3 * chunk.length);
});

test('answers 413 to a short body that nests too deep', async () => {
  const body = '<q>'.repeat(300_000);
  const response = await worker.fetch(new Request(`${server.url}/html`, { method: 'POST', body }));
  expect([response.status, await response.text()]).toEqual([413, 'The HTML is too complex.\n']);
});
