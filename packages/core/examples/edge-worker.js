// A worker for workerd, Deno or Bun. POST HTML to /html to have it sanitized, or to /markdown to have it converted.
import { LimitError, parseStream, sanitizeTree, toHtml, toMarkdown } from '@coppice/core';

const MAX_BYTES = 1_000_000;

const FORMATS = new Map([
  ['/html', { type: 'text/html', write: toHtml }],
  ['/markdown', { type: 'text/markdown', write: toMarkdown }],
]);

function answer(status, body, headers) {
  return new Response(body, { status, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers } });
}

export default {
  async fetch(request) {
    const format = FORMATS.get(new URL(request.url).pathname);
    if (!format) return answer(404, 'POST HTML to /html or /markdown.\n');
    if (request.method !== 'POST') return answer(405, 'Send the HTML with POST.\n', { allow: 'POST' });
    try {
      // The body is parsed as it arrives, and is cancelled as soon as it passes the limit.
      const tree = await parseStream(request, { context: 'div', limits: { maxInputLength: MAX_BYTES } });
      return answer(200, format.write(sanitizeTree(tree)), { 'content-type': `${format.type}; charset=utf-8` });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const isTooLong = error.option === 'limits.maxInputLength';
      return answer(413, isTooLong ? `The HTML is longer than ${MAX_BYTES} bytes.\n` : 'The HTML is too complex.\n');
    }
  },
};
