import { CoppiceError } from '../errors.ts';
import { checkOptions, isRecord } from '../options.ts';
import { createSanitizer, markdownPolicy, type Policy } from '../sanitize/index.ts';
import { createClean } from './bleach/clean.ts';
import type { CleanOptions } from './bleach/options.ts';

/** How a Markdown plugin sanitizes. Give one of the two, or neither for `markdownPolicy`. */
export interface MarkdownSanitizeOptions {
  policy?: Policy;
  /** The options of `clean`, with Bleach's defaults. */
  bleach?: CleanOptions;
}

const OBJECT = { expected: 'an object', accepts: isRecord };

/** Checks a plugin's options in the name of `caller`, and makes the function that cleans rendered Markdown. */
export function createMarkdownCleaner(caller: string, options: MarkdownSanitizeOptions = {}): (html: string) => string {
  checkOptions(caller, options, { policy: OBJECT, bleach: OBJECT });
  const { policy, bleach } = options;
  if (policy && bleach) throw new CoppiceError('invalid-option', `${caller}: give "policy" or "bleach", but not both.`);
  if (bleach) return createClean(caller, bleach);
  const sanitizer = createSanitizer(policy ?? markdownPolicy);
  return (html) => sanitizer.sanitize(html);
}
