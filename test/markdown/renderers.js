import MarkdownIt from 'markdown-it';
import { Marked } from 'marked';

const markdownIt = new MarkdownIt({ html: true });
const marked = new Marked({ gfm: true });

/** Functions from Markdown to HTML, by name. Both let raw HTML through, so that a missing escape shows. */
export const renderers = {
  'markdown-it': (markdown) => markdownIt.render(markdown),
  marked: (markdown) => marked.parse(markdown),
};
