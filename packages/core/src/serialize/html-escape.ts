import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';
import { findScriptEnd } from '../tokenizer/script-text.ts';
import { markupParent } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '\xa0': '&nbsp;',
  // Written as it stands, a CR would be read as a line feed.
  '\r': '&#13;',
};

/** What text must not hold as it stands. */
export const TEXT_SPECIALS = /[&<>\xa0\r]/g;

/** What a value in double quotes must not hold as it stands. */
export const VALUE_SPECIALS = /[&<>"\xa0\r]/g;

/** Writes each character that the global pattern `specials` matches as a character reference. */
export function escapeHtml(text: string, specials: RegExp): string {
  return specials.test(text) ? escapeFromMatch(text, specials) : text;
}

function escapeFromMatch(text: string, specials: RegExp): string {
  let escaped = '';
  let start = 0;
  do {
    const index = specials.lastIndex - 1;
    escaped += text.slice(start, index) + REFERENCES[text[index]];
    start = index + 1;
  } while (specials.test(text));
  return escaped + text.slice(start);
}

/** Returns `name` if it matches `pattern`, and otherwise throws. */
export function checkName(kind: string, name: string, pattern: RegExp): string {
  if (typeof name === 'string' && pattern.test(name)) return name;
  throw new CoppiceError('invalid-name', `HTML cannot have the ${kind} name ${describeValue(name)}.`);
}

/** Writes a comment that its data cannot end. */
export function commentMarkup(data: string): string {
  return `<!--${data.replace(/>(?<=(?:^-?|--!?)>)/g, '&gt;')}-->`;
}

/** Writes a processing instruction that its data cannot end. */
export function instructionMarkup(target: string, data: string): string {
  return `<?${checkName('instruction', target, /^[a-z_][\w-]*$/i)} ${escapeHtml(data, />/g)}?>`;
}

function quoteIdentifier(identifier: string): string {
  if (/^[^'>"]*"[^'>]*$/.test(identifier)) return ` '${identifier}'`;
  return identifier && ` "${escapeHtml(identifier, /[">]/g)}"`;
}

/** Writes a doctype with its identifiers, which decide the document's mode. */
export function doctypeMarkup(name: string, publicId: string, systemId: string): string {
  const keyword = publicId ? ' PUBLIC' : systemId && ' SYSTEM';
  const identifiers = keyword + quoteIdentifier(publicId) + quoteIdentifier(systemId);
  return `<!DOCTYPE ${checkName('doctype', name, /^[^\0\t\n\f\r >]*$/)}${identifiers}>`;
}

/**
 * Defuses the end tags in `text` whose lowercase names `isOpen` accepts. Strings in JavaScript, JSON and CSS read
 * `<\/` as `</`; elsewhere a character reference is the nearest in meaning.
 */
export function defuseEndTags(text: string, isCode: boolean, isOpen: (name: string) => boolean): string {
  return text.replace(/<\/([a-z]+)(?=[\t\n\f\r />])/gi, (tag, name: string) =>
    isOpen(name.toLowerCase()) ? (isCode ? '<\\/' : '&lt;/') + name : tag,
  );
}

/** Whether the input could have ended inside `element`: only what a parser implies comes after it. */
function endsInput(element: Element): boolean {
  let node: Node = element;
  for (let parent = markupParent(node); parent !== null; parent = markupParent(node)) {
    const next: Node | null = node.nextSibling;
    if (next?.kind === 'element' && next.name === 'body' && !next.firstChild && !next.attributeList.length) node = next;
    else if (next === null) node = parent;
    else return false;
  }
  return node.kind !== 'element';
}

/**
 * Changes the text of a raw text element, if need be, so that it ends at the element's own end tag.
 * A script whose `element` is known to end its tree may swallow that tag, as it did when it was parsed.
 */
export function sealRawText(name: string, text: string, element?: Element): string {
  if (name === 'plaintext') return text;
  if (name !== 'script') return defuseEndTags(text, name === 'style', (other) => other === name);
  if (!/<\/?script/i.test(text)) return text;
  const end = findScriptEnd(`${text}</script>`, 0);
  if (end === text.length || (end < 0 && element && endsInput(element))) return text;
  const defused = defuseEndTags(text, true, (other) => other === name);
  // After `<!--`, `<script` hides the next end tag. An escaped letter means the same in strings and identifiers.
  return defused.includes('<!--')
    ? defused.replace(/<(s)(?=cript[\t\n\f\r />])/gi, (_, letter) => (letter === 's' ? '<\\u0073' : '<\\u0053'))
    : defused;
}
