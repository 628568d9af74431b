import { asciiLowercase, isAsciiWhitespace } from '../standard/ascii.ts';
import { type Name, nameOf } from '../standard/tags.ts';
import { Char } from './characters.ts';
import type { Scanner } from './scanner.ts';

const enum Cache {
  SlotBits = 12,
  Slots = 1 << SlotBits,
  /** Two keys of 28 bits hold this many ASCII characters exactly. */
  KeyLength = 8,
  KeyMask = 0xfffffff,
  MaxNameLength = 64,
}

// The end of a name picks its slot, and a newcomer evicts the holder. So the cache never grows, whatever the input.
const names: (Name | null)[] = /* @__PURE__ */ Array.from({ length: Cache.Slots }, () => null);
const keys = /* @__PURE__ */ new Int32Array(2 * Cache.Slots);

/** Whether a code unit ends a tag name or an attribute name. */
export function endsName(code: number): boolean {
  return code === Char.GreaterThan || code === Char.Solidus || code === Char.None || isAsciiWhitespace(code);
}

function startsAlike(name: string, scanner: Scanner, start: number): boolean {
  for (let index = name.length - Cache.KeyLength - 1; index >= 0; index--) {
    if (name.charCodeAt(index) !== scanner.codeAt(start + index)) return false;
  }
  return true;
}

/**
 * Reads the name that starts at `start` with `firstCode`, up to `endsName` or the code unit `stop`. The result's
 * text is as long as what was read. A name that has been seen before is found without making a string.
 */
export function scanName(scanner: Scanner, start: number, firstCode: number, stop: Char): Name {
  let end = start;
  let code = firstCode;
  let low = 0;
  let high = 0;
  let bits = 0;
  do {
    high = ((high << 7) | (low >> 21)) & Cache.KeyMask;
    low = ((low << 7) | code) & Cache.KeyMask;
    // A NUL sets the high bits, as anything beyond ASCII does.
    bits |= code | (code - 1);
    code = scanner.codeAt(++end);
  } while (code > Char.GreaterThan || (code !== stop && !endsName(code)));

  const length = end - start;
  const slot = Math.imul(low ^ Math.imul(high + length, 31), 0x9e3779b1) >>> (32 - Cache.SlotBits);
  const known = names[slot];
  const isAscii = bits >>> 7 === 0;
  if (isAscii && known !== null && keys[2 * slot] === low && keys[2 * slot + 1] === high) {
    if (known.text.length === length && (length <= Cache.KeyLength || startsAlike(known.text, scanner, start)))
      return known;
  }
  const name = nameOf(asciiLowercase(scanner.slice(start, end)));
  if (isAscii && length <= Cache.MaxNameLength) {
    names[slot] = name;
    keys[2 * slot] = low;
    keys[2 * slot + 1] = high;
  }
  return name;
}
