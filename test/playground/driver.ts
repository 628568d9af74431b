import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { writeLink } from '../../packages/playground/src/state/link.ts';
import { BLANK_WORK } from '../../packages/playground/src/state/work.ts';
import { launchChromium } from '../support/chromium.js';
import { serveSite, startServer } from './site.js';

/** `expect.poll`, with patience for a busy machine. */
export const eventually = (read) => expect.poll(read, { timeout: 15_000 });

/** The fragment of a link to some work. */
export const linkTo = async (work) => `#${await writeLink({ ...BLANK_WORK, ...work })}`;

/** Starts a server for the length of one test. */
export async function serveForTest(answer?) {
  const server = await startServer(answer);
  onTestFinished(server.close);
  return server;
}

function drive(page) {
  const textbox = (name) => page.getByRole('textbox', { name });
  const texts = async (locator) => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
  const settled = () => page.locator('.panes[aria-busy=false]').waitFor();
  return {
    page,
    textbox,
    settled,
    pane: (name) => page.getByRole('region', { name, exact: true }),
    button: (name) => page.getByRole('button', { name }),
    choose: (group, name) => page.getByRole('radiogroup', { name: group }).getByRole('radio', { name }).check(),
    textOf: async (name) => (await textbox(name).locator('.cm-line').allTextContents()).join('\n'),
    treeRows: () => texts(page.getByRole('treeitem')),
    options: (name) => texts(page.getByRole('listbox', { name }).getByRole('option')),
    marked: async (kind) => (await textbox('HTML source').locator(`.mark-${kind}`).allTextContents()).join(''),
    alert: () => page.getByRole('alert').innerText(),
    async type(name, text) {
      await textbox(name).press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
      await settled();
    },
    async example(name) {
      await page.getByRole('button', { name: 'Examples' }).click();
      await page.getByRole('menuitem', { name }).click();
      await settled();
    },
    async copy(name) {
      const button = page.getByRole('button', { name });
      await button.click();
      await button.and(page.locator('.copied')).waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

/** Serves the production build for a test file. `open` gives a fresh browser profile; an error in it fails the test. */
export function useSite() {
  let site: Awaited<ReturnType<typeof serveSite>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  }, 120_000);
  afterAll(() => Promise.all([browser?.close(), site?.close()]), 60_000);

  async function open(address = '', options = {}) {
    const viewport = { width: 1440, height: 900 };
    const context = await browser.newContext({
      viewport,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const errors = [];
    const requests = [];
    context.on('request', (request) => requests.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(new URL(address, site.url).href);
    const driver = drive(page);
    await driver.settled();
    return { ...driver, requests };
  }

  return { open, siteUrl: () => site.url };
}
