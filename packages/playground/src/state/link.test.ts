import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readLink, writeLink } from './link.ts';
import { BLANK_WORK } from './work.ts';

const linkTo = (json) => `v1.${deflateSync(json).toString('base64url')}`;

describe('links', () => {
  it('carry any text, compressed, in characters that need no escaping', async () => {
    const work = { ...BLANK_WORK, source: '<p>héllo 🌳 \0 \uD800</p>\n'.repeat(1000), selector: 'p', linkify: true };
    const link = await writeLink(work);
    expect(link).toMatch(/^v1\.[\w-]{20,400}$/);
    expect(await readLink(link)).toEqual(work);
  });

  it('are refused wherever they are cut', async () => {
    const link = await writeLink({ ...BLANK_WORK, source: '<p>Some words</p>' });
    for (let length = 0; length < link.length; length++) {
      await expect(readLink(link.slice(0, length))).rejects.toThrow('damaged');
    }
  });

  it.each(['null', '[]', '{"source":1}', '{"preset":"nope"}', '{'])('are refused when they hold %s', async (json) => {
    await expect(readLink(linkTo(json))).rejects.toThrow('damaged');
  });

  it('name a newer version as the cause', async () => {
    await expect(readLink('v2.abc')).rejects.toThrow('newer release');
  });

  it('stop unpacking at the limit', async () => {
    await expect(readLink(linkTo(`{"source":"${'a'.repeat(21_000_000)}"}`))).rejects.toThrow('more than 20 MB');
  });

  it('lose unknown fields, and get the line ends of the editor', async () => {
    const work = await readLink(linkTo('{"source":"a\\r\\nb\\rc","trusted":true}'));
    expect(work).toEqual({ ...BLANK_WORK, source: 'a\nb\nc' });
  });
});
