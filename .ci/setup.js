// Sets up a machine that has only Node. Nothing here may import a dependency before `install` has run.
import { existsSync, readFileSync } from 'node:fs';
import { run, runTool } from './commands.js';

/** The arguments that make npx run pnpm. Later versions of it need a newer Node than 20. */
export const PNPM = ['--yes', '--prefer-offline', 'pnpm@10.34.9'];

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  console.error(`The build tools need Node 20.19, or 22.12 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** Whether all of the lockfile is installed. Asking pnpm takes half a minute, as it reads the runtimes' binaries. */
function isInstalled() {
  const paths = ['pnpm-lock.yaml', 'node_modules/.pnpm/lock.yaml', 'test/node_modules/.bin/workerd'];
  const files = paths.map((path) => new URL(`../${path}`, import.meta.url));
  return files.every((file) => existsSync(file)) && readFileSync(files[0]).equals(readFileSync(files[1]));
}

/** Installs the locked dependencies, which also builds the libraries. Only tests and benchmarks need the peers. */
export function install({ peers }) {
  checkNode();
  if (isInstalled()) {
    console.error('Building the packages…');
    return run(process.execPath, ['.ci/build.js']);
  }
  console.error('Installing dependencies with pnpm, and building the packages…');
  const settings = ['--frozen-lockfile', '--config.confirmModulesPurge=false', '--config.updateNotifier=false'];
  const filters = peers ? [] : ['--filter=coppice', '--filter=@coppice/*'];
  // On Windows, npx is a batch file.
  const options = { shell: process.platform === 'win32', stdio: ['ignore', 2, 2] };
  run('npx', [...PNPM, 'install', '--prod=false', ...settings, ...filters], options);
}

function isRootOnDebian() {
  // Ubuntu is left out: its package only points to a snap.
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

/** Finds Chrome or Chromium, or installs one. */
export async function provideChromium() {
  const { findChromium } = await import('../test/support/chromium.js');
  if (!findChromium() && isRootOnDebian()) {
    console.error("No Chrome or Chromium was found. Installing Debian's package chromium…");
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-qq', '--no-install-recommends', 'chromium'], { env });
  } else if (!findChromium()) {
    console.error("No Chrome or Chromium was found, and COPPICE_CHROMIUM names none. Installing Playwright's…");
    runTool('playwright', ['install', '--no-shell', ...(process.getuid?.() === 0 ? ['--with-deps'] : []), 'chromium']);
  }
  console.error(`Using the browser at ${findChromium()}.`);
}
