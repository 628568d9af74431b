import { existsSync } from 'node:fs';
import { chromium } from 'playwright';
import { findExecutable } from './executables.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** The path of Chrome or Chromium: from COPPICE_CHROMIUM, PATH, the usual places, or Playwright's own. */
export function findChromium() {
  const setting = process.env.COPPICE_CHROMIUM;
  if (setting && !existsSync(setting)) throw new Error(`COPPICE_CHROMIUM names a file that does not exist: ${setting}`);
  return setting || findExecutable(NAMES, [...USUAL_PLACES, chromium.executablePath()]);
}

/** How Chromium is started: with every host but this machine unreachable. */
export function chromiumOptions() {
  return {
    executablePath: findChromium(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
  };
}

/** Starts Chromium, as a Playwright browser. */
export function launchChromium() {
  return chromium.launch(chromiumOptions());
}
