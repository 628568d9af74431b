export type { Input } from '../input.ts';
export { createParser, type Parser, type ParserOptions } from './create-parser.ts';
export type { FragmentContext } from './fragment.ts';
export type { Limits, ParseOptions } from './options.ts';
export { type FragmentOptions, parse, parseFragment } from './parse.ts';
export {
  type ParseElementOptions,
  type ParseNodesOptions,
  parseAuto,
  parseElement,
  parseNodes,
} from './parse-parts.ts';
export { type ParseStreamOptions, parseStream } from './parse-stream.ts';
export type { StreamSource } from './sources.ts';
export { type StreamOptions, stream } from './stream.ts';
export { type Token, type TokenizeOptions, tokenize } from './tokenize.ts';
export type { TreeSink } from './tree-sink.ts';
