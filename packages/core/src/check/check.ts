import { CoppiceError } from '../errors.ts';
import { isInput } from '../input.ts';
import { checkOptions, invalidArgument, isRecord, type OptionRule } from '../options.ts';
import { type Input, PARSE_OPTION_RULES, type ParseOptions } from '../parser/options.ts';
import { PARSE_ERROR_MESSAGES } from '../standard/parse-errors.ts';
import { isNode } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { RULE_CODES } from './codes.ts';
import { Collector, SEVERITIES } from './collector.ts';
import { defaultCheckers } from './registry.ts';
import { runCheckers } from './run.ts';
import { parseSource } from './source.ts';
import type { CheckerFactory, CheckMessage, RuleSetting, Severity } from './types.ts';

/** What to check, and how to read the input. */
export interface CheckOptions extends Pick<ParseOptions, 'encoding' | 'limits'> {
  /** A name for the input, which each message carries. */
  file?: string;
  /** Reads the input as the content of an element of this name, such as `'body'`, and not as a whole document. */
  context?: string;
  /** Changes or silences rules, by their codes. */
  rules?: Readonly<Record<string, RuleSetting>>;
  /** By name: a new name adds a checker, the name of a default one replaces it, and null removes it. */
  checkers?: Readonly<Record<string, CheckerFactory | null>>;
}

function recordOf(expected: string, accepts: (value: unknown) => boolean): OptionRule {
  return {
    expected: `an object whose values are ${expected}`,
    accepts: (record) =>
      isRecord(record) && Object.values(record).every((value) => typeof value === 'function' || accepts(value)),
  };
}

function checkSettings(options: CheckOptions | undefined): void {
  checkOptions('check', options, {
    file: 'string',
    context: 'string',
    encoding: PARSE_OPTION_RULES.encoding,
    limits: PARSE_OPTION_RULES.limits,
    rules: recordOf(
      '"error", "warning", "info", "off" or functions',
      (value) => value === 'off' || SEVERITIES.includes(value as Severity),
    ),
    checkers: recordOf('functions or null', (value) => value === null),
  });
  const checkers = Object.entries(options?.checkers ?? {});
  // The user's own checkers may report any code.
  for (const code of checkers.some(([, factory]) => factory !== null) ? [] : Object.keys(options?.rules ?? {})) {
    if (RULE_CODES.has(code) || Object.hasOwn(PARSE_ERROR_MESSAGES, code)) continue;
    throw new CoppiceError(
      'invalid-option',
      `check: there is no rule "${code}". A rule is named by the code of its messages.`,
    );
  }
  for (const [name, factory] of checkers) {
    if (factory !== null || Object.hasOwn(defaultCheckers, name)) continue;
    const known = Object.keys(defaultCheckers).join(', ');
    throw new CoppiceError(
      'invalid-option',
      `check: there is no checker "${name}" to remove. The checkers are ${known}.`,
    );
  }
}

/** Checks HTML against the standard, and returns what it finds in source order. */
export function check(input: Input | Node, options?: CheckOptions): CheckMessage[] {
  checkSettings(options);
  if (!isNode(input) && !isInput(input)) throw invalidArgument('check', 'a string, bytes or a node', input);
  const { root, source } = isNode(input) ? { root: input, source: null } : parseSource(input, options ?? {});
  const collector = new Collector(root, source, options?.file ?? null, options?.rules ?? {});
  runCheckers({ ...defaultCheckers, ...options?.checkers }, collector.context);
  return collector.finish();
}
