import { isPlain } from './check-policy.ts';
import { type CompiledPolicy, compilePolicy } from './compile.ts';
import { defaultPolicy } from './default-policy.ts';
import type { Policy } from './policy.ts';

/** Objects in a policy nest this deep, as in `urls.img`. Anything deeper, a cycle too, is refused when it is checked. */
const MAX_DEPTH = 3;

const RECENT_COUNT = 8;

/** The policies last used, newest first. */
const recent: [content: unknown[], compiled: CompiledPolicy][] = [];

/** Copies a policy, so that later changes do not reach it. */
function copyOf(value: unknown, depth: number): unknown {
  if (Array.isArray(value)) return [...value];
  if (depth === MAX_DEPTH || !isPlain(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, copyOf(item, depth + 1)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** Lists all that a policy holds. Two policies give the same list only if they mean the same. */
function flatten(value: unknown, depth: number, content: unknown[]): unknown[] {
  // The constructors mark where a part begins, as no policy's value would. A frozen list stands for itself.
  if (Array.isArray(value) && !Object.isFrozen(value)) {
    content.push(Array, value.length);
    for (const item of value) content.push(item);
  } else if (depth < MAX_DEPTH && isPlain(value)) {
    const keys = Object.keys(value);
    content.push(Object, keys.length);
    for (const key of keys) {
      content.push(key);
      flatten(value[key], depth + 1, content);
    }
  } else content.push(value);
  return content;
}

function isSame(first: unknown[], second: unknown[]): boolean {
  let index = first.length;
  if (index !== second.length) return false;
  while (index > 0 && first[index - 1] === second[index - 1]) index--;
  return index === 0;
}

/**
 * Checks and compiles a policy, unless one with the same content was used a moment ago.
 * Content is compared each time, so a policy may be changed between calls, or written anew for each.
 */
export function compiledPolicy(policy: Policy = defaultPolicy): CompiledPolicy {
  const content = policy === defaultPolicy ? [policy] : flatten(policy, 0, []);
  let entry = recent.find(([known]) => isSame(known, content));
  if (!entry) {
    entry = [content, compilePolicy(copyOf(policy, 0) as Policy)];
    if (recent.unshift(entry) > RECENT_COUNT) recent.pop();
  }
  return entry[1];
}
