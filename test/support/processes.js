import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** The path of a command that test/package.json installs. */
export function installedCommand(name) {
  return join(import.meta.dirname, '../node_modules/.bin', name);
}

/** Runs a command to its end, and gives `{ status, stdout, stderr }`. `env` adds to this process's environment. */
export async function execute(command, args, { cwd, env } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const [[status], stdout, stderr] = await Promise.all([once(child, 'close'), text(child.stdout), text(child.stderr)]);
  return { status, stdout, stderr };
}

/** Runs a command and gives its output. If it fails, the error holds all that it printed. */
export async function outputOf(command, args, options) {
  const { status, stdout, stderr } = await execute(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Makes an empty folder outside the checkout, and gives its `path` and a way to `remove` it. */
export function createScratchFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'coppice-')));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
