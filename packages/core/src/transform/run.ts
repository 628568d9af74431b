import { CoppiceError } from '../errors.ts';
import { invalidArgument } from '../options.ts';
import type { ParentNode } from '../tree/types.ts';
import { assertParentNode } from './arguments.ts';

/** One step of editing. It changes what is below `root` in place, and leaves `root` itself alone. */
export type Transform = (root: ParentNode) => void;

/** The option rule for a list of transforms. */
export const TRANSFORM_LIST = {
  expected: 'an array of transforms',
  accepts: (value: unknown): boolean => Array.isArray(value) && value.every((step) => typeof step === 'function'),
};

/** Runs transforms that are already checked, and blames `caller` for one that cannot have done its work. */
export function runTransforms(caller: string, root: ParentNode, transforms: readonly Transform[]): void {
  for (const [index, transform] of transforms.entries()) {
    const result: unknown = transform(root);
    if (typeof result !== 'function' && !(result instanceof Promise)) continue;
    const problem =
      result instanceof Promise
        ? 'returned a promise. Transforms are synchronous'
        : 'returned a function. Call the function that makes the step, as in dropComments()';
    throw new CoppiceError('invalid-transform', `${caller}: the transform at index ${index} ${problem}.`);
  }
}

/** Runs transforms in order over all that is below `root`, in place, and returns `root`. */
export function applyTransforms<Root extends ParentNode>(root: Root, transforms: readonly Transform[]): Root {
  const caller = 'applyTransforms';
  assertParentNode(caller, root);
  if (!TRANSFORM_LIST.accepts(transforms)) throw invalidArgument(caller, TRANSFORM_LIST.expected, transforms);
  runTransforms(caller, root, transforms);
  return root;
}
