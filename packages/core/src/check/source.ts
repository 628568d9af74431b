import { createDecoder } from '../encoding/decoders.ts';
import { placeAt } from '../errors.ts';
import { type Input, readInput } from '../input.ts';
import { parseTree } from '../parser/parse-tree.ts';
import type { ParseSettings } from '../parser/pipeline.ts';
import type { Node, ParseError } from '../tree/types.ts';

function isUtf8(bytes: Uint8Array): boolean {
  try {
    createDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function malformedBytes(source: string): ParseError {
  const { offset, line, column } = placeAt(source, source.indexOf('\ufffd'));
  const message = 'These bytes are not UTF-8. Save the file as UTF-8.';
  return {
    code: 'bad-encoding',
    message,
    offset,
    line,
    column,
    endOffset: offset + 1,
    endLine: line,
    endColumn: column + 1,
  };
}

/** Parses for checking, and gives the text that the locations refer to. */
export function parseSource(
  input: Input,
  { context, encoding, limits }: ParseSettings,
): { root: Node; source: string } {
  // With scripting off, the content of noscript is markup that can be checked.
  const settings = { context, encoding, limits, scripting: false, locations: true, collectErrors: true };
  const root = parseTree('check', input, settings);
  const content = readInput('check', input);
  if (typeof content === 'string') return { root, source: content };
  const source = createDecoder(root.encoding as string)
    .decode(content)
    .replace(/^\ufeff/, '');
  if (root.encoding === 'utf-8' && source.includes('\ufffd') && !isUtf8(content)) {
    root.errors = [...root.errors, malformedBytes(source)];
  }
  return { root, source };
}
