/** The kinds of content, as bits. */
export const enum Kind {
  None = 0,
  Text = 1,
  Phrasing = 2,
  Flow = 4,
  Heading = 8,
  Any = 16,
  Transparent = 32,
}

const KIND_NAMES: Readonly<Record<string, Kind>> = {
  '#text': Kind.Text,
  '#phrasing': Kind.Phrasing,
  '#flow': Kind.Flow,
  '#heading': Kind.Heading,
  '#any': Kind.Any,
  '#transparent': Kind.Transparent,
};

/** A set of places in a model's expression, as bits. Bit 0 is the end. */
export type Places = number;
const END: Places = 1;

interface Part {
  first: Places;
  last: Places;
  isOptional: boolean;
}

interface Term {
  readonly name: string;
  readonly kind: Kind;
  readonly place: Places;
  /** What may come after it. */
  next: Places;
}

/** An expression of facts/elements.ts as a position automaton, whose state is the set of places that may come next. */
export class ContentModel {
  readonly #terms: Term[] = [];
  /** The state before the first child. */
  readonly start: Places;
  /** Whether `script` and `template` may stand anywhere. */
  readonly allowsScripts: boolean;
  /** All kinds that the model names. */
  readonly kinds: Kind;

  constructor(expression: string) {
    this.allowsScripts = expression.startsWith('~');
    const whole = this.#choice(expression.match(/[#\w]+|[()|*+?]/g) ?? []);
    this.#link(whole.last, END);
    this.start = whole.first | (whole.isOptional ? END : 0);
    this.kinds = this.#terms.reduce((kinds, term) => kinds | term.kind, Kind.None);
  }

  /** The state after a child of this name and these kinds, or 0 if it may not come now. */
  step(state: Places, name: string, kinds: Kind): Places {
    let next = 0;
    for (const term of this.#terms) {
      if (state & term.place && (term.kind & kinds || term.name === name)) next |= term.next;
    }
    return next;
  }

  /** The one missing child after which this child could come, and the state after both. */
  skip(state: Places, name: string, kinds: Kind): { missing: string; state: Places } | undefined {
    const term = this.#at(state).find(({ next }) => this.step(next, name, kinds));
    return term && { missing: term.name, state: this.step(term.next, name, kinds) };
  }

  /** What may come next. */
  expected(state: Places): Set<string> {
    return new Set(this.#at(state).map((term) => term.name));
  }

  /** The children of which one must come before the end. There are none if the element may end here. */
  missing(state: Places): string[] {
    if (state & END) return [];
    // A child that leaves the state as it is brings the end no closer.
    return [...new Set(this.#at(state).flatMap((term) => (term.next === state ? [] : term.name)))];
  }

  #at(places: Places): Term[] {
    return this.#terms.filter((term) => places & term.place);
  }

  #link(from: Places, to: Places): void {
    for (const term of this.#at(from)) term.next |= to;
  }

  #choice(tokens: string[]): Part {
    const part: Part = { first: 0, last: 0, isOptional: true };
    while (tokens.length > 0 && tokens[0] !== ')' && tokens[0] !== '|') {
      const item = this.#item(tokens);
      this.#link(part.last, item.first);
      if (part.isOptional) part.first |= item.first;
      part.last = item.last | (item.isOptional ? part.last : 0);
      part.isOptional &&= item.isOptional;
    }
    if (tokens.shift() !== '|') return part;
    const { first, last, isOptional } = this.#choice(tokens);
    return { first: first | part.first, last: last | part.last, isOptional: isOptional || part.isOptional };
  }

  #item(tokens: string[]): Part {
    const name = tokens.shift() as string;
    const place = 2 << this.#terms.length;
    if (name !== '(') this.#terms.push({ name, kind: KIND_NAMES[name] ?? Kind.None, place, next: 0 });
    const part = name === '(' ? this.#choice(tokens) : { first: place, last: place, isOptional: false };
    const repeat = /^[*+?]$/.test(tokens[0] ?? '') ? tokens.shift() : '';
    if (repeat === '*' || repeat === '+') this.#link(part.last, part.first);
    if (repeat === '*' || repeat === '?') part.isOptional = true;
    return part;
  }
}
