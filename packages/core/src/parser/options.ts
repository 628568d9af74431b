import { MAX_DEPTH, MAX_INPUT_LENGTH } from '../input.ts';
import { checkOptions, isRecord, type OptionRule, type OptionRules } from '../options.ts';

export type { Input } from '../input.ts';

/** Bounds on what the parser takes. Past one, it throws a `LimitError`. `Infinity` lifts a limit. */
export interface Limits {
  /** In characters for text, and in bytes for bytes. Default: 100,000,000. */
  maxInputLength?: number;
  /** How many elements may be open at once. Default: 250,000. */
  maxDepth?: number;
  /** Elements made for each character read, counting 250,000 characters more than there are. Default: 1. */
  maxNodesPerCharacter?: number;
}

/** How the input is read. */
export interface ReadOptions {
  /** Read `noscript` as text, as a browser that runs scripts does. Default: true. */
  scripting?: boolean;
  /** Read `<?target data?>` as an instruction rather than as a comment. Default: true. */
  processingInstructions?: boolean;
  /** The encoding of bytes. Only a byte-order mark overrules it. */
  encoding?: string;
  /** The encoding of bytes that declare none. Default: UTF-8 if they are valid as such, else windows-1252. */
  fallbackEncoding?: string;
  limits?: Limits;
}

/** How a tree is parsed. */
export interface ParseOptions extends ReadOptions {
  /** The input is an iframe's `srcdoc`, which needs no doctype. */
  srcdoc?: boolean;
  /** Give each node its `location` in the source. */
  locations?: boolean;
  /** List the parse errors in the root's `errors`. */
  collectErrors?: boolean;
  /** Throw a `StrictModeError` for the earliest parse error. */
  strict?: boolean;
}

/** The rules for `ReadOptions`. */
export const READ_OPTION_RULES: OptionRules<ReadOptions> = {
  scripting: 'boolean',
  processingInstructions: 'boolean',
  encoding: 'string',
  fallbackEncoding: 'string',
  limits: { expected: 'an object', accepts: isRecord },
};

/** The rules for `ParseOptions`. */
export const PARSE_OPTION_RULES: OptionRules<ParseOptions> = /* @__PURE__ */ Object.assign(
  { srcdoc: 'boolean', locations: 'boolean', collectErrors: 'boolean', strict: 'boolean' } as const,
  READ_OPTION_RULES,
);

const POSITIVE: OptionRule = {
  expected: 'a positive number',
  accepts: (value) => typeof value === 'number' && value > 0,
};

const LIMIT_RULES: OptionRules<Limits> = {
  maxInputLength: POSITIVE,
  maxDepth: POSITIVE,
  maxNodesPerCharacter: POSITIVE,
};

/** Checks the given limits, and fills in the others. */
export function resolveLimits(caller: string, limits: Limits | undefined): Required<Limits> {
  checkOptions(`${caller}: limits`, limits, LIMIT_RULES);
  return {
    maxInputLength: limits?.maxInputLength ?? MAX_INPUT_LENGTH,
    maxDepth: limits?.maxDepth ?? MAX_DEPTH,
    maxNodesPerCharacter: limits?.maxNodesPerCharacter ?? 1,
  };
}
