import { getSystemErrorMap } from 'node:util';
import { CoppiceError, LimitError, SelectorError, SourceError } from '../errors.ts';

/** Makes the error for a command line that cannot be carried out. */
export function usageError(problem: string): CoppiceError {
  return new CoppiceError('invalid-usage', problem);
}

function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // The advice names an option of the library, which is of no use at a shell.
  if (error instanceof LimitError) return error.message.replace(/ Raise the option .*/, '');
  if (error instanceof SourceError) return error.message.replace(/ \(line \d+, column \d+\)\n.*\n.*$/s, '');
  if (error instanceof CoppiceError && error.code === 'invalid-usage') return error.message;
  if (error.message === 'Invalid string length') return 'the text is longer than a JavaScript string can be';
  const { errno } = error as NodeJS.ErrnoException;
  // Messages of the library begin with the name of a function.
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? error.message.replace(/^[a-z][A-Za-z]*: /, '');
}

/** Says in one line what went wrong with `subject`, which is a file or an option. */
export function describeFailure(error: unknown, subject?: string): string {
  let problem = causeOf(error);
  let place = subject;
  if (error instanceof SelectorError) place = `--selector, at character ${error.offset + 1}`;
  else if (error instanceof SourceError) {
    place = `${subject}:${error.line}:${error.column}`;
    problem += ` [${error.code}]`;
  }
  // Names and messages may quote the input, whose control characters a terminal would obey.
  const line = [place, problem].filter(Boolean).join(': ');
  return `coppice: ${line.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}\n`;
}

/** Does `work`, and makes any failure of it name `subject`. */
export function concerning<Result>(subject: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw usageError(`${subject}: ${causeOf(error)}`);
  }
}
