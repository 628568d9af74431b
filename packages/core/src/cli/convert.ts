import { type Json, toJson } from '../json/index.ts';
import { toMarkdown } from '../markdown/index.ts';
import { toHtml, toTestFormat, toText } from '../serialize/index.ts';
import type { Node } from '../tree/types.ts';
import { COMMON_FLAGS, type Values } from './arguments.ts';
import { createExtractor, type Result } from './extract.ts';
import { describeFailure, usageError } from './failure.ts';
import { forEachInput } from './files.ts';
import { Output } from './output.ts';
import { loadPolicy } from './policy.ts';
import type { Terminal } from './terminal.ts';

/** The options of `coppice` without a subcommand. */
export const CONVERT_FLAGS = {
  ...COMMON_FLAGS,
  selector: { type: 'string', short: 's' },
  first: { type: 'boolean', short: '1' },
  attribute: { type: 'string', short: 'a' },
  format: { type: 'string', short: 'f', choices: ['html', 'text', 'markdown', 'tree', 'json'] },
  pretty: { type: 'boolean', short: 'p' },
  strict: { type: 'boolean' },
  sanitize: { type: 'boolean' },
  policy: { type: 'string' },
} as const;

type Settings = Values<typeof CONVERT_FLAGS>;

function refuseConflicts({ selector, first, attribute, format = 'html', pretty }: Settings): void {
  if (first && !selector && !attribute) throw usageError('--first needs --selector or --attribute');
  if (pretty && format !== 'html' && format !== 'json')
    throw usageError(`--pretty does not go with --format ${format}`);
  if (attribute && (format === 'markdown' || format === 'tree')) {
    throw usageError(`--attribute does not go with --format ${format}`);
  }
}

function render(node: Node, { format, pretty }: Settings): string {
  if (format === 'text') return toText(node);
  if (format === 'markdown') return toMarkdown(node);
  return format === 'tree' ? toTestFormat(node) : toHtml(node, { pretty });
}

/** A result on lines of its own. */
function asLines(result: Result, settings: Settings): string {
  if (typeof result === 'string') return `${result}\n`;
  const text = render(result, settings);
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** Runs `coppice` without a subcommand, and gives its exit status. */
export async function convertFiles(files: readonly string[], settings: Settings, terminal: Terminal): Promise<number> {
  refuseConflicts(settings);
  const { format, pretty } = settings;
  const policy = settings.sanitize || settings.policy ? loadPolicy(settings.policy ?? 'default') : undefined;
  const extract = createExtractor({ ...settings, policy });
  const output = new Output(terminal, settings.output);
  const values: Json[] = [];
  let count = 0;
  const succeeded = await forEachInput(files, terminal, async (bytes, name) => {
    const warn = (warning: string): void => terminal.warn(describeFailure(`warning: ${warning}`, name));
    for (const result of extract(bytes, warn)) {
      if (format === 'json') values.push(toJson(result));
      // Without a blank line, Markdown would run two results into one paragraph.
      const gap = count++ > 0 && (format === 'markdown' || format === 'tree') ? '\n' : '';
      if (format !== 'json' && !(await output.write(gap + asLines(result, settings)))) return false;
    }
    return true;
  });
  const isList = settings.selector || settings.attribute || files.length > 1;
  if (format === 'json' && (succeeded || count > 0)) {
    await output.write(`${JSON.stringify(isList ? values : values[0], null, pretty ? 2 : 0)}\n`);
  }
  output.finish(succeeded);
  if (!succeeded) return 2;
  return count > 0 ? 0 : 1;
}
