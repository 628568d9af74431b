import { isAsciiWhitespace, skipAsciiWhitespace } from '../standard/ascii.ts';
import { Char } from './characters.ts';
import { scanBogusComment } from './comments.ts';
import type { Scanner } from './scanner.ts';

const TARGET = /(?:[A-Za-z_][\w-]*)?/y;

/** Scans `<?target data?>`, whose question mark is at `start`. With any other target it is a comment. */
export function scanInstruction(scanner: Scanner, start: number): void {
  if (!scanner.processingInstructions) {
    return scanBogusComment(scanner, start, 'unexpected-question-mark-instead-of-tag-name');
  }
  const { text } = scanner;
  TARGET.lastIndex = start + 1;
  const [target] = TARGET.exec(text) as RegExpExecArray;
  const targetEnd = start + 1 + target.length;
  const next = scanner.codeAt(targetEnd);
  if (next !== Char.None) {
    if (target === '' || !(next === Char.Question || next === Char.GreaterThan || isAsciiWhitespace(next))) {
      return scanBogusComment(scanner, start, 'invalid-processing-instruction-target', targetEnd);
    }
    if (/^xml(?:-stylesheet)?$/i.test(target)) {
      return scanBogusComment(scanner, start, 'disallowed-processing-instruction-target', targetEnd);
    }
  }
  const close = text.indexOf('>', targetEnd);
  if (close < 0) return scanner.stopUnfinished('eof-in-processing-instruction');
  const dataEnd = scanner.codeAt(close - 1) === Char.Question ? close - 1 : close;
  scanner.emit(close + 1).instruction(target, scanner.slice(skipAsciiWhitespace(text, targetEnd), dataEnd));
}
