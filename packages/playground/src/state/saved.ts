import { readWork, type Work } from './work.ts';

const VERSION = 1;

/** Work, with what this browser knows about it and a link must not be able to claim. */
export interface Draft {
  readonly work: Work;
  /** The user has changed it, so no example or link can bring it back. */
  readonly edited: boolean;
  /** Its builder code may run: it did not come from a link, or the user has pressed Run. */
  readonly trusted: boolean;
}

/** What is kept across reloads. */
export interface Saved {
  readonly current: Draft;
  /** The last edited work that an example, a file or a link replaced. */
  readonly earlier: Draft | null;
  readonly theme: 'light' | 'dark' | null;
  /** The position of each divider that was moved, in percent. */
  readonly sizes: Readonly<Record<string, number>>;
}

function readDraft(stored: Partial<Draft> | undefined): Draft {
  return { work: readWork(stored?.work), edited: stored?.edited === true, trusted: stored?.trusted === true };
}

/** Reads what `writeSaved` wrote, in this release or an earlier one. */
export function readSaved(json: string): Saved {
  const { version, current, earlier, theme, sizes } = JSON.parse(json);
  if (version !== VERSION) throw new Error(`Its version, ${version}, is unknown.`);
  const positions = Object.entries<number>(sizes ?? {}).filter(([, size]) => size > 0 && size < 100);
  return {
    current: readDraft(current),
    earlier: earlier ? readDraft(earlier) : null,
    theme: theme === 'light' || theme === 'dark' ? theme : null,
    sizes: Object.fromEntries(positions),
  };
}

/** Writes the state as versioned JSON. */
export function writeSaved(saved: Saved): string {
  return JSON.stringify({ version: VERSION, ...saved });
}
