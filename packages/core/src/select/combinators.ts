import type { Node } from '../tree/types.ts';
import { type Direction, findAlong, someBelow, step, type Test } from './search.ts';

/** A test, and what the code that walks the tree for it has to know. */
export interface Matcher {
  readonly test: Test;
  /** It asks for comments, which are otherwise passed over. */
  readonly comments?: boolean;
  /** It asks for an id. */
  readonly hasId?: boolean;
}

/** Passes every node. */
export const always: Test = () => true;

/** Passes no node. */
export const never: Test = () => false;

/** Passes what all the tests pass. */
export function allOf(tests: readonly Test[]): Test {
  const [first = always, second] = tests;
  if (tests.length < 2) return first;
  if (tests.length === 2) return (node, search) => first(node, search) && second(node, search);
  return (node, search) => first(node, search) && tests.every((test, index) => index === 0 || test(node, search));
}

/** Whether a node is of a kind that a matcher is to be shown. */
export function isCandidate(node: Node, comments: boolean | undefined): boolean {
  return node.kind === 'element' || (comments === true && node.kind === 'comment');
}

/** The matcher's test, made fit for nodes of any kind. It is a new function, so it has memos of its own. */
export function guarded({ test, comments }: Matcher): Test {
  return (node, search) => isCandidate(node, comments) && test(node, search);
}

/** Matches what any of the matchers does. */
export function anyOf(matchers: readonly Matcher[]): Matcher {
  if (matchers.length === 1) return matchers[0];
  const comments = matchers.some((matcher) => matcher.comments);
  const tests = matchers.map((matcher) => (comments ? guarded(matcher) : matcher.test));
  return {
    comments,
    test(node, search) {
      for (let index = 0; index < tests.length; index++) if (tests[index](node, search)) return true;
      return false;
    },
  };
}

function alongSiblings(combinator: string, direction: Direction, test: Test, comments?: boolean): Test {
  if (combinator === '~') return (node, search) => findAlong(step(node, direction), direction, test, search) !== null;
  return (node, search) => {
    let sibling = step(node, direction);
    while (sibling !== null && !isCandidate(sibling, comments)) sibling = step(sibling, direction);
    return sibling !== null && test(sibling, search);
  };
}

/** Passes the nodes that can stand to the right of `left` and a combinator. `left` is shown nodes of any kind. */
export function after(left: Test, combinator: string, comments?: boolean): Test {
  if (combinator === ' ') return (node, search) => findAlong(node.parent, 'parent', left, search) !== null;
  if (combinator === '>') return (node, search) => node.parent !== null && left(node.parent, search);
  return alongSiblings(combinator, 'previousSibling', left, comments);
}

/** Passes the nodes that can stand to the left of a combinator and `right`, as `:has()` needs. */
export function before(combinator: string, right: Matcher): Test {
  const test = guarded(right);
  if (combinator === ' ') return (node, search) => someBelow(node, test, search);
  if (combinator === '>') return (node, search) => findAlong(node.firstChild, 'nextSibling', test, search) !== null;
  return alongSiblings(combinator, 'nextSibling', test, right.comments);
}
