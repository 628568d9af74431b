import type { Session } from '../state/session.ts';
import { Sandbox } from './sandbox.ts';

const TYPING_PAUSE_MS = 250;

/** Runs the session's builder code when it changes, if it is trusted and the SVG tab is open. */
export class Builder {
  readonly #session: Session;
  readonly #parent: Element;
  #sandbox: Sandbox | undefined;
  /** The code that was run last, or is about to be. */
  #code: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(session: Session, parent: Element, signal: AbortSignal) {
    this.#session = session;
    this.#parent = parent;
    session.subscribe(() => this.#follow(), signal);
    signal.addEventListener('abort', () => this.#reset());
    this.#follow();
  }

  #reset(): void {
    clearTimeout(this.#timer);
    this.#sandbox?.dispose();
    this.#sandbox = undefined;
    this.#code = undefined;
  }

  #follow(): void {
    const { work, trusted } = this.#session.saved.current;
    if (work.code === this.#code && trusted) return;
    if (trusted && work.tab === 'svg') {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.run(), this.#code === undefined ? 0 : TYPING_PAUSE_MS);
      this.#code = work.code;
    } else if (this.#code !== undefined) {
      this.#reset();
      this.#session.set({ picture: { running: false } });
    }
  }

  /** Runs the code now, and trusts it from now on. */
  async run(): Promise<void> {
    const session = this.#session;
    clearTimeout(this.#timer);
    this.#code = session.work.code;
    if (!session.saved.current.trusted) session.trust();
    session.set({ picture: { ...session.picture, running: true } });
    this.#sandbox ??= new Sandbox(this.#parent);
    const result = await this.#sandbox.run(this.#code);
    if (result === null) return;
    const { xml = session.picture.xml, error } = result;
    const message = error !== undefined && result.line ? `Line ${result.line}: ${error}` : error;
    session.set({ picture: { xml, fault: message === undefined ? undefined : { message }, running: false } });
  }

  stop(): void {
    this.#sandbox?.stop();
  }
}
