import type { CheckMessage } from '../check/types.ts';
import { COMMON_FLAGS, type Values } from './arguments.ts';
import { forEachInput } from './files.ts';
import { Output } from './output.ts';
import type { Terminal } from './terminal.ts';

/** The options of `coppice check`. */
export const CHECK_FLAGS = {
  ...COMMON_FLAGS,
  format: { type: 'string', short: 'f', choices: ['text', 'gnu', 'json'] },
  ignore: { type: 'string' },
} as const;

/** Runs `coppice check`, and gives its exit status. */
export async function checkFiles(
  files: readonly string[],
  { format, fragment, encoding, ignore, output: outputFile }: Values<typeof CHECK_FLAGS>,
  terminal: Terminal,
): Promise<number> {
  // The checker's tables are large, and the other command has no need of them.
  const { check, formatMessages } = await import('../check/index.ts');
  const ignored = new Set(ignore?.split(/[\s,]+/));
  const messages: CheckMessage[] = [];
  const succeeded = await forEachInput(files, terminal, (bytes, file) => {
    for (const message of check(bytes, { file, encoding, context: fragment && 'body' })) {
      if (!ignored.has(message.code)) messages.push(message);
    }
    return true;
  });
  const output = new Output(terminal, outputFile);
  await output.write(formatMessages(messages, { format }));
  output.finish(succeeded);
  if (!succeeded) return 2;
  return messages.some(({ severity }) => severity === 'error') ? 1 : 0;
}
