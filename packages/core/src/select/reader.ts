import { asciiLowercase } from '../standard/ascii.ts';
import { type Token, tokenize } from './tokens.ts';

/** Why a selector is refused. `:is()` forgives any number of these, so it is lighter than an error. */
export class Refusal {
  constructor(
    readonly code: string,
    readonly message: string,
    readonly offset: number,
  ) {}
}

const CLOSERS: Readonly<Record<string, string>> = { function: ')', '(': ')', '[': ']', '{': '}' };

/** A cursor over the tokens of a selector. */
export class Reader {
  readonly tokens: readonly Token[];
  index = 0;

  constructor(readonly source: string) {
    this.tokens = tokenize(source);
  }

  /** The token that is to be read next, or one after it. */
  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  /** Reads the next token if it is of one of the kinds. */
  take(...kinds: string[]): Token | undefined {
    return kinds.includes(this.peek().kind) ? this.tokens[this.index++] : undefined;
  }

  /** Reads a token of one of the kinds, or refuses the selector for lack of `what`. */
  expect(what: string, ...kinds: string[]): Token {
    return this.take(...kinds) ?? this.unexpected(what);
  }

  /** Refuses the selector because the next token is not `what`. */
  unexpected(what: string): never {
    const { kind, start } = this.peek();
    const text = this.source.slice(start, Math.min(start + 40, this.peek(1).start));
    const found = kind === 'end' ? 'the end of the selector' : JSON.stringify(text);
    throw new Refusal('invalid-selector', `Expected ${what}, but found ${found}`, start);
  }

  /** Skips whitespace, and tells whether there was any. */
  skipSpace(): boolean {
    const start = this.index;
    while (this.take(' '));
    return this.index > start;
  }

  /** Reads a closing bracket. As in all CSS, the end of the text closes what is open. */
  close(bracket: string): void {
    this.skipSpace();
    if (this.peek().kind !== 'end') this.expect(`"${bracket}"`, bracket);
  }

  /** Reads up to the `)` that ends the argument, or to a token outside inner brackets at which `stops` is true. */
  takeArgument(stops?: (token: Token) => boolean): Token[] {
    this.skipSpace();
    const tokens: Token[] = [];
    const closers: string[] = [];
    for (let token = this.peek(); token.kind !== 'end'; token = this.tokens[++this.index]) {
      if (closers.length === 0 && (token.kind === ')' || stops?.(token))) break;
      if (token.kind === closers.at(-1)) closers.pop();
      else if (CLOSERS[token.kind]) closers.push(CLOSERS[token.kind]);
      if (token.kind !== ' ' || tokens.at(-1)?.kind !== ' ') tokens.push(token);
    }
    if (tokens.at(-1)?.kind === ' ') tokens.pop();
    return tokens;
  }

  /** Reads An+B, and gives it in lowercase with one space between tokens, but none within `+n`. */
  takeFormula(): string {
    let text = '';
    let previous = ' ';
    for (const { kind, value } of this.takeArgument((token) => token.kind === 'name' && token.value === 'of')) {
      // Only n, odd and even are names: an escaped digit is no number, and neither is a string.
      const isFit = kind === 'name' ? /^-?[neo]/i.test(value) : /^(?:number|[+-])$/.test(kind);
      if (kind !== ' ')
        text += (text === '' || (previous === '+' && kind === 'name') ? '' : ' ') + (isFit ? value : '?');
      previous = kind;
    }
    return asciiLowercase(text);
  }
}
