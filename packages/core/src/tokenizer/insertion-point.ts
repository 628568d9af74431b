import type { Scanner } from './scanner.ts';
import { scanTokens } from './tokenizer.ts';

/**
 * The place just after a `</script>`, where that script's text goes. What follows is held back until it closes.
 * https://html.spec.whatwg.org/multipage/parsing.html#insertion-point
 */
export class InsertionPoint {
  readonly #rest: string;
  readonly #restBase: number;
  readonly #wasFinal: boolean;
  readonly #isNested: boolean;
  readonly #scanner: Scanner;

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#rest = scanner.text.slice(scanner.position);
    this.#restBase = scanner.base + scanner.position;
    this.#wasFinal = scanner.isFinal;
    this.#isNested = scanner.isInserted;
    if (!this.#isNested) scanner.insertionOffset = this.#restBase;
    scanner.isInserted = true;
    scanner.isFinal = false;
    scanner.load('', this.#restBase);
  }

  /** Adds text, and tokenizes as much of it as is whole. */
  insert(inserted: string): void {
    const scanner = this.#scanner;
    scanner.hasNul ||= inserted.includes('\0');
    scanner.load(scanner.text.slice(scanner.position) + inserted, scanner.base + scanner.position);
    scanTokens(scanner);
  }

  /** Puts what was held back after any inserted text that is left. */
  close(): void {
    const scanner = this.#scanner;
    const left = scanner.text.slice(scanner.position);
    scanner.load(left + this.#rest, this.#restBase - left.length);
    scanner.awaited = null;
    scanner.isFinal = this.#wasFinal;
    scanner.isInserted = this.#isNested;
  }
}
