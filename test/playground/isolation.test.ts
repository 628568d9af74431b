import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { eventually, linkTo, serveForTest, useSite } from './driver.ts';

const { open } = useSite();
const drawing = (text) => `import { svg } from '@coppice/xml-builder';\nexport default svg({}, svg.text({}, ${text}));`;

describe('the preview', () => {
  const markupFor = (url) => `<link rel="preconnect" href="${url}"><link rel="stylesheet" href="${url}/link">
    <style>@import "${url}/import"; p { background: url(${url}/background) }</style>
    <p id="said" onclick="said.textContent = 'click'">quiet</p><img src="${url}/image" onerror="said.textContent = 'handler'">
    <iframe src="${url}/frame"></iframe><script>said.textContent = 'script'</script>
    <a href="${url}/followed" target="_self">link</a>`;

  it('runs no script and makes no request, even under a policy that allows both', async () => {
    const server = await serveForTest();
    const unsafeAllow = ['script', 'style', 'link', 'iframe', 'onerror', 'onclick'];
    const attributes = ['id', 'href', 'src', 'rel', 'target', 'onerror', 'onclick'];
    const policy = JSON.stringify({ tags: ['p', 'a', 'img', ...unsafeAllow.slice(0, 4)], attributes, unsafeAllow });
    const work = { source: markupFor(server.url), customPolicy: true, policy, output: 'preview' };
    const { page, copy } = await open(await linkTo(work));
    const preview = page.frameLocator('coppice-preview iframe:only-child');
    await preview.getByText('quiet').click();
    await preview.getByText('link').click();
    const output = await copy('Copy the output');
    expect(await preview.locator('#said').innerText()).toBe('quiet');
    await page.waitForTimeout(300);
    expect(server.traffic).toEqual([]);

    // In a plain page the same output does both, so the checks above can fail.
    await page.setContent(output);
    expect(await page.locator('#said').innerText()).not.toBe('quiet');
    expect(server.traffic).toEqual(expect.arrayContaining(['/image', '/import', '/frame']));
  });
});

describe('builder code', () => {
  async function openBuilder() {
    const driver = await open();
    await driver.example('A chart');
    const xml = () => driver.textOf('XML of the picture');
    await eventually(xml).toContain('Years between cuts');
    return { ...driver, xml, fault: () => driver.pane('Builder code').getByRole('status').last().innerText() };
  }

  it('gives a picture, its XML and a file', async () => {
    const { page, button, type, xml } = await openBuilder();
    expect(
      await page
        .getByRole('img', { name: 'builder code' })
        .evaluate((image) => image.decode().then(() => image.naturalWidth)),
    ).toBeGreaterThan(0);
    await type('Builder code', drawing("'a < é'"));
    await eventually(xml).toContain('<text>a &lt; é</text>');
    const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    expect(download.suggestedFilename()).toBe('picture.svg');
    expect(readFileSync(await download.path(), 'utf8')).toBe(await xml());
  });

  it('names a mistake and its line, and keeps the last picture', async () => {
    const { type, xml, fault } = await openBuilder();
    await type('Builder code', drawing('missing'));
    await eventually(fault).toBe('Line 2: ReferenceError: missing is not defined');
    await type('Builder code', '\n\nlet = = 1');
    await eventually(fault).toMatch(/^Line 3: SyntaxError/);
    await type('Builder code', "import x from 'other';");
    await eventually(fault).toContain("not 'other'");
    await type('Builder code', 'export default 1');
    await eventually(fault).toContain('must export a picture');
    expect(await xml()).toContain('Years between cuts');
  });

  it('reaches neither the network nor the page', async () => {
    const { url, traffic } = await serveForTest();
    const { type, xml } = await openBuilder();
    const code = `const url = '${url}';
      const opened = (source) => new Promise((resolve, reject) => { source.onopen = source.onmessage = resolve; source.onerror = reject; });
      const attempts = [
        () => fetch(url, { mode: 'no-cors' }),
        () => import(url + '/module.js'),
        () => importScripts(url),
        () => { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); },
        () => opened(new WebSocket(url.replace('http', 'ws'))),
        () => opened(new EventSource(url)),
        () => new FontFace('f', 'url(' + url + ')').load(),
        () => indexedDB.open('store'),
        () => document.title,
      ];
      const outcomes = await Promise.allSettled(attempts.map(async (attempt) => attempt()));
      ${drawing("outcomes.filter(({ status }) => status === 'rejected').length + ' refused in origin ' + origin")}`;
    await type('Builder code', code);
    await eventually(xml).toContain('9 refused in origin null');
    await type(
      'Builder code',
      `import { svg } from '@coppice/xml-builder';\nexport default svg({}, svg.image({ href: '${url}/image' }));`,
    );
    await eventually(xml).toContain('<image');
    expect(traffic).toEqual([]);
  });

  it('can be stopped in a loop, which ends its worker', async () => {
    const { page, button, type, xml, fault } = await openBuilder();
    const looping = page.waitForEvent('console', (message) => message.text() === 'looping');
    await type('Builder code', "console.log('looping'); for (;;);");
    await looping;
    await button('Stop').click();
    await eventually(fault).toBe('The code was stopped.');
    await eventually(() => page.workers().length).toBe(1);
    await type('Builder code', drawing("'again'"));
    await eventually(xml).toContain('again');
  });

  it('from a link waits for the user, also after a reload or an edit', async () => {
    const { page, button, textbox, textOf } = await open(
      await linkTo({ tab: 'svg', code: `console.log('ran');\n${drawing("'theirs'")}` }),
    );
    const logged = [];
    page.on('console', (message) => logged.push(message.text()));
    await button('Run this code').waitFor();
    await textbox('Builder code').press('Enter');
    await page.reload();
    await button('Run this code').waitFor();
    await page.waitForTimeout(500);
    expect([logged, page.frames().length]).toEqual([[], 1]);
    await button('Run this code').click();
    await eventually(() => textOf('XML of the picture')).toContain('theirs');
    expect(logged).toEqual(['ran']);
  });
});
