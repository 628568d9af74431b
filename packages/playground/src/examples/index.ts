import { BLANK_WORK, type Work } from '../state/work.ts';
import chart from './chart.js?raw';
import { BROKEN_TABLE, EMAIL, HOSTILE_COMMENT, MISNESTED, SHOP, TOUR } from './markup.ts';

/** An entry of the menu of examples. */
export interface Example {
  readonly title: string;
  readonly summary: string;
  readonly settings: Partial<Work>;
}

/** The examples, under the names that the attribute `example` takes. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  tour: {
    title: 'A quick tour',
    summary: 'What a browser makes of everyday mistakes',
    settings: { source: TOUR, selector: 'tbody td, li > a' },
  },
  misnested: {
    title: 'Misnested tags',
    summary: 'The parser closes, copies and reopens elements',
    settings: { source: MISNESTED, mode: 'fragment', selector: 'i' },
  },
  table: {
    title: 'A broken table',
    summary: 'Stray content is moved out in front of the table',
    settings: { source: BROKEN_TABLE, mode: 'fragment', selector: 'table > tbody > tr' },
  },
  hostile: {
    title: 'A hostile comment',
    summary: 'Scripts, handlers and disguised URLs, all removed',
    settings: { source: HOSTILE_COMMENT, mode: 'fragment', selector: '[onerror], [onload], script', linkify: true },
  },
  scraping: {
    title: 'Scraping',
    summary: 'Pick data out of a page, or turn it into Markdown',
    settings: { source: SHOP, selector: '.product:not(:has(.sold-out)) .price', output: 'markdown' },
  },
  email: {
    title: 'An email',
    summary: 'Keep the layout and styles, lose the tricks',
    settings: { source: EMAIL, selector: '[style*="position"], img[width="1"]', preset: 'email', output: 'preview' },
  },
  chart: {
    title: 'A chart',
    summary: 'Build an SVG picture in code',
    settings: { tab: 'svg', source: TOUR, selector: 'tbody td, li > a' },
  },
};

/** The work that an example stands for. */
export function exampleWork({ settings }: Example): Work {
  return { ...BLANK_WORK, code: chart, ...settings };
}
