import { PARSE_ERROR_MESSAGES } from '../standard/parse-errors.ts';
import type { ErrorMark } from '../tokenizer/scanner.ts';
import type { SourceMap } from '../tokenizer/source-map.ts';
import type { ParseError } from '../tree/types.ts';

/** Puts errors in source order, and gives each its message and its place. */
export function describeErrors(marks: ErrorMark[], map: SourceMap): ParseError[] {
  return marks
    .sort((first, second) => first.start - second.start)
    .map(({ code, name, start, end }) => ({
      code,
      message: PARSE_ERROR_MESSAGES[code].split('%').join(name),
      ...map.range(start, end),
    }));
}
