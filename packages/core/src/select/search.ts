import { HTML_NAMESPACE } from '../standard/namespaces.ts';
import { nextNode, nextSkippingChildren } from '../tree/traverse.ts';
import type { Element, Node } from '../tree/types.ts';

/** What one query knows. It ends with the query, so no edit of the tree can make it stale. */
export interface Search {
  /** The node that the query started from, or the set of them. */
  readonly roots: Node | ReadonlySet<Node>;
  /** Whether the tree is in quirks mode, or null while nothing has asked. */
  quirks: boolean | null;
  /**
   * The steps that the present candidate may still take before it has to use the memos. Ordinary pages hardly
   * run out, and so pay for no memo; deep and wide ones pay a constant for each candidate, and so stay linear.
   */
  credit: number;
  memos: Map<unknown, Map<unknown, unknown>> | null;
}

/** A compiled part of a selector. */
export type Test<Subject extends Node = Node> = (node: Subject, search: Search) => boolean;

/** A way to step from node to node. */
export type Direction = 'parent' | 'previousSibling' | 'nextSibling';

/** The credit that each candidate starts with. */
export const CREDIT = 64;

/** Starts a query. */
export function createSearch(roots: Search['roots']): Search {
  return { roots, quirks: null, credit: CREDIT, memos: null };
}

/** The answers that `owner`, usually a function, has stored during this query. */
export function memoOf<Value>(search: Search, owner: unknown): Map<unknown, Value> {
  search.memos ??= new Map();
  if (!search.memos.has(owner)) search.memos.set(owner, new Map());
  return search.memos.get(owner) as Map<unknown, Value>;
}

/** Calls `compute` for a node only once in a query. */
export function once<Subject, Value>(
  compute: (node: Subject, search: Search) => Value,
  node: Subject,
  search: Search,
): Value {
  const memo = memoOf<Value>(search, compute);
  if (!memo.has(node)) memo.set(node, compute(node, search));
  return memo.get(node) as Value;
}

/** The neighbour of a node. It is spelled out because `node[direction]` is several times slower. */
export function step(node: Node, direction: Direction): Node | null {
  if (direction === 'parent') return node.parent;
  return direction === 'nextSibling' ? node.nextSibling : node.previousSibling;
}

/** The first node from `start` onward that passes `test`. A test must always be used with the same direction. */
export function findAlong(start: Node | null, direction: Direction, test: Test, search: Search): Node | null {
  let node = start;
  for (; node !== null && search.credit-- > 0; node = step(node, direction)) {
    if (test(node, search)) return node;
  }
  if (node === null) return null;
  const memo = memoOf<Node | null>(search, test);
  const passed: Node[] = [];
  for (; node !== null && !memo.has(node); node = step(node, direction)) {
    passed.push(node);
    if (test(node, search)) break;
  }
  const found = memo.has(node) ? (memo.get(node) as Node | null) : node;
  for (const other of passed) memo.set(other, found);
  return found;
}

/** The nearest of `start` and its ancestors that passes `test`, which must pass only elements. */
export function nearest(start: Node | null, test: Test, search: Search): Element | null {
  return findAlong(start, 'parent', test, search) as Element | null;
}

/** Whether any node below `root` passes `test`. */
export function someBelow(root: Node, test: Test, search: Search): boolean {
  let node = root.firstChild;
  for (; node !== null && search.credit-- > 0; node = nextNode(node, root)) {
    if (test(node, search)) return true;
  }
  return node !== null && someBelowByMemo(root, test, search);
}

function someBelowByMemo(root: Node, test: Test, search: Search): boolean {
  const memo = memoOf<boolean>(search, test);
  for (let node: Node | null = root; node !== null; ) {
    const known: boolean | undefined = node.firstChild === null ? false : memo.get(node);
    if (known || (node !== root && test(node, search))) {
      for (let above = node; above !== root; memo.set(above, true)) above = above.parent as Node;
      return true;
    }
    // This holds unless a match turns up inside the node, and then the loop above corrects it.
    if (known === undefined) memo.set(node, false);
    node = known === false ? nextSkippingChildren(node, root) : nextNode(node, root);
  }
  return false;
}

/** The elements below `root` that pass `test`, in document order. It does not look into those that are `closed`. */
export function filterBelow(
  root: Node,
  test: (element: Element) => boolean,
  closed?: (node: Node) => boolean,
): Element[] {
  const found: Element[] = [];
  for (
    let node = root.firstChild;
    node !== null;
    node = (closed?.(node) ? nextSkippingChildren : nextNode)(node, root)
  ) {
    if (node.kind === 'element' && test(node)) found.push(node);
  }
  return found;
}

function hasNoParent(node: Node): boolean {
  return node.parent === null;
}

/** The top of the tree that a node is in. */
export function topOf(node: Node, search: Search): Node {
  return findAlong(node, 'parent', hasNoParent, search) as Node;
}

/** Whether a node is one that the query started from. */
export function isRoot(node: Node, { roots }: Search): boolean {
  return node === roots || (roots instanceof Set && roots.has(node));
}

/** The name of an HTML element, or an empty string for any other node. */
export function htmlName(node: Node | null): string {
  return node?.kind === 'element' && node.namespace === HTML_NAMESPACE ? node.localName : '';
}
