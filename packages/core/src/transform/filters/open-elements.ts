import type { EndEvent, StartEvent } from '../../tree/events.ts';

/** The elements that a stream of events has started and not ended. */
export class OpenElements {
  readonly stack: StartEvent[] = [];
  readonly #counts = new Map<string, number>();

  /** Whether an element of this name is open. */
  has(name: string): boolean {
    return this.#counts.has(name);
  }

  /** Follows a tag. An end event closes the nearest element of its name and all inside it, or else nothing. */
  follow(event: StartEvent | EndEvent): void {
    if (event.kind === 'start') {
      if (event.empty) return;
      this.stack.push(event);
      this.#counts.set(event.name, (this.#counts.get(event.name) ?? 0) + 1);
      return;
    }
    for (let isOpen = this.has(event.name); isOpen; ) {
      const { name } = this.stack.pop() as StartEvent;
      const count = this.#counts.get(name) as number;
      if (count > 1) this.#counts.set(name, count - 1);
      else this.#counts.delete(name);
      isOpen = name !== event.name;
    }
  }
}
