import { isAsciiAlpha, isAsciiDigit } from '../standard/ascii.ts';
import { namedCharacter } from '../standard/entities.ts';
import type { ParseErrorCode } from '../standard/parse-errors.ts';
import { WINDOWS_1252_FROM_80 } from '../standard/windows-1252.ts';
import { Char } from './characters.ts';
import type { Scanner } from './scanner.ts';

// https://html.spec.whatwg.org/multipage/parsing.html#character-reference-state

const LONGEST_LEGACY_NAME = 6;

/** Where the reference that was read last ends. */
let referenceEnd = 0;

function digitValue(code: number): number {
  if (isAsciiDigit(code)) return code - 0x30;
  return isAsciiAlpha(code) ? (code | 0x20) - 0x57 : 36;
}

function numericError(codePoint: number): ParseErrorCode | null {
  if (codePoint === 0) return 'null-character-reference';
  if (codePoint > 0x10ffff) return 'character-reference-outside-unicode-range';
  if (codePoint >= 0xd800 && codePoint <= 0xdfff) return 'surrogate-character-reference';
  if ((codePoint >= 0xfdd0 && codePoint <= 0xfdef) || (codePoint & 0xfffe) === 0xfffe) {
    return 'noncharacter-character-reference';
  }
  const isControl = codePoint < 0x20 || (codePoint >= 0x7f && codePoint <= 0x9f);
  return isControl && codePoint !== 0x09 && codePoint !== 0x0a && codePoint !== 0x0c
    ? 'control-character-reference'
    : null;
}

function readNumeric(scanner: Scanner, start: number): string | undefined {
  const radix = (scanner.codeAt(start) | 0x20) === 0x78 ? 16 : 10;
  const digitsStart = radix === 16 ? start + 1 : start;
  let index = digitsStart;
  let codePoint = 0;
  for (let digit = digitValue(scanner.codeAt(index)); digit < radix; digit = digitValue(scanner.codeAt(++index))) {
    codePoint = Math.min(codePoint * radix + digit, 0x110000);
  }
  if (index === digitsStart) {
    scanner.error('absence-of-digits-in-numeric-character-reference', index);
    return undefined;
  }
  if (scanner.codeAt(index) === Char.Semicolon) index++;
  else scanner.error('missing-semicolon-after-character-reference', index);
  referenceEnd = index;
  const error = numericError(codePoint);
  if (error === null) return String.fromCodePoint(codePoint);
  scanner.error(error, index);
  if (error === 'control-character-reference')
    return WINDOWS_1252_FROM_80[codePoint - 0x80] ?? String.fromCharCode(codePoint);
  return error === 'noncharacter-character-reference' ? String.fromCodePoint(codePoint) : '\ufffd';
}

function readNamed(scanner: Scanner, start: number, isInAttribute: boolean): string | undefined {
  let end = start;
  let next = scanner.codeAt(end);
  while (isAsciiAlpha(next) || isAsciiDigit(next)) next = scanner.codeAt(++end);
  if (next === Char.Semicolon) {
    referenceEnd = end + 1;
    const character = namedCharacter(scanner.raw(start, referenceEnd));
    if (character !== undefined) return character;
  } else if (isInAttribute && next === Char.Equals) return undefined;

  for (referenceEnd = Math.min(end, start + LONGEST_LEGACY_NAME); referenceEnd > start + 1; referenceEnd--) {
    const character = namedCharacter(scanner.raw(start, referenceEnd));
    if (character === undefined) continue;
    // URLs such as `?a=1&copyright` are left alone.
    if (isInAttribute && referenceEnd < end) return undefined;
    scanner.error('missing-semicolon-after-character-reference', referenceEnd);
    return character;
  }
  if (next === Char.Semicolon && end > start) scanner.error('unknown-named-character-reference', end);
  return undefined;
}

function decodeReferences(scanner: Scanner, start: number, end: number, isInAttribute: boolean): string {
  let decoded = '';
  let copied = start;
  let ampersand = scanner.find('&', start);
  for (; ampersand < end; ampersand = scanner.find('&', ampersand + 1)) {
    const character =
      scanner.codeAt(ampersand + 1) === Char.Hash
        ? readNumeric(scanner, ampersand + 2)
        : readNamed(scanner, ampersand + 1, isInAttribute);
    if (character === undefined) continue;
    decoded += scanner.copy(copied, ampersand) + character;
    copied = referenceEnd;
  }
  scanner.nextAmpersand = ampersand;
  return decoded + scanner.copy(copied, end);
}

/** The text between two indices, with its character references decoded. The character at `end` is in none. */
export function decode(scanner: Scanner, start: number, end: number, isInAttribute: boolean): string {
  return scanner.nextAmpersand < end ? decodeReferences(scanner, start, end, isInAttribute) : scanner.copy(start, end);
}
