import { asciiLowercase } from '../standard/ascii.ts';
import type { ByTag, Names } from './policy.ts';

/** Whether a list holds a name, or a pattern for it. */
export type NameTest = (name: string) => boolean;

/** Compiles a list whose case matters. */
export function compileExactNames(names: Names): NameTest {
  const exact = new Set(names);
  const patterns = names.filter((name) => name.endsWith('*'));
  return (name) => exact.has(name) || patterns.some((pattern) => rankOf(pattern, name));
}

/** Compiles a list, to be tested with lowercase names. */
export function compileNames(names: Names = []): NameTest {
  return compileExactNames(names.map(asciiLowercase));
}

/** 2 if a pattern is the name itself, 1 if it ends in `*` and covers it, and otherwise 0. */
function rankOf(pattern: string, name: string): number {
  return pattern === name ? 2 : Number(pattern.endsWith('*') && name.startsWith(pattern.slice(0, -1)));
}

/** How closely a tag of a policy, in lowercase, names an element of a lowercase name in `html`, `svg` or `math`. */
function rankTag(tag: string, name: string, space: string): number {
  return rankOf(tag, tag.includes('|') ? `${space}|${name}` : name);
}

/** Compiles a list of tags. The result tells how closely they name an element: 2 by name, 1 by pattern, or 0. */
export function compileTags(tags: Names = []): (name: string, space: string) => number {
  const exact = new Set(tags.map(asciiLowercase));
  const patterns = [...exact].filter((tag) => tag.endsWith('*'));
  return (name, space) =>
    exact.has(name) || exact.has(`${space}|${name}`) ? 2 : Number(patterns.some((tag) => rankTag(tag, name, space)));
}

/** A tag of a policy without its namespace, in lowercase. */
export function bareName(tag: string): string {
  return asciiLowercase(tag.slice(tag.indexOf('|') + 1));
}

/** Spells out a setting that is given for all tags at once. */
export function byTag<Setting>(setting: Setting | ByTag<Setting> = {}): ByTag<Setting> {
  return (Array.isArray(setting) || typeof setting === 'function' ? { '*': setting } : setting) as ByTag<Setting>;
}

/** The entries of a setting that hold for an element: those for a pattern, then those for its name. */
export function settingsFor<Setting>(
  setting: Setting | ByTag<Setting> | undefined,
  name: string,
  space: string,
): Setting[] {
  const settings: Setting[] = [];
  for (const [tag, value] of Object.entries(byTag(setting))) {
    const rank = rankTag(asciiLowercase(tag), name, space);
    if (rank) settings[rank === 1 ? 'unshift' : 'push'](value);
  }
  return settings;
}

const MAX_REMEMBERED = 300;

/** Remembers the results for a bounded number of short names, since the input chooses them. */
export function memoize<Result>(compute: (name: string) => Result): (name: string) => Result {
  const results = new Map<string, Result>();
  return (name) => {
    let result = results.get(name);
    if (result === undefined) {
      result = compute(name);
      if (results.size === MAX_REMEMBERED) results.clear();
      if (name.length < 40) results.set(name, result);
    }
    return result;
  };
}
