export { type HtmlOptions, toHtml } from './html.ts';
export { toTestFormat } from './test-format.ts';
