import { describe, expect, it } from 'vitest';
import { eventually, linkTo, useSite } from './driver.ts';

const { open, siteUrl } = useSite();
const openFragment = async (source, work = {}) => open(await linkTo({ mode: 'fragment', source, ...work }));

describe('the first screen', () => {
  it('shows every pane at work, and asks nothing of any other place', async () => {
    const { page, pane, treeRows, options, textOf, marked, requests } = await open();
    for (const name of ['Source', 'Problems', 'Structure', 'Selector', 'Sanitizer', 'Removed']) {
      const { x, y, width, height } = await pane(name).boundingBox();
      expect(x + width <= 1440 && y + height <= 900 && width > 400 && height > 200, name).toBe(true);
    }
    await eventually(treeRows).toContain('<tbody> implied');
    expect(await options('Matches')).toHaveLength(4);
    expect(await options('Problems')).not.toEqual([]);
    expect(await marked('error')).toContain('</b>');
    expect(await textOf('Sanitized output')).toContain('<a>One that goes</a>');
    expect(await page.locator('.status').innerText()).toMatch(/Parsed in .*\d ms\s+\d+ nodes/);
    expect(requests.filter((url) => !url.startsWith(siteUrl()) && !url.startsWith('blob:'))).toEqual([]);
  });
});

describe('the source', () => {
  it('is parsed as it is typed, in the chosen context and with the scripting flag', async () => {
    const { page, type, choose, treeRows } = await open();
    await type('HTML source', '<td><noscript><b></b></noscript><svg/>');
    await choose('Parse as', 'Fragment');
    await page.getByLabel('Fragment is parsed in').fill('tr');
    await eventually(treeRows).toEqual(['<td>', '<noscript>', '"<b></b>"', '<svg> SVG']);
    await page.getByRole('switch', { name: 'Scripting' }).uncheck();
    await eventually(treeRows).toEqual(['<td>', '<noscript>', '<b>', '<svg> SVG']);
  });

  it('lists parse errors and checker messages, each linked to its place', async () => {
    const { pane, options, marked } = await openFragment('<p id=a id=b>x</p>\n<center>y</center>');
    await eventually(() => options('Problems')).toEqual([
      expect.stringMatching(/ 1:\d+$/),
      expect.stringMatching(/center.* 2:1$/),
    ]);
    await pane('Problems').getByRole('option').last().click();
    await eventually(() => marked('picked')).toMatch(/^<center>/);
  });

  it('opens a file in its own encoding, and places are right despite its CRLF', async () => {
    const { page, pane, marked } = await open();
    const buffer = Buffer.from('<p>one\r\n\r\n<p>two\r\n<i>caf\xE9</i>', 'latin1');
    await page.locator('[type=file]').setInputFiles({ name: 'old.html', mimeType: 'text/html', buffer });
    await pane('Source').getByText('windows-1252').waitFor();
    await page.getByRole('treeitem', { name: '<i>' }).click();
    await eventually(() => marked('picked')).toBe('<i>café</i>');
  });

  it('opens a file that is dropped on the editor', async () => {
    const { page, pane, textbox, textOf } = await open();
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array([0xff, 0xfe, 0x68, 0, 0x69, 0])], 'wide.html'));
      return transfer;
    });
    await textbox('HTML source').dispatchEvent('drop', { dataTransfer });
    await pane('Source').getByText('utf-16le').waitFor();
    expect(await textOf('HTML source')).toBe('hi');
  });
});

