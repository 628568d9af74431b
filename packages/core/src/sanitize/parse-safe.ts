import { CoppiceError } from '../errors.ts';
import { checkOptions, isRecord } from '../options.ts';
import { type Input, PARSE_OPTION_RULES, type ParseOptions } from '../parser/options.ts';
import { runTransforms, TRANSFORM_LIST, type Transform } from '../transform/run.ts';
import type { Document, DocumentFragment } from '../tree/types.ts';
import type { CompiledPolicy } from './compile.ts';
import type { Policy } from './policy.ts';
import { compiledPolicy } from './policy-cache.ts';
import { documentPolicy } from './presets.ts';
import { Run } from './run.ts';

/** The parser's options, and how to clean what it builds. */
export interface ParseSafeOptions extends ParseOptions {
  /** By default `documentPolicy`, or for a fragment `defaultPolicy`. */
  policy?: Policy;
  /** Read the input as the content of a `div`, and give a fragment rather than a document. */
  fragment?: boolean;
  /** Run in order. The tree is sanitized last, unless a `sanitizeStep` is among them. */
  transforms?: readonly Transform[];
}

/** The steps that sanitize, each with its own policy if it has one. */
const steps = /* @__PURE__ */ new WeakMap<Transform, CompiledPolicy | undefined>();

/** A transform that sanitizes. Without a policy it has that of `parseSafe`, or elsewhere the default. */
export function sanitizeStep(policy?: Policy): Transform {
  const compiled = compiledPolicy(policy);
  const step: Transform = (root) => void new Run('sanitizeStep', compiled).clean(root);
  steps.set(step, policy && compiled);
  return step;
}

/** Parses a fragment, runs transforms over it, and sanitizes it. */
export function parseSafe(input: Input, options: ParseSafeOptions & { fragment: true }): DocumentFragment;
/** Parses a document, runs transforms over it, and sanitizes it. */
export function parseSafe(input: Input, options?: ParseSafeOptions & { fragment?: false }): Document;
/** Parses, runs transforms, and sanitizes. */
export function parseSafe(input: Input, options?: ParseSafeOptions): Document | DocumentFragment;
export function parseSafe(input: Input, options?: ParseSafeOptions): Document | DocumentFragment {
  const caller = 'parseSafe';
  checkOptions(caller, options, {
    ...PARSE_OPTION_RULES,
    policy: { expected: 'a policy', accepts: isRecord },
    fragment: 'boolean',
    transforms: TRANSFORM_LIST,
  });
  const { policy, fragment, transforms = [], ...parseOptions } = options ?? {};

  // The step that uses the option `policy`; failing that the first that sanitizes; failing that a new last one.
  let place = transforms.findIndex((step) => steps.has(step) && !steps.get(step));
  if (place < 0) place = transforms.findIndex((step) => steps.has(step));
  const own = steps.get(transforms[place]);
  if (own && policy) {
    throw new CoppiceError(
      'invalid-option',
      `${caller}: the option "policy" is unused, since each sanitizeStep has its own.`,
    );
  }
  if (place < 0) place = transforms.length;

  const compiled = own ?? compiledPolicy(policy ?? (fragment ? undefined : documentPolicy));
  const run = new Run(caller, compiled);
  const root = run.parse(input, { ...parseOptions, isDocument: !fragment, willBeEdited: place > 0 });
  const list = transforms.map((step) =>
    steps.has(step) && !steps.get(step) ? () => new Run(caller, compiled).clean(root) : step,
  );
  list[place] = () => run.clean(root);
  runTransforms(caller, root, list);
  return root;
}
