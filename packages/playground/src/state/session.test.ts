import { describe, expect, it } from 'vitest';
import { Session } from './session.ts';
import { BLANK_WORK } from './work.ts';

const link = { from: 'a link', trusted: false };
const withSource = (source) => ({ ...BLANK_WORK, source });

describe('Session', () => {
  it('keeps edited work through any number of links and examples', () => {
    const session = new Session(BLANK_WORK);
    session.edit({ source: 'mine' });
    session.open(withSource('first'), link);
    expect(session.notice?.undo).toBe(true);
    session.edit({ structure: 'tokens' });
    session.open(withSource('second'), link);
    session.restoreEarlier();
    expect(session.work.source).toBe('mine');
    expect(session.saved.earlier).toBeNull();
  });

  it('swaps two edited works rather than lose one', () => {
    const session = new Session(BLANK_WORK);
    session.edit({ source: 'one' });
    session.open(BLANK_WORK, link);
    session.edit({ source: 'two' });
    session.restoreEarlier();
    expect([session.work.source, session.saved.earlier?.work.source]).toEqual(['one', 'two']);
  });

  it('trusts code from a link only when told to, whatever is edited or restored meanwhile', () => {
    const session = new Session(BLANK_WORK);
    session.open({ ...BLANK_WORK, code: 'theirs' }, link);
    session.edit({ code: 'theirs, edited' });
    expect(session.saved.current.trusted).toBe(false);
    session.open({ ...BLANK_WORK, code: 'example' }, { from: 'an example', trusted: true });
    session.restoreEarlier();
    expect(session.saved.current).toMatchObject({ work: { code: 'theirs, edited' }, trusted: false });
    session.trust();
    expect(session.saved.current.trusted).toBe(true);
  });
});
