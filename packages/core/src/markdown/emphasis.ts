import { alwaysFlanks, characterAt, characterBefore, mayFlank, type Side, sideOf } from './flanking.ts';
import { Token } from './tokens.ts';

// https://spec.commonmark.org/0.31.2/#emphasis-and-strong-emphasis

function isEmphasis(token: Token | null): boolean {
  return token?.mark?.kind === 'em' || token?.mark?.kind === 'strong';
}

function isDelimiter(token: Token): boolean {
  return isEmphasis(token) || token.mark?.kind === 'del';
}

function sideBefore({ previous }: Token): Side {
  return sideOf(previous === null ? '' : characterBefore(previous.source, previous.source.length));
}

function sideAfter({ next }: Token): Side {
  return sideOf(next === null ? '' : characterAt(next.source, 0));
}

/** Whether two delimiters that touch are read as one run. */
function joins(token: Token, neighbour: Token | null): boolean {
  return isEmphasis(neighbour) && neighbour?.source[0] === token.source[0];
}

function runLength(opener: Token): number {
  const joinsAny = joins(opener, opener.previous) || joins(opener, opener.next);
  return joinsAny ? 3 : opener.source.length;
}

/** Whether `inner` may share a run of three stars with `outer`, whose edge it touches. */
function canShareRun(inner: Token, outer: Token): boolean {
  if (inner.source[0] !== '*' || inner.mark?.kind === outer.mark?.kind) return false;
  if (joins(outer, outer.previous) || joins(outer.partner, outer.partner.next)) return false;
  if (outer.next !== inner || outer.partner.previous !== inner.partner || outer.mark?.kind === 'em') return true;
  // `***` reads as strong inside em. Swapping the two is better than the escapes that `**_` needs within a word.
  return sideBefore(outer) === 'word' || sideAfter(outer.partner) === 'word';
}

/** Whether a run of openers, from `first` to `last`, could be taken for a closer. */
function mayClose(first: Token, last: Token): boolean {
  const next = last.next as Token;
  // A lone character may yet become a character reference, which is punctuation.
  const after = next.source.length > 2 || next === last.partner.previous ? sideAfter(last) : 'punctuation';
  return mayFlank('*', sideBefore(first), after);
}

/** Whether underscores cost nothing here, while stars would be right by the standard but misread by marked. */
function prefersUnderscores(opener: Token): boolean {
  const { partner } = opener;
  const isFree = (neighbour: Token | null, side: Side): boolean =>
    neighbour?.kind !== 'text' || alwaysFlanks('_', 'word', side);
  if (!isFree(opener.previous, sideBefore(opener)) || !isFree(partner.next, sideAfter(partner))) return false;
  if (partner.next?.source === '~~' && partner.next.kind === 'open') return true;
  const [first, last] = [opener.next as Token, partner.previous as Token];
  for (let inner = first.next as Token; inner !== last && inner !== partner; inner = inner.next as Token) {
    if (!isEmphasis(inner)) continue;
    if (inner.kind === 'open' ? mayClose(inner, inner) : mayFlank('*', sideAfter(inner), sideBefore(inner)))
      return true;
  }
  return isEmphasis(first) && isEmphasis(last) && first.partner !== last;
}

/** Whether an opener, as it is spelled now, pairs with its own closer and no other delimiter. */
function isUnambiguous(opener: Token, enclosing: readonly Token[]): boolean {
  const { previous, partner, source } = opener;
  if (joins(opener, previous) && previous?.kind === 'close') return false;
  const parent = enclosing[enclosing.length - 1] ?? null;
  const sharesRun = joins(opener, parent) && (previous === parent || partner.next === parent.partner);
  if (sharesRun && !canShareRun(opener, parent)) return false;

  const first = sharesRun && previous === parent ? parent : opener;
  if (!mayClose(first, opener)) return true;
  // It could also close. By the "rule of three" it does not, if the two runs add up to three.
  const length = first === opener ? source.length : 3;
  return enclosing.every((outer) => outer === first || !joins(opener, outer) || runLength(outer) + length === 3);
}

/** Spells each emphasis with stars or with underscores, whichever is unambiguous. */
function chooseDelimiters(head: Token): void {
  const enclosing: Token[] = [];
  for (let token = head.next; token !== null; token = token.next) {
    if (!isEmphasis(token)) continue;
    if (token.kind === 'close') {
      enclosing.pop();
      continue;
    }
    const opener = token;
    const isSpelled = (prefersUnderscores(opener) ? ['_', '*'] : ['*', '_']).some((delimiter) => {
      opener.source = opener.partner.source = delimiter.repeat(opener.source.length);
      return isUnambiguous(opener, enclosing);
    });
    if (isSpelled) enclosing.push(opener);
    else {
      // Both spellings are taken only where emphasis is nested in its own kind.
      token.partner.remove();
      token.remove();
    }
  }
}

function characterReference(character: string): Token {
  return new Token('markup', `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`);
}

function freeOpener(opener: Token): void {
  const text = opener.previous as Token;
  const last = joins(opener, opener.next) ? (opener.next as Token) : opener;
  if (text.kind !== 'text' || alwaysFlanks(opener.source[0], sideAfter(last), sideBefore(opener))) return;
  const character = characterBefore(text.source, text.source.length);
  text.source = text.source.slice(0, -character.length);
  text.insertAfter(characterReference(character));
  if (text.source === '') text.remove();
}

function freeCloser(closer: Token): void {
  const text = closer.next;
  const first = joins(closer, closer.previous) ? (closer.previous as Token) : closer;
  if (text?.kind !== 'text' || alwaysFlanks(closer.source[0], sideBefore(first), sideAfter(closer))) return;
  const character = characterAt(text.source, 0);
  text.source = text.source.slice(character.length);
  closer.insertAfter(characterReference(character));
  if (text.source === '') text.remove();
}

/**
 * Makes the emphasis in a list of tokens read back as it is meant. Where a letter outside would stop a delimiter from
 * working, as in `**注意：**这`, that letter becomes a character reference.
 */
export function settleEmphasis(head: Token, tail: Token): void {
  chooseDelimiters(head);
  // A new reference can affect the next delimiter outward, so openers go from the right and closers from the left.
  for (let token: Token | null = tail; token !== null; token = token.previous) {
    if (token.kind === 'open' && isDelimiter(token)) freeOpener(token);
  }
  for (let token = head.next; token !== null; token = token.next) {
    if (token.kind === 'close' && isDelimiter(token)) freeCloser(token);
  }
}
