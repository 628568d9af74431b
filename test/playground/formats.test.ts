// The fixtures are what released playgrounds have written. Add to them; never change them.
import { describe, expect, it } from 'vitest';
import { readLink } from '../../packages/playground/src/state/link.ts';
import { readSaved, writeSaved } from '../../packages/playground/src/state/saved.ts';
import links from './fixtures/links-v1.json';
import stored from './fixtures/saved-v1.json';

describe('stored formats', () => {
  it.each(links)('opens link %# of version 1', async ({ fragment, work }) => {
    expect(await readLink(fragment)).toMatchObject(work);
  });

  it('opens saved state of version 1, and writes all of it back', () => {
    const { version: _, ...state } = stored;
    const saved = readSaved(JSON.stringify(stored));
    expect(saved).toMatchObject(state);
    expect(readSaved(writeSaved(saved))).toEqual(saved);
  });

  it('refuses saved state of an unknown version', () => {
    expect(() => readSaved(JSON.stringify({ ...stored, version: 99 }))).toThrow('99');
  });
});
