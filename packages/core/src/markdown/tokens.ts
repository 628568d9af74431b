/** Formatting that wraps a stretch of a line. */
export interface Mark {
  readonly kind: 'em' | 'strong' | 'del' | 'sub' | 'sup' | 'link';
  readonly opening: string;
  readonly closing: string;
  /** How often a link has been written. */
  uses?: number;
}

/**
 * A piece of a paragraph. The source of `text` and `code` is not escaped yet; all other source is finished Markdown.
 * `open` and `close` come in nested pairs with content between them.
 */
export class Token {
  readonly kind: 'text' | 'code' | 'markup' | 'open' | 'close';
  source: string;
  readonly mark: Mark | null;
  /** The other one of an `open` and `close` pair. */
  partner: Token = this;
  previous: Token | null = null;
  next: Token | null = null;

  constructor(kind: Token['kind'], source: string, mark: Mark | null = null) {
    this.kind = kind;
    this.source = source;
    this.mark = mark;
  }

  /** Puts `token` after this one, and returns it. */
  insertAfter(token: Token): Token {
    token.previous = this;
    token.next = this.next;
    if (this.next !== null) this.next.previous = token;
    this.next = token;
    return token;
  }

  /** Takes the token out of its list. It keeps its own links, so a walk can go on from it. */
  remove(): void {
    if (this.previous !== null) this.previous.next = this.next;
    if (this.next !== null) this.next.previous = this.previous;
  }
}
