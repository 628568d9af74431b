// The checks that every runtime runs. They return plain data, which runtimes.test.ts compares with one set of answers.
import * as core from '@coppice/core';
import { check } from '@coppice/core/check';
import { svg, toXml } from '@coppice/xml-builder';

const { parse, parseStream, querySelector, querySelectorAll, sanitize, toHtml, toMarkdown } = core;

function decodeAs(charset, ...bytes) {
  const document = parse(Uint8Array.of(...new TextEncoder().encode(`<meta charset=${charset}><p>`), ...bytes));
  return querySelector(document, 'p').textContent;
}

function byteByByte(text) {
  return new ReadableStream({
    start(controller) {
      for (const byte of new TextEncoder().encode(text)) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** Whether this runtime lets code be made from a string. */
export function allowsEval() {
  return errorOf(() => new Function('')) === undefined;
}

export async function runChecks() {
  const list = parse('<ul><li>ash<li class=old><a href=/oak>oak</a><li>elm</ul>');
  const latin = new Response(Uint8Array.of(0xe9), { headers: { 'content-type': 'text/html; charset=koi8-r' } });
  const selectorError = errorOf(() => querySelector(list, 'li >'));
  return {
    parse: toHtml(parse('<!doctype html><table>a<td><b>&notin;<p>b</b>c')),
    deep: querySelectorAll(parse('<div>'.repeat(20_000)), 'div > div').length,
    bytes: [
      decodeAs('utf-8', 0xf0, 0x9f, 0x8c, 0xb3, 0xff),
      decodeAs('windows-1252', 0x80, 0x93, 0xe9),
      decodeAs('iso-8859-16', 0xaa),
      decodeAs('shift_jis', 0x96, 0xd8),
      decodeAs('euc-kr', 0x8c, 0x63),
      decodeAs('gb18030', 0xc4, 0xbe),
      decodeAs('big5', 0x87, 0x40),
    ],
    stream: [
      toHtml(await parseStream(byteByByte('<p title="é">🌳&amp;\r\n'), { context: 'div' })),
      (await parseStream(latin)).textContent,
    ],
    select: querySelectorAll(list, 'li:has(> a[href^="/"]), li:nth-child(3):not(.old)').map((li) => li.textContent),
    sanitize: sanitize('<p onclick=x()>Hi<script>x()</script><a href="javascript:x()">a</a><a href=//example.com>b'),
    markdown: toMarkdown(list).trim(),
    svg: toXml(svg({ viewBox: [0, 0, 2, 2] }, svg.text({ x: 0.5 }, 'a < b'))),
    check: check('<img src=a.png>', { context: 'body' }).map(({ code }) => code),
    error: [selectorError instanceof core.CoppiceError, selectorError.name],
  };
}
