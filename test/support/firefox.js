import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { findExecutable } from './executables.js';
import { skipsWithout } from './skips.js';

const NAMES = ['firefox', 'firefox-esr', 'firefox.exe'];
const USUAL_PLACES = [
  '/usr/bin/firefox',
  '/usr/bin/firefox-esr',
  '/opt/firefox/firefox',
  '/snap/bin/firefox',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

const firefoxPath = process.env.COPPICE_FIREFOX || findExecutable(NAMES, USUAL_PLACES);
const MISSING = 'Firefox was not found. Install it, or set COPPICE_FIREFOX to its executable.';

/** Whether to skip a test that needs Firefox. If so, it says why. */
export function skipsFirefox() {
  return skipsWithout(firefoxPath, 'the Firefox tests', MISSING);
}

/** Starts Firefox, as a Puppeteer browser, with every host but this machine unreachable. */
export async function launchFirefox() {
  if (!firefoxPath) throw new Error(MISSING);
  // Firefox never proxies loopback addresses. All else goes to a proxy of ours that hangs up.
  const proxy = createServer((socket) => socket.destroy());
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  proxy.unref();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.socks': '127.0.0.1',
      'network.proxy.socks_port': proxy.address().port,
      'network.proxy.socks_remote_dns': true,
      'network.proxy.socks5_remote_dns': true,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.dns.disablePrefetch': true,
      'network.trr.mode': 5,
    },
  });
  browser.once('disconnected', () => proxy.close());
  return browser;
}
