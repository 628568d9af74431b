// Whether `*`, `_` and `~` open or close emphasis depends on the characters on either side.
// https://spec.commonmark.org/0.31.2/#left-flanking-delimiter-run

/** A character's part in that. A `symbol`, such as `€`, `~` or an emoji, is punctuation to only some renderers. */
export type Side = 'space' | 'punctuation' | 'symbol' | 'word';

/** Classifies a character. The empty string stands for the edge of the line. */
export function sideOf(character: string): Side {
  if (/^\s?$/.test(character)) return 'space';
  if (/[!-/:-@[-`{-}]/.test(character)) return 'punctuation';
  if (character.length === 1 && /\p{P}/u.test(character)) return 'punctuation';
  return /[\p{P}\p{S}]/u.test(character) ? 'symbol' : 'word';
}

/** The code point that starts at `index`, or the empty string. */
export function characterAt(text: string, index: number): string {
  return text.slice(index, index + ((text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1));
}

/** The code point that ends at `index`, or the empty string. */
export function characterBefore(text: string, index: number): string {
  return text.slice(Math.max(0, index - ((text.codePointAt(index - 2) ?? 0) > 0xffff ? 2 : 1)), index);
}

/** Whether every renderer lets a run of `delimiter` work towards its `inner` side. */
export function alwaysFlanks(delimiter: string, inner: Side, outer: Side): boolean {
  if (inner === 'space') return false;
  return outer === 'space' || outer === 'punctuation' || (inner === 'word' && delimiter !== '_');
}

/** Whether any renderer lets a run of `delimiter` work towards its `inner` side. */
export function mayFlank(delimiter: string, inner: Side, outer: Side): boolean {
  if (inner === 'space') return false;
  return outer !== 'word' || (inner !== 'punctuation' && delimiter !== '_');
}
