// Where a URL ends in running text, once its host has been read.

const OPENERS = '([{（［【「『《〈';
const CLOSERS = ')]}）］】」』》〉';
/** A run that may stand anywhere in a path, its end included. */
const ORDINARY = /[\p{L}\p{N}\p{M}_/#$%&+=@^~\p{Join_C}-]+/uy;
/** Space, controls, and the punctuation of sentences that no one leaves unencoded in a URL. */
const STOP = /[\s\p{Cc}\p{Cf}<>`«»‹›“”„‘…—、。，．：；！？｜｡､،؛؟।॥။።]/u;
/** What precedes a quotation mark that opens a part of a URL, as in `?q="word"`. */
const BEFORE_QUOTE = '=_/+:(';

/**
 * The index after the path, query and fragment at `start`. Punctuation counts only if more of the URL follows it, and
 * brackets only in pairs. `unclosed` collects the brackets of `text` that have no partner, so none is followed twice.
 */
export function skipPath(text: string, start: number, unclosed: Set<number>): number {
  if (text[start] !== '/' && text[start] !== '?' && text[start] !== '#') return start;
  const open: { index: number; closer: string; endBefore: number }[] = [];
  let end = start;
  let inApostrophes = false;
  for (let index = start; index < text.length; ) {
    ORDINARY.lastIndex = index;
    if (ORDINARY.test(text)) {
      end = index = ORDINARY.lastIndex;
      continue;
    }
    const character = text[index];
    const mayOpenQuote = BEFORE_QUOTE.includes(text[index - 1]);
    if (character === open.at(-1)?.closer) {
      open.pop();
      end = index + 1;
    } else if (OPENERS.includes(character) || (character === '"' && mayOpenQuote && !isDelimiter(text[index + 1]))) {
      if (unclosed.has(index)) break;
      open.push({ index, closer: CLOSERS[OPENERS.indexOf(character)] ?? '"', endBefore: end });
    } else if (character === "'") {
      if (inApostrophes) end = index + 1;
      inApostrophes = !inApostrophes && mayOpenQuote;
    } else if (character === '"' || CLOSERS.includes(character) || STOP.test(character)) break;
    index++;
  }
  for (const { index } of open) unclosed.add(index);
  return open[0]?.endBefore ?? end;
}

/** After `"https://example.org/"`, one of these shows that the quotation mark closed rather than opened. */
function isDelimiter(character: string | undefined): boolean {
  return character === undefined || ',;:)]}'.includes(character);
}
