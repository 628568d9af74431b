import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';

const core = resolve(import.meta.dirname, '../../packages/core');
const folder = mkdtempSync(join(tmpdir(), 'coppice-process-'));
const command = join(folder, 'bin/cli.mjs');
const large = join(folder, 'large.html');

beforeAll(async () => {
  const lib = { entry: { cli: join(core, 'src/cli/main.ts') }, formats: ['es'] };
  await build({
    configFile: false,
    logLevel: 'error',
    root: folder,
    build: { outDir: 'bin', minify: false, target: 'es2022', lib, rolldownOptions: { external: [/^node:/] } },
  });
  writeFileSync(large, '<p>some words in a paragraph</p>'.repeat(20_000));
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

function coppice(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], { input, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('starts with a shebang, and knows its version', () => {
  expect(readFileSync(command, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/);
  const { version } = JSON.parse(readFileSync(join(core, 'package.json'), 'utf8'));
  expect(coppice(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test('exits as grep does', () => {
  expect(coppice(['-s', 'b', '-f', 'text'], '<b>é</b>')).toEqual({ status: 0, stdout: 'é\n', stderr: '' });
  expect(coppice(['-s', 'i'], '<b>é</b>')).toEqual({ status: 1, stdout: '', stderr: '' });
  expect(coppice(['-s', '>>'])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(/^coppice: .*\n$/) });
});

test('reads the Hong Kong characters of Big5, which Node lacks', () => {
  expect(coppice(['-e', 'big5', '-f', 'text'], Uint8Array.of(0x87, 0x40)).stdout).toBe('\u43f0\n');
});

test('loads the checker', () => {
  expect(coppice(['check'], '<p>')).toEqual({ status: 1, stdout: expect.stringContaining('error: '), stderr: '' });
});

test('writes all of a long result to a pipe', () => {
  expect(coppice(['-s', 'p', '-f', 'text', large]).stdout).toBe('some words in a paragraph\n'.repeat(20_000));
});

test('ends quietly when the pipe is closed', async () => {
  const child = spawn(process.execPath, [command, '-s', 'p', large]);
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(await errors).toEqual([]);
});

test.skipIf(process.platform === 'win32').each(['/dev/stdout', '/dev/fd/1'])('adds to a log through %s', (output) => {
  const log = join(folder, 'bin/log.txt');
  writeFileSync(log, 'before\n');
  const appending = ['-c', 'exec "$@" >> "$0"', log, process.execPath, command, '-f', 'text', '-o', output];
  spawnSync('sh', appending, { input: '<p>after' });
  expect(readFileSync(log, 'utf8')).toBe('before\nafter\n');
});

test.skipIf(process.platform === 'win32')('keeps the old output file when writing fails halfway', () => {
  const output = join(folder, 'out.html');
  writeFileSync(output, 'before');
  const limited = ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, command, '-o', output, large];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, `coppice: ${output}: file too large\n`]);
  expect([readFileSync(output, 'utf8'), readdirSync(folder).sort()]).toEqual([
    'before',
    ['bin', 'large.html', 'out.html'],
  ]);
});
