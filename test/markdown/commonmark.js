import MarkdownIt from 'markdown-it';
import { readData } from '../support/data.js';

const markdownIt = new MarkdownIt({ html: true });

function hasRawHtml(markdown) {
  const tokens = markdownIt.parse(markdown, {}).flatMap((token) => [token, ...(token.children ?? [])]);
  return tokens.some(({ type }) => type.startsWith('html_'));
}

/** Takes out the differences that no reader sees: the kind and amount of whitespace outside `pre`. */
function normalize(html) {
  const parts = html.split(/(<pre>[\s\S]*?<\/pre>)/);
  const collapse = (part) =>
    part
      .replaceAll(' />', '>')
      .replace(/[\t\n\r ]+/g, ' ')
      .replace(/ ?(<\/?(?:p|h\d|ul|ol|li|blockquote|hr|br)\b[^>]*>) ?/g, '$1')
      .trim();
  return parts.map((part, index) => (index % 2 === 1 ? part : collapse(part))).join('');
}

/** Takes the HTML of CommonMark's examples without raw HTML through `convert` and markdown-it. */
export function roundTripExamples(convert) {
  const spec = readData('commonmark/spec.txt').replaceAll('→', '\t');
  const examples = [...spec.matchAll(/^`{32} example\n([\s\S]*?)^\.\n([\s\S]*?)^`{32}$/gm)]
    .filter(([, markdown]) => !hasRawHtml(markdown))
    .map(([, , html]) => html);
  const changed = examples.filter((html) => normalize(markdownIt.render(convert(html))) !== normalize(html));
  return { total: examples.length, changed };
}
