import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { repository } from '../../.ci/entries.js';
import { outputOf } from '../support/processes.js';

const LEFT_OUT = ['.git', 'node_modules', 'dist'];

/** Makes a git repository of the checkout as it is now, with nothing installed or built. */
export async function copyCheckout(folder) {
  cpSync(repository, folder, {
    recursive: true,
    filter: (path) => path === repository || !LEFT_OUT.includes(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = (...args) =>
    outputOf('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: folder });
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'Copy');
}
