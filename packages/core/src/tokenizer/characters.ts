/** The code units that the tokenizer tells apart. */
export const enum Char {
  /** Stands for the end of the text at hand. */
  None = -1,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  SingleQuote = 0x27,
  Hyphen = 0x2d,
  Solidus = 0x2f,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
}

/** The code unit at `index`, or `Char.None`. Reading past the end with `charCodeAt` would slow all later reads. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : Char.None;
}

/** The index of the next `character` at or after `start`, or else the length. */
export function indexOrEnd(text: string, character: string, start: number): number {
  const index = text.indexOf(character, start);
  return index < 0 ? text.length : index;
}
