import type { Limits } from '../../parser/options.ts';
import { startsAsDocument } from '../../parser/parse-parts.ts';
import { parseTree } from '../../parser/parse-tree.ts';
import { stream } from '../../parser/stream.ts';
import type { ShowAsText } from '../../parser/text-escape.ts';
import { tokenize } from '../../parser/tokenize.ts';
import { RAW_TEXT_ELEMENTS } from '../../standard/elements.ts';
import { namedCharacter } from '../../standard/entities.ts';
import { HTML_NAMESPACE } from '../../standard/namespaces.ts';
import type { ParentNode } from '../../tree/types.ts';
import { isWellKnownEnding } from './endings.ts';
import { type FindSettings, findLinks } from './find.ts';

// Reads HTML that is to be written back, in such a way that the parser discards as little as it can.

/** The context to parse in, or undefined for a whole document. */
function contextFor(caller: string, html: string, limits: Limits | undefined): string | undefined {
  if (!/<\/?(?:!doctype|html|head|body|frameset|col)\b/i.test(html)) return 'template';
  if (startsAsDocument(caller, html)) return undefined;
  let context = 'template';
  let hasTable = false;
  for (const event of stream(html, { limits })) {
    if (event.kind === 'doctype') return undefined;
    if (event.kind !== 'start' && event.kind !== 'end') continue;
    // A bare `<body>` in the middle of text says nothing that could be lost.
    if (/^(?:html|head|body)$/.test(event.name) && (event.kind === 'end' || event.attributes.length > 0))
      return undefined;
    hasTable ||= event.name === 'table' || event.name === 'colgroup';
    // After a leading `col`, a template takes nothing but more of them.
    if (event.name === 'col' && !hasTable) context = 'table';
  }
  return context;
}

/** Whether a start tag is really `<https://example.com>`, `<ann@example.com>` or `<example.com>`. */
function isBracketedAddress(name: string): boolean {
  return (
    /:$|@/.test(name) ||
    (name.includes('.') && (name.startsWith('www.') || isWellKnownEnding(name.slice(name.lastIndexOf('.') + 1))))
  );
}

/** Parses a document or a fragment, whichever `html` is. What only looks like a tag, as in `if n<max`, stays text. */
export function parseWhole(caller: string, html: string, limits: Limits | undefined): ParentNode {
  const context = contextFor(caller, html, limits);
  const showAsText: ShowAsText = (kind, name) =>
    kind === 'unfinished' || (kind === 'start' && isBracketedAddress(name));
  return parseTree(caller, html, { context, limits, showAsText });
}

/** An ampersand and a word, but for the references that are often typed without their semicolon. */
const AMPERSAND_AND_WORD = /&(?!(?:amp|nbsp|quot|[gl]t)(?![\w=]))([a-z][a-z\d]*;?)/gi;

/** Whether HTML would decode `&word` although it is not a reference with its semicolon. */
function isMisread(word: string): boolean {
  if (word.endsWith(';') && namedCharacter(word) !== undefined) return false;
  // The references that need no semicolon have two to six characters.
  return [2, 3, 4, 5, 6].some((length) => namedCharacter(word.slice(0, length)) !== undefined);
}

/** Escapes the bare ampersands of URLs in text, where HTML would read the `&para` of `&params=3` as a reference. */
export function escapeUrlAmpersands(html: string, settings: FindSettings, limits?: Limits): string {
  if (!html.match(AMPERSAND_AND_WORD)?.some((typed) => isMisread(typed.slice(1)))) return html;
  let escaped = '';
  let done = 0;
  let isRawText = false;
  for (const token of tokenize(html, { limits })) {
    if (token.kind === 'start' || token.kind === 'end') {
      const holdsRawText = RAW_TEXT_ELEMENTS.has(token.name) || token.name === 'noscript';
      isRawText = token.kind === 'start' && token.namespace === HTML_NAMESPACE && holdsRawText;
    }
    if (token.kind !== 'text' || isRawText || html.startsWith('<![CDATA[', token.offset)) continue;
    const source = html.slice(token.offset, token.endOffset);
    if (!source.includes('&')) continue;
    for (const { start, end } of findLinks(source, settings)) {
      // The semicolon of a final reference is not part of the link, but must be seen.
      const url = source.slice(start, source[end] === ';' ? end + 1 : end);
      escaped += html.slice(done, token.offset + start);
      escaped += url.replace(AMPERSAND_AND_WORD, (typed, word) => (isMisread(word) ? `&amp;${word}` : typed));
      done = token.offset + start + url.length;
    }
  }
  return escaped + html.slice(done);
}
