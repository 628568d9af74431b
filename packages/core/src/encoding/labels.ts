import { CoppiceError } from '../errors.ts';
import { describeValue } from '../options.ts';
import { trimAsciiWhitespace } from '../standard/ascii.ts';

/**
 * The lowercase name of the encoding that a label such as `latin1` stands for, or null.
 * https://encoding.spec.whatwg.org/#concept-encoding-get
 */
export function resolveEncoding(label: string): string | null {
  const trimmed = trimAsciiWhitespace(label);
  if (!/^[\w.:-]+$/.test(trimmed)) return null;
  // TextDecoder refuses these: the first group by design, the second on Node.
  if (/^(?:csiso2022kr|hz-gb-2312|iso-2022-(?:cn|cn-ext|kr)|replacement)$/i.test(trimmed)) return 'replacement';
  if (/^(?:iso-8859-16|x-user-defined)$/i.test(trimmed)) return trimmed.toLowerCase();
  try {
    return new TextDecoder(trimmed).encoding;
  } catch {
    return null;
  }
}

/** The encoding that the option `name` gives, or null if it is not given. Throws for an unknown label. */
export function encodingOption(name: string, label: string | undefined): string | null {
  const encoding = resolveEncoding(label ?? '');
  if (encoding || label === undefined) return encoding;
  throw new CoppiceError(
    'unknown-encoding',
    `The option "${name}" names an unknown encoding: ${describeValue(label)}.`,
  );
}
