import { parseArgs } from 'node:util';
import { resolveEncoding } from '../encoding/labels.ts';
import { usageError } from './failure.ts';

/** One option: a switch, or one that takes a value. */
export interface Flag {
  readonly type: 'boolean' | 'string';
  readonly short?: string;
  readonly choices?: readonly string[];
}

/** The values of the options that were given. */
export type Values<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]?: Flags[Name] extends { type: 'boolean' }
    ? true
    : Flags[Name] extends { choices: readonly (infer Choice)[] }
      ? Choice
      : string;
};

/** The options that every command has. */
export const COMMON_FLAGS = {
  fragment: { type: 'boolean' },
  encoding: { type: 'string', short: 'e' },
  output: { type: 'string', short: 'o' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

function checkValue(option: string, flag: Flag, value: string | undefined, isInline: boolean | undefined): void {
  if (flag.type === 'boolean') {
    if (value !== undefined) throw usageError(`${option} takes no value`);
  } else if (!value || (!isInline && /^-./.test(value))) {
    throw usageError(`${option} needs a value`);
  } else if (flag.choices && !flag.choices.includes(value)) {
    throw usageError(`${option} must be one of ${flag.choices.join(', ')}, but is "${value}"`);
  }
}

/** Reads the options and file names of `command`. It refuses options that are unknown, repeated or malformed. */
export function readArguments<Flags extends Record<string, Flag>>(
  command: string,
  args: readonly string[],
  flags: Flags,
): { values: Values<Flags>; files: string[] } {
  const { tokens, positionals } = parseArgs({ args: [...args], options: flags, strict: false, tokens: true });
  const values: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) throw usageError(`unknown option ${rawName}; see ${command} --help`);
    checkValue(`--${name}`, flags[name], value, inlineValue);
    if (value !== undefined && name in values) throw usageError(`--${name} is given twice`);
    values[name] = value ?? true;
  }
  if (typeof values.encoding === 'string' && resolveEncoding(values.encoding) === null) {
    throw usageError(`--encoding: there is no encoding "${values.encoding}"`);
  }
  return { values: values as Values<Flags>, files: positionals };
}
