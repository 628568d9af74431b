import { concerning } from './failure.ts';
import { writeWholeFile } from './files.ts';
import type { Terminal } from './terminal.ts';

/** Where results go: to standard output as they come, or to a file once all of them are there. */
export class Output {
  readonly #terminal: Terminal;
  readonly #file: string | undefined;
  readonly #pieces: string[] = [];
  #failure: NodeJS.ErrnoException | undefined;

  constructor(terminal: Terminal, file?: string) {
    this.#terminal = terminal;
    this.#file = file === '-' || file === '/dev/stdout' ? undefined : file;
  }

  /** Adds text, and tells whether there is any point in adding more. */
  async write(text: string): Promise<boolean> {
    if (this.#file !== undefined) this.#pieces.push(text);
    else if (text !== '' && !this.#failure) {
      await this.#terminal.write(text).catch((error) => {
        this.#failure = error;
      });
    }
    return !this.#failure;
  }

  /** Ends the output. A file is written only if the results are complete. A closed pipe is no failure. */
  finish(isComplete: boolean): void {
    const file = this.#file;
    concerning(file ?? 'standard output', () => {
      if (this.#failure && this.#failure.code !== 'EPIPE') throw this.#failure;
      if (file !== undefined && isComplete) writeWholeFile(file, this.#pieces);
    });
  }
}
