import { encodingOption } from '../encoding/labels.ts';
import { checkInputLength, type Input, MAX_DEPTH, MAX_INPUT_LENGTH, readInput } from '../input.ts';
import { checkOptions, isRecord, type OptionRule, type OptionRules } from '../options.ts';
import type { Document } from '../tree/types.ts';
import { decodeXml } from './decode.ts';
import { readDocument } from './document.ts';
import { Scanner } from './scanner.ts';

/** Bounds on the work that one XML document can cause. `Infinity` lifts one. */
export interface XmlLimits {
  /** The length of the input, in characters or bytes. Default: 100,000,000. */
  readonly maxInputLength?: number;
  /** How deep elements may nest. Default: 250,000. */
  readonly maxDepth?: number;
  /** How many characters entities and default attributes may add. Default: 1,000,000 and five times the input. */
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

/**
 * Parses XML 1.0 with namespaces, and throws an `XmlError` if it is not well-formed.
 * It expands internal entities, and never reads anything external. The tree is not sanitized.
 */
export function parseXml(input: Input, options: ParseXmlOptions = {}): Document {
  checkOptions('parseXml', options, OPTION_RULES);
  checkOptions('parseXml: limits', options.limits, LIMIT_RULES);
  const source = readInput('parseXml', input);
  const {
    maxInputLength = MAX_INPUT_LENGTH,
    maxDepth = MAX_DEPTH,
    maxEntityExpansion = 1_000_000 + 5 * source.length,
  } = options.limits ?? {};
  checkInputLength(source.length, maxInputLength);
  const given = encodingOption('encoding', options.encoding);
  const { text, encoding } =
    typeof source === 'string' ? { text: source.replace(/^\ufeff/, ''), encoding: null } : decodeXml(source, given);
  const document = readDocument(new Scanner(text, maxEntityExpansion), maxDepth);
  document.encoding = encoding;
  return document;
}
