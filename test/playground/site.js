import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

/** The playground's package. */
export const packageFolder = resolve(import.meta.dirname, '../../packages/playground');

const BASE = '/some/nested/path/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Starts a loopback server that records each connection and request. `answer` gives `{ type, body }` for a path. */
export async function startServer(answer = () => ({ type: 'text/plain', body: '' })) {
  const traffic = [];
  const server = createServer(async (request, response) => {
    traffic.push(request.url);
    try {
      const { type, body } = await answer(new URL(request.url, 'http://localhost').pathname);
      response.writeHead(200, { 'content-type': type, 'access-control-allow-origin': '*' }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  server.on('connection', () => traffic.push('connection'));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, traffic, close };
}

/** Builds the site for production, and serves it under a nested path. */
export async function serveSite() {
  const folder = await mkdtemp(join(tmpdir(), 'coppice-playground-'));
  const vite = join(packageFolder, 'node_modules/vite/bin/vite.js');
  const options = { cwd: packageFolder, env: { ...process.env, NODE_ENV: 'production' } };
  await promisify(execFile)(process.execPath, [vite, 'build', '--outDir', folder], options);
  const server = await startServer(async (path) => {
    if (!path.startsWith(BASE)) throw new Error('Outside the base path');
    const file = path.slice(BASE.length) || 'index.html';
    return { type: TYPES[extname(file)] ?? 'application/octet-stream', body: await readFile(join(folder, file)) };
  });
  async function close() {
    server.close();
    await rm(folder, { recursive: true });
  }
  return { url: server.url + BASE, close };
}
