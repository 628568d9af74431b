import { expect, test } from 'vitest';
import { check } from './index.ts';

// Hosts are the one thing that the checker asks the runtime about, and runtimes differ on them.
test.each([
  ['http://bücher.example', []],
  ['http://[::1]', []],
  ['http://a%20b', ['bad-url']],
  ['http://a%00b', ['bad-url']],
  ['http://0x7f.1', ['bad-url']],
  ['http://[1::2::3]', ['bad-url']],
])('judges %s in a browser', (url, codes) => {
  expect(check(`<a href="${url}"></a>`, { context: 'body' }).map(({ code }) => code)).toEqual(codes);
});
