import { isAsciiAlpha } from '../standard/ascii.ts';
import { Char } from './characters.ts';
import { scanBogusComment, scanCdata, scanComment } from './comments.ts';
import { scanDoctype } from './doctype.ts';
import { scanInstruction } from './instructions.ts';
import { Content, type Scanner } from './scanner.ts';
import { scanTag } from './tags.ts';
import { scanRawText, scanText } from './text.ts';

/** https://html.spec.whatwg.org/multipage/parsing.html#markup-declaration-open-state */
function scanDeclaration(scanner: Scanner, start: number): void {
  const { text } = scanner;
  // A keyword that the text cuts off has no `>` after it, so it suspends as a bogus comment and is read again.
  if (text.startsWith('--', start)) scanComment(scanner, start + 2);
  else if (/^doctype/i.test(scanner.raw(start, start + 7))) scanDoctype(scanner, start + 7);
  else if (!text.startsWith('[CDATA[', start)) scanBogusComment(scanner, start, 'incorrectly-opened-comment');
  else if (scanner.handler.allowsCdata()) scanCdata(scanner, start + 7);
  else scanBogusComment(scanner, start, 'cdata-in-html-content', start + 6);
}

/** https://html.spec.whatwg.org/multipage/parsing.html#tag-open-state */
function scanMarkup(scanner: Scanner, start: number): void {
  const next = scanner.codeAt(start + 1);
  const nameStart = next === Char.Solidus ? start + 2 : start + 1;
  const first = next === Char.Solidus ? scanner.codeAt(nameStart) : next;
  if (isAsciiAlpha(first)) scanTag(scanner, nameStart, first);
  else if (next === Char.Exclamation) scanDeclaration(scanner, start + 2);
  else if (next === Char.Question) scanInstruction(scanner, start + 1);
  else if (next !== Char.Solidus || first === Char.None || first === Char.GreaterThan) scanText(scanner, start);
  else scanBogusComment(scanner, nameStart, 'invalid-first-character-of-tag-name');
}

/** Gives the scanner's handler one token after another, until the text is used up, a token suspends, or a pause. */
export function scanTokens(scanner: Scanner): void {
  const { errors } = scanner;
  scanner.awaited = null;
  // A handler may load other text, so nothing of the scanner is kept across tokens.
  while (scanner.position < scanner.end && !scanner.isPaused) {
    const start = scanner.position;
    const errorCount = errors === null ? 0 : errors.length;
    scanner.tokenStart = start;
    if (scanner.content !== Content.Data) scanRawText(scanner, start);
    else if (scanner.codeAt(start) === Char.LessThan) scanMarkup(scanner, start);
    else scanText(scanner, start);
    if (scanner.awaited !== null) {
      // The token will be scanned again, and its errors found again.
      if (errors !== null) errors.length = errorCount;
      return;
    }
  }
}
