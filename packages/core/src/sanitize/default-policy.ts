import { splitOnAsciiWhitespace as words } from '../standard/ascii.ts';
import type { Policy } from './policy.ts';

/** Builds a policy and freezes all of it, so that no caller can change it for the others. */
export function preset<Data extends object = Policy>(build: () => NoInfer<Data>): Data {
  const parts: object[] = [build()];
  for (const part of parts) {
    for (const value of Object.values(part)) if (typeof value === 'object') parts.push(value);
    Object.freeze(part);
  }
  return parts[0] as Data;
}

/** Text formatting, headings, sections, lists, tables, quotes, code, details, figures, links and images. */
export const defaultPolicy: Policy = /* @__PURE__ */ preset(() => ({
  tags: words(
    `a abbr address article aside b bdi bdo blockquote br caption cite code col colgroup data dd del details dfn div dl
dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i img ins kbd li mark nav ol p pre q rp rt ruby s samp
section small span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var wbr`,
  ),
  attributes: {
    '*': ['dir', 'lang', 'title'],
    a: ['href'],
    blockquote: ['cite'],
    col: ['span'],
    colgroup: ['span'],
    data: ['value'],
    del: ['cite', 'datetime'],
    details: ['open'],
    img: ['alt', 'height', 'sizes', 'src', 'srcset', 'width'],
    ins: ['cite', 'datetime'],
    li: ['value'],
    ol: ['reversed', 'start', 'type'],
    q: ['cite'],
    td: ['colspan', 'rowspan'],
    th: ['abbr', 'colspan', 'rowspan', 'scope'],
    time: ['datetime'],
  },
}));
