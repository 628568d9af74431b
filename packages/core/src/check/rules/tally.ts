/** Counts what is open, so that asking for an ancestor costs the same at any depth. */
export class Tally {
  readonly #counts = new Map<string, number>();

  /** Notes that one more, or one fewer, is open. */
  add(name: string, change: 1 | -1): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }

  /** Whether one is open. */
  has(name: string): boolean {
    return Boolean(this.#counts.get(name));
  }

  /** The first of the names that is open. */
  firstOf(names: Iterable<string> | undefined): string | undefined {
    if (names !== undefined) for (const name of names) if (this.has(name)) return name;
    return undefined;
  }
}
