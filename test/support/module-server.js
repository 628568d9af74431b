import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, posix } from 'node:path';

const packages = join(import.meta.dirname, '../../packages');
const POLICY = "default-src 'none'; script-src 'self'; worker-src 'self'";

function urlOf(specifier) {
  const [, name, ...subpath] = specifier.split('/');
  const { exports } = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
  return posix.join('/', name, exports[['.', ...subpath].join('/')].default);
}

function read(path, files) {
  const text = files.get(path) ?? readFileSync(join(packages, path), 'utf8');
  // An import map would not reach into workers.
  return text.replace(/(?<=from ?["'])@coppice\/[^"']+/g, urlOf);
}

/**
 * Serves the built packages file by file (`/core/dist/index.js`) and a Map of further files, on loopback,
 * under a Content-Security-Policy that allows only scripts of its own, and no eval.
 */
export async function serveModules(files) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const type = pathname.endsWith('.js') ? 'text/javascript' : 'text/html';
    try {
      const body = read(pathname, files);
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': POLICY });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
