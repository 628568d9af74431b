import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { eventually, linkTo, serveForTest, useSite } from './driver.ts';
import stored from './fixtures/saved-v1.json';

const { open, siteUrl } = useSite();
const KEY = 'coppice-playground';

function withStored(value) {
  return {
    storageState: {
      cookies: [],
      origins: [{ origin: new URL(siteUrl()).origin, localStorage: [{ name: KEY, value }] }],
    },
  };
}

describe('saved work', () => {
  it('survives a reload at once, with the theme and the sizes of the panes', async () => {
    const { page, pane, button, type, textOf } = await open();
    await button('Use the dark theme').click();
    const divider = page.getByRole('separator', { name: 'Width of the source' });
    await divider.hover();
    await page.mouse.down();
    await page.mouse.move(720, 400);
    await page.mouse.up();
    await divider.press('ArrowLeft');
    await type('HTML source', '<p>mine');
    await page.reload();
    await eventually(() => textOf('HTML source')).toBe('<p>mine');
    expect((await pane('Source').boundingBox()).width).toBeCloseTo(0.47 * 1424, -1);
    expect(await button('Use the light theme').count()).toBe(1);
  });

  it('survives a reload when it is large, and says so when it is too large', async () => {
    const { page, textbox, textOf, alert } = await open();
    const openText = (length) =>
      page
        .locator('[type=file]')
        .setInputFiles({ name: 'a.html', mimeType: 'text/html', buffer: Buffer.alloc(length, `${'x'.repeat(999)}\n`) });
    await openText(300_000);
    await eventually(() => page.evaluate((key) => localStorage.getItem(key)?.length, KEY)).toBeGreaterThan(300_000);
    await textbox('HTML source').pressSequentially('new');
    await page.reload();
    await eventually(() => textOf('HTML source')).toMatch(/^newx/);
    await openText(6_000_000);
    await eventually(alert).toContain('too large');
  });

  it('opens from version 1', async () => {
    const { textOf } = await open('', withStored(JSON.stringify(stored)));
    expect(await textOf('HTML source')).toBe(stored.current.work.source);
    expect(await textOf('Sanitized output')).toContain('Grüße');
  });

  it('is set aside, not overwritten, when it cannot be read', async () => {
    const { page, alert } = await open('', withStored('{"version":99}'));
    expect(await alert()).toContain('could not be read');
    expect(await page.evaluate((key) => localStorage.getItem(`${key}:unreadable`), KEY)).toBe('{"version":99}');
  });

  it('comes back after an example has replaced it', async () => {
    const { button, type, example, textOf } = await open();
    await type('HTML source', 'mine');
    await example('A broken table');
    expect(await textOf('HTML source')).toContain('<table>');
    await button('Bring it back').click();
    await eventually(() => textOf('HTML source')).toBe('mine');
  });
});

describe('links', () => {
  it('carry the work to another browser, where edits then outlive a reload', async () => {
    const sender = await open();
    await sender.type('HTML source', '<p>shared 🌳');
    await sender.textbox('CSS selector').fill('p');
    const { page, type, textOf, options } = await open(await sender.copy('Share'));
    await eventually(() => options('Matches')).toEqual(['1 <p> shared 🌳']);
    await type('HTML source', 'changed');
    await page.reload();
    await eventually(() => textOf('HTML source')).toBe('changed');
  });

  it('give a message when damaged, and lose no saved work', async () => {
    const damaged = (await linkTo({ source: 'theirs' })).slice(0, -5);
    const { page, alert, textOf } = await open(damaged, withStored(JSON.stringify(stored)));
    await eventually(alert).toContain('This link is damaged');
    await page.reload();
    await eventually(() => textOf('HTML source')).toBe(stored.current.work.source);
  });
});

describe('accessibility', () => {
  async function violations(page) {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    // No script runs in the preview, and that goes for axe too.
    const { violations } = await page.evaluate(() => axe.run({ iframes: false }));
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  }

  it.each(['light', 'dark'])('has no axe violations in the %s theme', async (colorScheme) => {
    const { page, button, choose, textbox, example, settled } = await open('', { colorScheme });
    await page.getByRole('treeitem').nth(5).click();
    expect(await violations(page)).toEqual([]);
    await textbox('CSS selector').fill('a[');
    await example('An email');
    await textbox('CSS selector').fill('a[');
    await choose('Show', 'Tokens');
    await choose('Parse as', 'Fragment');
    await button('Edit policy').click();
    await settled();
    expect(await violations(page)).toEqual([]);
    await example('A chart');
    await page.getByRole('img', { name: 'builder code' }).waitFor();
    await button('Examples').click();
    expect(await violations(page)).toEqual([]);
  });

  it('shows each pane in turn at 390 px, with nothing cut off and no axe violations', async () => {
    const { page, pane, choose } = await open('', { viewport: { width: 390, height: 844 } });
    for (const name of ['Problems', 'Selector', 'Removed', 'Sanitizer']) {
      await choose('Pane', name);
      expect((await pane(name).boundingBox()).height).toBeGreaterThan(300);
      const edges = await page
        .locator(':is(button, input, select):visible')
        .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().right));
      expect(Math.max(...edges)).toBeLessThanOrEqual(390);
    }
    expect(await violations(page)).toEqual([]);
  });

  it('lets Tab pass through every pane, and the menu work by keys', async () => {
    const { page, button, textOf } = await open();
    const visited = new Set();
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press('Tab');
      visited.add(
        await page.evaluate(() => document.activeElement.shadowRoot?.activeElement?.closest('.pane')?.ariaLabel),
      );
    }
    expect([...visited].filter(Boolean)).toEqual([
      'Source',
      'Problems',
      'Structure',
      'Selector',
      'Sanitizer',
      'Removed',
    ]);
    await button('Examples').press('Enter');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await eventually(() => textOf('HTML source')).toContain('<i>both</b>');
  });
});

describe('the element', () => {
  it('works in a page of another origin, and leaves its URL and storage alone', async () => {
    const body = `<!DOCTYPE html><script type="module" src="${siteUrl()}coppice-playground.js"></script>
      <coppice-playground source="<b>embedded</b>" selector="b" theme="dark"></coppice-playground>`;
    const host = await serveForTest(() => ({ type: 'text/html', body }));
    const { page, type, choose, options, alert } = await open(`${host.url}/#chapter`);
    await eventually(() => options('Matches')).toEqual(['1 <b> embedded']);
    await page.evaluate(() => document.body.prepend(document.querySelector('coppice-playground')));
    await type('HTML source', '<b>moved</b>');
    await eventually(() => options('Matches')).toEqual(['1 <b> moved']);
    await choose('Workspace', 'SVG');
    await page.getByRole('img', { name: 'builder code' }).waitFor();
    expect(await alert()).toBe('');
    await page.reload();
    expect(await page.evaluate(() => [location.hash, localStorage.length])).toEqual(['#chapter', 0]);
  });
});
