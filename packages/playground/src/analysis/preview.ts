import { parse, querySelectorAll, toHtml } from '@coppice/core';
import type { Cleaned } from './results.ts';

// Where a browser lays the frame out on the page's own thread, more than this would hold up typing.
const MAX_LENGTH = 200_000;

/**
 * Makes markup for the preview. The frame's Content-Security-Policy stops loads, but no such policy covers
 * following a link or connecting ahead of time. So the addresses go, whatever the sanitizer's policy allowed.
 */
export function preparePreview(html: string): Cleaned['preview'] {
  const page = parse(html.slice(0, MAX_LENGTH), { scripting: false });
  const unwanted = 'base, link, meta, script, template, iframe, frame, object, embed, set, animate';
  for (const element of querySelectorAll(page, unwanted)) element.remove();
  for (const element of querySelectorAll(page, '*')) {
    for (const { name, value } of element.attributes) {
      const isLink = name.endsWith('href') && (element.name === 'a' || element.name === 'area');
      if (isLink) {
        element.setAttribute('data-link', '');
        element.setAttribute('title', value);
      }
      const isAddress = /^(?:(?:xlink:)?href|src|srcset|poster|background|action|formaction)$/.test(name);
      if (isLink || (isAddress && !/^(?:#|data:)/.test(value))) element.removeAttribute(name);
    }
  }
  return { markup: toHtml(page), cut: html.length > MAX_LENGTH };
}
