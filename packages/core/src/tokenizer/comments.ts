import type { ParseErrorCode } from '../standard/parse-errors.ts';
import { Char } from './characters.ts';
import type { Scanner } from './scanner.ts';

/** The index of the `>` of the next `-->` or `--!>` whose hyphens are at or after `start`, or -1. */
function findCommentEnd(scanner: Scanner, start: number): number {
  for (let index = scanner.find('--', start); index < scanner.end; index = scanner.find('--', index + 1)) {
    const close = scanner.codeAt(index + 2) === Char.Exclamation ? index + 3 : index + 2;
    if (scanner.codeAt(close) === Char.GreaterThan) return close;
  }
  return -1;
}

/**
 * Scans a comment whose data starts at `start`.
 * https://html.spec.whatwg.org/multipage/parsing.html#comment-start-state
 */
export function scanComment(scanner: Scanner, start: number): void {
  const abrupt = scanner.codeAt(start) === Char.Hyphen ? start + 1 : start;
  if (scanner.codeAt(abrupt) === Char.GreaterThan) {
    scanner.error('abrupt-closing-of-empty-comment', abrupt);
    return scanner.emit(abrupt + 1).comment('');
  }
  const close = findCommentEnd(scanner, start);
  if (close < 0 && !scanner.isFinal) return scanner.suspend(/--!?>/);

  const end = close < 0 ? scanner.end : close + 1;
  scanner.errorAtEach('nested-comment', /(?<=<!--)[^>]/g, start, end);
  if (close < 0) {
    scanner.error('eof-in-comment', end);
    return scanner.emit(end).comment(scanner.slice(start, end).replace(/--!$|--?$/, ''));
  }
  const hasExclamation = scanner.codeAt(close - 1) === Char.Exclamation;
  if (hasExclamation) scanner.error('incorrectly-closed-comment', close);
  scanner.emit(end).comment(scanner.slice(start, close - (hasExclamation ? 3 : 2)));
}

/**
 * Scans malformed markup as a comment that runs from `start` to the next `>`.
 * https://html.spec.whatwg.org/multipage/parsing.html#bogus-comment-state
 */
export function scanBogusComment(scanner: Scanner, start: number, error: ParseErrorCode, errorIndex = start): void {
  const { text } = scanner;
  const close = text.indexOf('>', start);
  if (close < 0 && !scanner.isFinal) return scanner.suspend();
  scanner.error(error, errorIndex);
  const data = scanner.slice(start, close < 0 ? scanner.end : close);
  scanner.emit(close < 0 ? scanner.end : close + 1).comment(data);
}

/**
 * Scans a CDATA section whose text starts at `start`.
 * https://html.spec.whatwg.org/multipage/parsing.html#cdata-section-state
 */
export function scanCdata(scanner: Scanner, start: number): void {
  const { text } = scanner;
  const close = text.indexOf(']]>', start);
  if (close < 0 && !scanner.isFinal) return scanner.suspend(/]]>/);
  if (close < 0) scanner.error('eof-in-cdata', scanner.end);
  const data = scanner.copy(start, close < 0 ? scanner.end : close);
  const handler = scanner.emit(close < 0 ? scanner.end : close + 3);
  if (data !== '') handler.text(data);
}
