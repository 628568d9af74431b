import { isRecord, type OptionRules } from '../options.ts';
import type { Element } from '../tree/types.ts';

/** A pseudo-class of your own: a selector that it stands for, or a test. `argument` is null without parentheses. */
export type PseudoClass = string | ((element: Element, argument: string | null) => unknown);

/** Options of `compileSelector`. */
export interface SelectorOptions {
  /** Your own pseudo-classes, by their names without the colon. They take the place of built-in ones. */
  readonly pseudoClasses?: Readonly<Record<string, PseudoClass>>;
  /** Assume that no id occurs twice, and stop searching for `#id` at the first match. */
  readonly uniqueIds?: boolean;
  /** Refuse a `:not()` that holds more than one simple selector, as Selectors Level 3 does. */
  readonly simpleNot?: boolean;
  /** Refuse names, classes and ids that have characters beyond ASCII. */
  readonly asciiIdentifiers?: boolean;
}

/** What each selector option may be. */
export const SELECTOR_OPTION_RULES: OptionRules<SelectorOptions> = {
  pseudoClasses: {
    expected: 'an object of selectors and functions, with lowercase names that have no colon',
    accepts: (value) =>
      isRecord(value) &&
      Object.entries(value).every(([name, item]) => !/[:A-Z]/.test(name) && /string|function/.test(typeof item)),
  },
  uniqueIds: 'boolean',
  simpleNot: 'boolean',
  asciiIdentifiers: 'boolean',
};
