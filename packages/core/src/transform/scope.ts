import type { OptionRules } from '../options.ts';
import { type Selector, toSelector } from '../select/query.ts';
import { asciiLowercase } from '../standard/ascii.ts';
import type { Element } from '../tree/types.ts';
import { SELECTOR, STRING_LIST } from './arguments.ts';
import type { Scope } from './walk.ts';

/** Where a step that needs no selector does its work. */
export interface ScopeOptions {
  /** Only inside the elements that match. */
  within?: Selector;
  /** Not inside elements with these names. */
  skipTags?: readonly string[];
}

/** The rules for `ScopeOptions`. */
export const SCOPE_RULES: OptionRules<ScopeOptions> = { within: SELECTOR, skipTags: STRING_LIST };

/** Compiles checked options. `alsoSkips` tells the elements that the step itself must stay out of. */
export function toScope(caller: string, options: ScopeOptions = {}, alsoSkips?: (element: Element) => boolean): Scope {
  const skipTags = new Set(options.skipTags?.map(asciiLowercase));
  return {
    within: options.within === undefined ? undefined : toSelector(caller, options.within),
    skips: (element) =>
      (skipTags.size > 0 && skipTags.has(asciiLowercase(element.name))) || alsoSkips?.(element) === true,
  };
}