describe('the tree', () => {
  it('collapses, stays so while typing, and opens for the cursor', async () => {
    const { page, textbox, treeRows, settled } = await openFragment('<ul><li><b>deep</b></ul>\n<p>x');
    await page.getByRole('treeitem', { name: '<ul>' }).locator('.twisty').click();
    await textbox('HTML source').press('ControlOrMeta+End');
    await page.keyboard.type('y');
    await settled();
    await eventually(treeRows).toEqual(['<ul>', '<p>', '"xy"']);
    await textbox('HTML source')
      .getByText('deep')
      .click({ position: { x: 105, y: 8 } });
    await eventually(() => page.getByRole('treeitem', { selected: true }).innerText()).toBe('"deep"');
  });

  it('is walked by keyboard, and Enter goes to the source', async () => {
    const { page, marked, textOf, treeRows } = await openFragment('<ul><li>a<li>b</ul>');
    await page.getByRole('tree').press('ArrowDown');
    await eventually(() => marked('picked')).toBe('<ul><li>a<li>b</ul>');
    for (const key of ['ArrowRight', 'ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
    await eventually(treeRows).toEqual(['<ul>', '<li>', '<li>', '"b"']);
    await page.keyboard.press('Enter');
    await page.keyboard.type('!');
    expect(await textOf('HTML source')).toBe('<ul><li>a!<li>b</ul>');
  });

  it('has the tokens as a second view', async () => {
    const { page, choose, options, marked } = await openFragment('<b x=1>&lt;</b>');
    await choose('Show', 'Tokens');
    await eventually(() => options('Tokens')).toEqual(['start <b x="1"> 0–7', 'text "<" 7–11', 'end </b> 11–15']);
    await page.getByRole('listbox', { name: 'Tokens' }).getByRole('option').nth(1).click();
    await eventually(() => marked('picked')).toBe('&lt;');
  });

  it('makes only the rows in view of a long page, and follows the cursor to its end', async () => {
    const { page, textbox } = await openFragment(`${'<p><a href=x>a</a></p>\n'.repeat(20_000)}<hr>`, { selector: 'a' });
    await page.getByText('20,000 matches').waitFor();
    await textbox('HTML source').press('ControlOrMeta+End');
    await page.getByRole('treeitem', { name: '<hr>', selected: true }).waitFor();
    expect(await page.locator('.row').count()).toBeLessThan(100);
  });
});

describe('the selector', () => {
  it('marks matches in the list, tree and source, and keeps them through an error', async () => {
    const { page, pane, textbox, options, marked, copy } = await openFragment('<i>a</i><b>b</b><i>c</i>');
    await textbox('CSS selector').fill('i');
    await pane('Selector').getByText('2 matches').waitFor();
    await textbox('CSS selector').fill('i > !x');
    await eventually(() => pane('Selector').locator('.fault mark').innerText()).toBe('!');
    expect(await options('Matches')).toEqual(['1 <i> a', '2 <i> c']);
    expect(await page.locator('.node.matched').count()).toBe(2);
    expect(await marked('match')).toBe('<i>a</i><i>c</i>');
    expect(await copy('Copy the matches')).toBe('<i>a</i>\n<i>c</i>');
    expect(await copy('Copy as code: select')).toContain("querySelectorAll(tree, 'i')");
  });
});

describe('the sanitizer', () => {
  it('writes HTML, text, Markdown and a preview, with links if asked', async () => {
    const { page, choose, textOf } = await openFragment('<h1>Hi</h1><p>see www.example.org<script>x()</script>');
    const output = () => textOf('Sanitized output');
    await eventually(output).toBe('<h1>Hi</h1><p>see www.example.org</p>');
    await choose('Output', 'Text');
    await eventually(output).toBe('Hi\n\nsee www.example.org');
    await page.getByRole('switch', { name: 'Linkify' }).check();
    await choose('Output', 'Markdown');
    await eventually(output).toMatch(/^# Hi\n\nsee \[www\.example\.org\]\(http/);
    await choose('Output', 'Preview');
    await page.frameLocator('coppice-preview iframe').getByRole('heading', { name: 'Hi' }).waitFor();
  });

  it('links each removal to its source', async () => {
    const { pane, options, marked } = await openFragment('<p>\n<b onclick="x()">b</b>');
    await eventually(() => options('Removed')).toEqual([expect.stringMatching(/onclick="x\(\)" \w.* 2:4$/)]);
    await pane('Removed').getByRole('option').click();
    await eventually(() => marked('picked')).toBe('onclick="x()"');
  });

  it('takes a preset or an edited policy, and says what is wrong with a bad one', async () => {
    const { page, pane, button, type, textOf } = await openFragment('<h1><b>a</b></h1>');
    const output = () => textOf('Sanitized output');
    await page.getByRole('combobox', { name: 'Policy' }).selectOption('Inline text');
    await eventually(output).toBe('<b>a</b>');
    await button('Edit policy').click();
    const policy = await textOf('Policy as JSON');
    await type('Policy as JSON', policy.replace('"tags": []', '"tags": ["h1"]'));
    await eventually(output).toBe('<h1><b>a</b></h1>');
    await type('Policy as JSON', '{ "tags": ["script"] }');
    await eventually(() => pane('Sanitizer').locator('.fault').innerText()).toContain('script');
    expect(await output()).toBe('<h1><b>a</b></h1>');
  });
});
