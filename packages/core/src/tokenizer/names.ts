import { asciiLowercase } from '../standard/ascii.ts';
import { type Name, nameOf } from '../standard/tags.ts';

const enum Cache {
  Size = 4096,
  MaxNameLength = 64,
}

// A name's hash picks its slot, and a newcomer evicts the holder. So the cache never grows, and no input can slow it.
const spellings: string[] = /* @__PURE__ */ Array.from({ length: Cache.Size }, () => '');
const names: (Name | null)[] = /* @__PURE__ */ Array.from({ length: Cache.Size }, () => null);

/** Adds a code unit to the hash of a name. The hash of no text is 0. */
export function extendHash(hash: number, code: number): number {
  return (Math.imul(hash, 31) + code) | 0;
}

function learn(spelling: string, slot: number): Name {
  const name = nameOf(asciiLowercase(spelling));
  if (spelling.length <= Cache.MaxNameLength) {
    // Joining copies the characters, where a slice would keep its whole page alive.
    spellings[slot] = spelling === name.text ? name.text : [...spelling].join('');
    names[slot] = name;
  }
  return name;
}

/** The name written between two indices, whose code units gave `hash`. It is found without making a string. */
export function internName(text: string, start: number, end: number, hash: number): Name {
  const slot = (hash ^ (hash >>> 12)) & (Cache.Size - 1);
  const spelling = spellings[slot];
  let index = end - start;
  if (spelling.length === index) {
    while (--index >= 0 && spelling.charCodeAt(index) === text.charCodeAt(start + index));
    if (index < 0) return names[slot] as Name;
  }
  return learn(text.slice(start, end), slot);
}
