import { resolveEncoding } from '../encoding/decoders.ts';
import { CoppiceError, LimitError } from '../errors.ts';
import {
  checkOptions,
  describeValue,
  invalidArgument,
  isRecord,
  type OptionRule,
  type OptionRules,
} from '../options.ts';
import type { Document } from '../tree/types.ts';
import { decodeXml } from './decode.ts';
import { readDocument } from './document.ts';
import { Scanner } from './scanner.ts';

/** Bounds on the work that one XML document can cause. `Infinity` lifts one. */
export interface XmlLimits {
  /** The length of the input, in characters or bytes. */
  readonly maxInputLength?: number;
  /** How deep elements may nest. */
  readonly maxDepth?: number;
  /** How many characters entities and default attributes may add in all. */
  readonly maxEntityExpansion?: number;
}

/** The options of `parseXml`. */
export interface ParseXmlOptions {
  /** The encoding of bytes, whatever they declare. Only a byte-order mark overrules it. */
  readonly encoding?: string;
  readonly limits?: XmlLimits;
}

const LIMIT_RULE: OptionRule = {
  expected: 'a number from 0 up',
  accepts: (value) => typeof value === 'number' && value >= 0,
};
const LIMIT_RULES: OptionRules<XmlLimits> = {
  maxInputLength: LIMIT_RULE,
  maxDepth: LIMIT_RULE,
  maxEntityExpansion: LIMIT_RULE,
};
const OPTION_RULES: OptionRules<ParseXmlOptions> = {
  encoding: 'string',
  limits: { expected: 'an object', accepts: isRecord },
};

function toSource(input: unknown): string | Uint8Array {
  if (typeof input === 'string') return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw invalidArgument('parseXml', 'a string or bytes', input);
}

/**
 * Parses XML 1.0 with namespaces, and throws an `XmlError` if it is not well-formed.
 * It expands internal entities, and never reads anything external. The tree is not sanitized.
 */
export function parseXml(input: string | Uint8Array | ArrayBuffer, options: ParseXmlOptions = {}): Document {
  checkOptions('parseXml', options, OPTION_RULES);
  checkOptions('parseXml: limits', options.limits, LIMIT_RULES);
  const source = toSource(input);
  const {
    maxInputLength = 100_000_000,
    maxDepth = 250_000,
    maxEntityExpansion = 1_000_000 + 5 * source.length,
  } = options.limits ?? {};
  if (source.length > maxInputLength)
    throw new LimitError('The input is too long', 'limits.maxInputLength', maxInputLength);
  const given = resolveEncoding(options.encoding ?? '');
  if (given === null && options.encoding !== undefined) {
    throw new CoppiceError(
      'unknown-encoding',
      `The option "encoding" names an unknown encoding: ${describeValue(options.encoding)}.`,
    );
  }
  const { text, encoding } =
    typeof source === 'string' ? { text: source.replace(/^\ufeff/, ''), encoding: null } : decodeXml(source, given);
  const document = readDocument(new Scanner(text, maxEntityExpansion), maxDepth);
  document.encoding = encoding;
  return document;
}
