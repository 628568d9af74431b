import { isAsciiAlpha } from '../standard/ascii.ts';
import { Char } from './characters.ts';
import { decode } from './references.ts';
import { Content, type Scanner } from './scanner.ts';
import { hasTagName, OpenScript, scanScriptText } from './script-text.ts';

/** Where the end of `text` may turn out to be the start of a tag, a character reference or a CRLF. */
function undecidedTail(text: string, start: number): number {
  const last = Math.max(text.lastIndexOf('<'), text.lastIndexOf('&'), text.lastIndexOf('\r'));
  return last >= start && /^(?:<\/?|&#?\w*|\r)$/.test(text.slice(last)) ? last : text.length;
}

/**
 * Scans text up to the next markup. It is one token however many stray `<` and dropped `</>` are in it.
 * https://html.spec.whatwg.org/multipage/parsing.html#data-state
 */
export function scanText(scanner: Scanner, start: number): void {
  let data = '';
  let copied = start;
  let end = scanner.find('<', start);
  for (; end < scanner.end; end = scanner.find('<', end + 1)) {
    const next = scanner.codeAt(end + 1);
    if (isAsciiAlpha(next) || next === Char.Exclamation || next === Char.Question) break;
    const decisive = next === Char.Solidus ? scanner.codeAt(end + 2) : next;
    if (decisive === Char.None) scanner.error('eof-before-tag-name', scanner.end);
    else if (next !== Char.Solidus) scanner.error('invalid-first-character-of-tag-name', end + 1);
    else if (decisive !== Char.GreaterThan) break;
    else {
      scanner.error('missing-end-tag-name', end + 2);
      if (scanner.keepsUnfinished?.(scanner.base + end, scanner.base + end + 3)) continue;
      data += decode(scanner, copied, end, false);
      copied = end + 3;
    }
  }
  if (end === scanner.end && !scanner.isFinal) {
    end = scanner.isInserted ? undecidedTail(scanner.text, copied) : start;
    if (end === start) return scanner.suspend(/</);
    // The rest is scanned again with what follows it.
    if (scanner.errors?.at(-1)?.code === 'eof-before-tag-name') scanner.errors.pop();
  }
  const last = decode(scanner, copied, end, false);
  data = copied === start ? last : data + last;
  if (scanner.hasNul) scanner.errorAtEach('unexpected-null-character', /\0/g, start, end);
  const handler = scanner.emit(end);
  if (data !== '') handler.text(data);
}

function findEndTag(text: string, start: number, name: string): number {
  let index = text.indexOf('<', start);
  while (index >= 0 && !(text[index + 1] === '/' && hasTagName(text, index + 2, name))) {
    index = text.indexOf('<', index + 1);
  }
  return index;
}

/**
 * Scans the text of an element that holds no markup, up to its end tag.
 * https://html.spec.whatwg.org/multipage/parsing.html#rcdata-state and the three states after it
 */
export function scanRawText(scanner: Scanner, start: number): void {
  const { text, content, rawTextName } = scanner;
  let end = -1;
  // In a fragment, no end tag closes the context element.
  if (rawTextName !== '' && content !== Content.Plaintext) {
    end = content === Content.Script ? scanScriptText(text, start, rawTextName) : findEndTag(text, start, rawTextName);
  }
  if (end >= 0) scanner.content = Content.Data;
  else if (!scanner.isFinal) return scanner.suspend(new RegExp(`</${rawTextName}`, 'i'));
  else {
    const isEscaped =
      content === Content.Script && scanner.errors && scanScriptText(text, start) === OpenScript.Escaped;
    if (isEscaped) scanner.error('eof-in-script-html-comment-like-text', text.length);
    end = text.length;
  }
  if (end === start) return;
  const data = content === Content.Rcdata ? decode(scanner, start, end, false) : scanner.copy(start, end);
  scanner.emit(end).text(scanner.replaceNul(data, start, end));
}
