/** What windows-1252 has at 0x80 to 0x9F. Character references to those control characters mean these too. */
export const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
