import { createDecoder } from '../encoding/decoders.ts';
import { CoppiceError } from '../errors.ts';
import { checkOptions, isRecord, type OptionRule } from '../options.ts';
import * as parser from '../parser/index.ts';
import type { Input, ParseOptions } from '../parser/options.ts';
import { isNode } from '../tree/traverse.ts';
import type { Node } from '../tree/types.ts';
import { Collector, SEVERITIES } from './collector.ts';
import { defaultCheckers } from './registry.ts';
import { runCheckers } from './run.ts';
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
    encoding: 'string',
    limits: { expected: 'an object', accepts: isRecord },
    rules: recordOf(
      '"error", "warning", "info", "off" or functions',
      (value) => value === 'off' || SEVERITIES.includes(value as Severity),
    ),
    checkers: recordOf('functions or null', (value) => value === null),
  });
  for (const [name, factory] of Object.entries(options?.checkers ?? {})) {
    if (factory !== null || Object.hasOwn(defaultCheckers, name)) continue;
    const known = Object.keys(defaultCheckers).join(', ');
    throw new CoppiceError(
      'invalid-option',
      `check: there is no checker "${name}" to remove. The checkers are ${known}.`,
    );
  }
}

function read(input: Input, { context, encoding, limits }: CheckOptions): { root: Node; source: string } {
  // With scripting off, the content of noscript is markup that can be checked.
  const settings = { encoding, limits, scripting: false, locations: true, collectErrors: true };
  const root = context ? parser.parseFragment(input, { ...settings, context }) : parser.parse(input, settings);
  if (typeof input === 'string') return { root, source: input };
  const text = createDecoder(root.encoding as string).decode(
    input instanceof Uint8Array ? input : new Uint8Array(input),
  );
  return { root, source: text.replace(/^\ufeff/, '') };
}

/** Checks HTML against the standard, and returns what it finds in source order. */
export function check(input: Input | Node, options?: CheckOptions): CheckMessage[] {
  checkSettings(options);
  const { root, source } = isNode(input) ? { root: input, source: null } : read(input, options ?? {});
  const collector = new Collector(root, source, options?.file ?? null, options?.rules ?? {});
  runCheckers({ ...defaultCheckers, ...options?.checkers }, collector.context);
  return collector.finish();
}
