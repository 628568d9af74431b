import packageJson from '../../package.json' with { type: 'json' };
import { readArguments } from './arguments.ts';
import { CHECK_FLAGS, checkFiles } from './check.ts';
import { CONVERT_FLAGS, convertFiles } from './convert.ts';
import { describeFailure } from './failure.ts';
import { CHECK_HELP, HELP } from './help.ts';
import { Output } from './output.ts';
import type { Terminal } from './terminal.ts';

async function show(text: string, terminal: Terminal): Promise<number> {
  const output = new Output(terminal);
  await output.write(text);
  output.finish(true);
  return 0;
}

function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const version = `${packageJson.version}\n`;
  if (args[0] === 'check') {
    const { values, files } = readArguments('coppice check', args.slice(1), CHECK_FLAGS);
    if (values.help || values.version) return show(values.help ? CHECK_HELP : version, terminal);
    return checkFiles(files, values, terminal);
  }
  const { values, files } = readArguments('coppice', args, CONVERT_FLAGS);
  if (values.help || values.version) return show(values.help ? HELP : version, terminal);
  return convertFiles(files, values, terminal);
}

/** Runs the `coppice` command, and gives its exit status. It never throws. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    terminal.warn(describeFailure(error));
    return 2;
  }
}
