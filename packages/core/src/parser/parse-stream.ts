import { checkOptions } from '../options.ts';
import type { Document, DocumentFragment } from '../tree/types.ts';
import type { FragmentContext } from './fragment.ts';
import type { ParseOptions } from './options.ts';
import { FRAGMENT_OPTION_RULES } from './parse.ts';
import { TreeParser } from './parse-tree.ts';
import { inspectSource, readChunks, SIGNAL_RULE, type StreamSource } from './sources.ts';

/** How a stream is parsed. */
export interface ParseStreamOptions extends ParseOptions {
  /** If given, the input is a fragment inside this element. */
  context?: FragmentContext;
  /** Stops the parse, which then rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** Parses markup as it arrives. On an abort or an error, the source is cancelled. */
export function parseStream(
  source: StreamSource,
  options: ParseStreamOptions & { context: FragmentContext },
): Promise<DocumentFragment>;
export function parseStream(source: StreamSource, options?: ParseStreamOptions): Promise<Document>;
export async function parseStream(source: StreamSource, options?: ParseStreamOptions): Promise<unknown> {
  checkOptions('parseStream', options, { ...FRAGMENT_OPTION_RULES, signal: SIGNAL_RULE });
  const parser = new TreeParser('parseStream', { ...options, transportEncoding: inspectSource('parseStream', source) });
  for await (const chunk of readChunks(source, options?.signal)) parser.write(chunk, false);
  parser.write('', true);
  return parser.finish();
}
