import { isBehind } from '../analysis/jobs.ts';
import type { Fault, Results, Span, Spans } from '../analysis/results.ts';
import type { Draft, Saved } from './saved.ts';
import type { Work } from './work.ts';

/** The place in the source that the panes agree on. */
export interface Place extends Span {
  /** `cursor`: the editor's cursor is there. `pick`: a row was chosen. `edit`: and the editor takes the focus. */
  readonly by: 'cursor' | 'pick' | 'edit';
  /** The row of the outline, if a node was chosen. */
  readonly node?: number;
  /** The row that was chosen, and the spans of its list. */
  readonly row?: { readonly spans: Spans; readonly index: number };
}

/** A message above the panes. */
export interface Notice {
  readonly tone: 'info' | 'warning';
  readonly text: string;
  /** Whether to offer the earlier work. */
  readonly undo?: boolean;
}

/** What came of the builder code. After a fault, the last picture stays. */
export interface Picture {
  readonly xml?: string;
  readonly fault?: Fault;
  readonly running: boolean;
}

// A change to any other field only alters how the work is looked at.
const CONTENT: readonly (keyof Work)[] = ['source', 'selector', 'policy', 'code'];

/** The state of one playground. */
export class Session {
  saved: Saved;
  results: Partial<Results> = {};
  picture: Picture = { running: false };
  place: Place | null = null;
  notice: Notice | null = null;
  readonly #changes = new EventTarget();

  constructor(work: Work) {
    this.saved = { current: { work, edited: false, trusted: true }, earlier: null, theme: null, sizes: {} };
  }

  get work(): Work {
    return this.saved.current.work;
  }

  /** Whether the results lag behind the work. */
  get busy(): boolean {
    return isBehind(this.results, this.work);
  }

  /** Calls `listener` after every change, until `signal` aborts. */
  subscribe(listener: () => void, signal: AbortSignal): void {
    this.#changes.addEventListener('change', listener, { signal });
  }

  set(changes: Partial<Pick<Session, 'saved' | 'results' | 'picture' | 'place' | 'notice'>>): void {
    Object.assign(this, changes);
    this.#changes.dispatchEvent(new Event('change'));
  }

  save(changes: Partial<Saved>): void {
    this.set({ saved: { ...this.saved, ...changes } });
  }

  edit(changes: Partial<Work>): void {
    const { current } = this.saved;
    const edited = current.edited || CONTENT.some((field) => field in changes);
    this.save({ current: { ...current, edited, work: { ...current.work, ...changes } } });
  }

  /** Lets the builder code run. */
  trust(): void {
    this.save({ current: { ...this.saved.current, trusted: true } });
  }

  /** Replaces the work. If the user had edited it, it is kept as the earlier work. */
  open(work: Work, { from, trusted }: { from: string; trusted: boolean }): void {
    const { current, earlier } = this.saved;
    const contentChanges = CONTENT.some((field) => work[field] !== current.work[field]);
    const undo = current.edited && contentChanges;
    const draft: Draft = { work, edited: current.edited && !contentChanges, trusted };
    this.set({
      saved: { ...this.saved, current: draft, earlier: undo ? current : earlier },
      results: {},
      place: null,
      notice: undo ? { tone: 'info', text: `Opened ${from}. Your earlier work is kept.`, undo } : null,
    });
  }

  /** Brings back the earlier work. The present work takes its place if it was edited. */
  restoreEarlier(): void {
    const { current, earlier } = this.saved;
    if (earlier === null) return;
    const saved = { ...this.saved, current: earlier, earlier: current.edited ? current : null };
    this.set({ saved, results: {}, place: null, notice: null });
  }

  warn(text: string): void {
    this.set({ notice: { tone: 'warning', text } });
  }
}
