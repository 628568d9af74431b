import type { Tag } from '../standard/tags.ts';
import type { OpenElement } from './open-elements.ts';

/** A formatting element that is reopened wherever text follows, until its end tag comes. */
export class FormattingEntry {
  declare element: OpenElement;
  /** How many markers are before it. */
  declare readonly level: number;
  declare previous: FormattingEntry | null;
  declare next: FormattingEntry | null;
  /** The neighbours among the entries with the same tag. */
  declare samePrevious: FormattingEntry | null;
  declare sameNext: FormattingEntry | null;
  /** Its key among the twins, once it has been compared. */
  declare signature: string;

  constructor(element: OpenElement, level: number, samePrevious: FormattingEntry | null) {
    this.element = element;
    this.level = level;
    this.previous = null;
    this.next = null;
    this.samePrevious = samePrevious;
    this.sameNext = null;
    this.signature = '';
  }
}

const MAX_TWINS = 3;

function signatureOf({ element, level }: FormattingEntry): string {
  const { attributes, tag } = element;
  const pairs: string[] = [];
  // No name or value holds a NUL.
  for (let index = 0; index < attributes.length; index += 2)
    pairs.push(`${attributes[index]}\0${attributes[index + 1]}`);
  return `${level} ${tag} ${pairs.sort().join('\0')}`;
}

/**
 * The list of active formatting elements. No operation searches it.
 * https://html.spec.whatwg.org/multipage/parsing.html#the-list-of-active-formatting-elements
 */
export class FormattingList {
  last: FormattingEntry | null = null;
  /** How many markers the list has. */
  #level = 0;
  readonly #lastByTag: (FormattingEntry | null)[] = [];
  /** The entries that have the same tag and attributes between the same markers, oldest first. */
  #twins: Map<string, FormattingEntry[]> | null = null;

  push(element: OpenElement): void {
    const samePrevious = this.#lastByTag[element.tag] ?? null;
    const entry = new FormattingEntry(element, this.#level, samePrevious);
    element.record = entry;
    this.#link(entry, this.last);
    this.#lastByTag[element.tag] = entry;
    if (samePrevious === null) return;
    samePrevious.sameNext = entry;
    if (samePrevious.samePrevious?.samePrevious?.level === this.#level) this.#limitTwins(entry);
  }

  pushMarker(): void {
    this.#level++;
  }

  clearToMarker(): void {
    while (this.last?.level === this.#level) this.remove(this.last);
    if (this.#level > 0) this.#level--;
  }

  /** The last entry with a tag after the last marker. */
  find(tag: Tag): FormattingEntry | null {
    const entry = this.#lastByTag[tag];
    return entry && entry.level === this.#level ? entry : null;
  }

  /** The entry of an element, if it has one. */
  entryOf(element: OpenElement): FormattingEntry | null {
    return element.record as FormattingEntry | null;
  }

  /** Lets an entry stand for a copy of its element. */
  replace(entry: FormattingEntry, element: OpenElement): void {
    entry.element.record = null;
    entry.element = element;
    element.record = entry;
  }

  /** The first of the closed entries at the end of the list, which are to be reopened. */
  firstClosed(): FormattingEntry | null {
    let first = null;
    for (let entry = this.last; entry !== null && !entry.element.isOpen; entry = entry.previous) {
      if (entry.level !== this.#level) break;
      first = entry;
    }
    return first;
  }

  remove(entry: FormattingEntry): void {
    const { element, samePrevious, sameNext, signature } = entry;
    element.record = null;
    this.#unlink(entry);
    if (samePrevious !== null) samePrevious.sameNext = sameNext;
    if (sameNext === null) this.#lastByTag[element.tag] = samePrevious;
    else sameNext.samePrevious = samePrevious;
    if (signature !== '') this.#forgetTwin(entry);
  }

  /** Moves an entry to just after another. It must pass no entry with its tag. */
  moveAfter(entry: FormattingEntry, previous: FormattingEntry): void {
    this.#unlink(entry);
    this.#link(entry, previous);
  }

  #link(entry: FormattingEntry, previous: FormattingEntry | null): void {
    const next = previous === null ? null : previous.next;
    entry.previous = previous;
    entry.next = next;
    if (previous !== null) previous.next = entry;
    if (next === null) this.last = entry;
    else next.previous = entry;
  }

  #unlink({ previous, next }: FormattingEntry): void {
    if (previous !== null) previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
  }

  /** The Noah's Ark clause. Attributes are compared only once a tag has more than three entries. */
  #limitTwins(newest: FormattingEntry): void {
    let oldest = newest;
    while (oldest.samePrevious?.signature === '' && oldest.samePrevious.level === this.#level) {
      oldest = oldest.samePrevious;
    }
    this.#twins ??= new Map();
    for (let entry: FormattingEntry | null = oldest; entry !== null; entry = entry.sameNext) {
      entry.signature = signatureOf(entry);
      const twins = this.#twins.get(entry.signature) ?? [];
      this.#twins.set(entry.signature, twins);
      if (twins.push(entry) > MAX_TWINS) this.remove(twins[0]);
    }
  }

  #forgetTwin(entry: FormattingEntry): void {
    const twins = this.#twins?.get(entry.signature) as FormattingEntry[];
    twins.splice(twins.indexOf(entry), 1);
    if (twins.length === 0) this.#twins?.delete(entry.signature);
  }
}
