import { isPlain } from './check-policy.ts';
import { type CompiledPolicy, compilePolicy } from './compile.ts';
import { defaultPolicy } from './default-policy.ts';
import type { Policy } from './policy.ts';

/** Objects in a policy nest this deep, as in `urls.img`. Anything deeper, a cycle too, is refused when it is checked. */
const MAX_DEPTH = 3;

const RECENT_COUNT = 8;

/** The policies last used, newest first, each with the copy that it was compiled from. */
const recent: [copy: Policy, compiled: CompiledPolicy][] = [];

/** Copies a policy, so that later changes do not reach it. A frozen list of names needs no copy. */
function copyOf(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return Object.isFrozen(value) ? value : [...value];
  if (depth === MAX_DEPTH || !isPlain(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, copyOf(item, depth + 1)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** Whether a value is as it was when `copy` was made. The copy has passed its checks, which bounds the depth. */
function isSame(value: unknown, copy: unknown): boolean {
  if (value === copy) return true;
  if (Array.isArray(copy)) {
    return Array.isArray(value) && value.length === copy.length && copy.every((item, index) => item === value[index]);
  }
  if (typeof copy !== 'object' || !isPlain(value)) return false;
  const keys = Object.keys(value);
  const copied = copy as Record<string, unknown>;
  return (
    keys.length === Object.keys(copied).length && keys.every((key) => key in copied && isSame(value[key], copied[key]))
  );
}

/**
 * Checks and compiles a policy, unless one with the same content was used a moment ago.
 * Content is compared each time, so a policy may be changed between calls, or written anew for each.
 */
export function compiledPolicy(policy: Policy = defaultPolicy): CompiledPolicy {
  let entry = recent.find(([copy]) => isSame(policy, copy));
  if (!entry) {
    const copy = policy === defaultPolicy ? policy : (copyOf(policy, 0) as Policy);
    entry = [copy, compilePolicy(copy)];
    if (recent.unshift(entry) > RECENT_COUNT) recent.pop();
  }
  return entry[1];
}
