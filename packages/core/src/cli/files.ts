import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describeFailure, usageError } from './failure.ts';
import type { Terminal } from './terminal.ts';

/** What messages call standard input. */
const STANDARD_INPUT = '(standard input)';

const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/\w+)\/(?:stderr|fd\/\d+)$/;

/**
 * Hands the bytes of each file to `use`; `-` or no file at all is standard input. As grep does, it reports a file
 * that fails and goes on. It tells whether all went well, and stops early once `use` gives false.
 */
export async function forEachInput(
  files: readonly string[],
  terminal: Terminal,
  use: (bytes: Uint8Array, name: string) => Promise<boolean> | boolean,
): Promise<boolean> {
  if (files.length === 0 && terminal.stdin.isTTY) throw usageError('name a file or pipe HTML in; see coppice --help');
  let succeeded = true;
  for (const file of files.length > 0 ? files : ['-']) {
    const name = file === '-' ? STANDARD_INPUT : file;
    try {
      const bytes = file === '-' ? await buffer(terminal.stdin) : readFile(file);
      refuseArchive(bytes);
      if (!(await use(bytes, name))) break;
    } catch (error) {
      terminal.warn(describeFailure(error, name));
      succeeded = false;
    }
  }
  return succeeded;
}

function readFile(file: string): Uint8Array {
  if (/^https?:\/\//i.test(file) && !fs.existsSync(file)) {
    throw usageError('coppice fetches nothing; pipe the page in, as in curl URL | coppice');
  }
  return fs.readFileSync(file);
}

/** Any bytes parse as HTML, so a compressed download would otherwise give nonsense in silence. */
function refuseArchive(bytes: Uint8Array): void {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) throw usageError('this is compressed with gzip; unpack it first');
}

/** The file that `path` leads to through symbolic links, even if that file does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  while (fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) {
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

/** Replaces a file in one step, by renaming a finished copy. It keeps the file's permissions and the links to it. */
export function writeWholeFile(path: string, pieces: readonly string[]): void {
  // This also throws for a circle of links.
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(path))) {
    // A pipe, a device or a file that the shell holds open is written to, not replaced.
    fs.appendFileSync(path, pieces.join(''));
    return;
  }
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const target = followLinks(path);
  const draft = join(dirname(target), `.coppice-${randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', existing?.mode);
  try {
    try {
      if (existing) fs.fchmodSync(descriptor, existing.mode);
      for (const piece of pieces) fs.writeFileSync(descriptor, piece);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
