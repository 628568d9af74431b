import { readLink } from './link.ts';
import { readSaved, type Saved, writeSaved } from './saved.ts';
import type { Session } from './session.ts';
import type { Work } from './work.ts';

const SAVE_DELAY_MS = 400;
// Local storage blocks the page while it writes, and for more than this, long enough to be felt in typing.
const LARGE = 200_000;

function sizeOf({ current, earlier }: Saved): number {
  return current.work.source.length + (earlier?.work.source.length ?? 0);
}

function restore(session: Session, key: string): void {
  const json = localStorage.getItem(key);
  if (json === null) return;
  try {
    session.set({ saved: readSaved(json) });
  } catch {
    const backup = `${key}:unreadable`;
    session.warn(`Your saved work could not be read. A copy is in this browser’s local storage, as "${backup}".`);
    localStorage.setItem(backup, json);
  }
}

/** Restores the session from local storage, and saves it there after each change until `signal` aborts. */
export function keepInStorage(session: Session, key: string, signal: AbortSignal): void {
  try {
    restore(session, key);
  } catch {
    session.warn('This browser’s storage is not available, so your work will be lost on a reload.');
    return;
  }
  let written = session.saved;
  let failing = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    if (written === session.saved) return;
    written = session.saved;
    try {
      localStorage.setItem(key, writeSaved(written));
      failing = false;
    } catch {
      if (!failing) session.warn('This work is too large for the browser’s storage, so it will be lost on a reload.');
      failing = true;
    }
  }

  session.subscribe(() => {
    clearTimeout(timer);
    const size = sizeOf(session.saved);
    if (size <= LARGE) timer = setTimeout(save, SAVE_DELAY_MS);
    // Large work is saved as it arrives, and then only when the user turns away from the page.
    else if (size - sizeOf(written) > LARGE) save();
  }, signal);
  addEventListener('blur', save, { signal });
  addEventListener('pagehide', save, { signal });
  document.addEventListener('visibilitychange', save, { signal });
  signal.addEventListener('abort', save);
}

/** Opens the link in the page's URL, now and whenever it changes, until `signal` aborts. */
export function followLinks(session: Session, signal: AbortSignal): void {
  let linked: Work | undefined;

  async function openLink(): Promise<void> {
    const fragment = location.hash;
    if (fragment === '') return;
    try {
      const work = await readLink(fragment.slice(1));
      if (fragment !== location.hash) return;
      // A link without builder code leaves the SVG tab as it is.
      linked = { ...work, code: work.code || session.work.code };
      session.open(linked, { from: 'a shared link', trusted: work.code === '' && session.saved.current.trusted });
    } catch (error) {
      linked = session.work;
      session.warn(`${(error as Error).message} Your own work is untouched.`);
    }
  }

  session.subscribe(() => {
    if (linked === undefined || linked === session.work) return;
    // The work has moved on, and a reload must bring back the work rather than the link.
    linked = undefined;
    history.replaceState(history.state, '', location.pathname + location.search);
  }, signal);
  addEventListener('hashchange', openLink, { signal });
  void openLink();
}
