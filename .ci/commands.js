import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

const BINARIES = {
  biome: '@biomejs/biome/bin/biome',
  playwright: 'playwright/cli.js',
  tsc: 'typescript/bin/tsc',
  vite: 'vite/bin/vite.js',
  vitest: 'vitest/vitest.mjs',
};

/** The script behind a tool's command. Given to Node, it runs alike on every system. */
export function binary(name) {
  return fileURLToPath(new URL(`node_modules/${BINARIES[name]}`, root));
}

/** Runs a command in the root of the checkout. If it fails, this process ends with its status. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs one of the installed tools. */
export function runTool(name, args, options) {
  run(process.execPath, [binary(name), ...args], options);
}
