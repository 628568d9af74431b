// Compiled against the installed packages. The expected errors show that their types are found, and are not `any`.
import { type Element, parse, querySelector, sanitize, toHtml } from '@coppice/core';
import { svg, toXml } from '@coppice/xml-builder';

const link: Element | null = querySelector(parse('<a>', { scripting: false }), 'a');
export const markup: string[] = [
  toHtml(link ?? svg.a()),
  sanitize('<b>', { tags: ['b'] }),
  toXml(svg.circle({ r: 1 })),
];

// @ts-expect-error: there is no such option.
parse('', { script: false });
// @ts-expect-error: what is internal is not declared.
link?.attributeList;
// @ts-expect-error: a circle has no such attribute.
svg.circle({ radius: 1 });
