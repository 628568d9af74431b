/** The code units that the tokenizer tells apart. */
export const enum Char {
  /** Stands for the end of the text at hand. */
  None = -1,
  LineFeed = 0x0a,
  Return = 0x0d,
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
