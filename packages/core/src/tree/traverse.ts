import { invalidArgument } from '../options.ts';
import type { ChildNode, Node, ParentNode } from './types.ts';

/** Whether a value is a Coppice node. */
export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'kind' in value && 'nextSibling' in value;
}

/** Throws, in the name of `caller`, unless `value` is a node. */
export function assertNode(caller: string, value: unknown): asserts value is Node {
  if (!isNode(value)) throw invalidArgument(caller, 'a node', value);
}

/** The next node in document order below `root` that is not inside `node`. */
export function nextSkippingChildren(node: Node, root: Node): ChildNode | null {
  for (let current: Node | null = node; current !== root && current !== null; current = current.parent) {
    if (current.nextSibling !== null) return current.nextSibling;
  }
  return null;
}

/** The next node in document order below `root`. It does not enter a template's content. */
export function nextNode(node: Node, root: Node): ChildNode | null {
  return node.firstChild ?? nextSkippingChildren(node, root);
}

/** The parent as markup shows it: a template, rather than its content. */
export function markupParent(node: Node): ParentNode | null {
  const parent = node.parent;
  return parent?.kind === 'fragment' ? (parent.host ?? parent) : parent;
}

/** The first child as markup shows it: for a template, that of its content. */
export function markupFirstChild(node: Node): ChildNode | null {
  return node.kind === 'element' && node.rare !== null ? (node.content ?? node).firstChild : node.firstChild;
}

/**
 * Visits `root` and all below it as markup shows it, template content included.
 * If `enter` returns false, the node's children and its `leave` are skipped. Neither may move nodes.
 */
export function visit(root: Node, enter: (node: Node) => unknown, leave?: (node: Node) => void): void {
  let node = root;
  for (;;) {
    if (enter(node) !== false) {
      const child = markupFirstChild(node);
      if (child !== null) {
        node = child;
        continue;
      }
      leave?.(node);
    }
    while (node !== root && node.nextSibling === null) {
      node = node.parent === root ? root : (markupParent(node) as ParentNode);
      leave?.(node);
    }
    if (node === root) return;
    node = node.nextSibling as ChildNode;
  }
}

/** Yields the parent of `node`, then its parent, up to the root. */
export function* ancestors(node: Node): Generator<ParentNode, void> {
  assertNode('ancestors', node);
  for (let parent = node.parent; parent !== null; parent = parent.parent) yield parent;
}

/**
 * Yields all nodes below `node` in document order, without the content of templates.
 * The node just yielded may be removed or replaced; the walk then goes on after it.
 */
export function* descendants(node: Node): Generator<ChildNode, void> {
  assertNode('descendants', node);
  let current = node.firstChild;
  while (current !== null) {
    const { parent, previousSibling, nextSibling } = current;
    const firstChild = current.firstChild;
    yield current;
    const hasStayed: boolean =
      current.parent === parent && (current.nextSibling === nextSibling || current.previousSibling === previousSibling);
    if (hasStayed) current = nextNode(current, node);
    // An unwrapped element has left its children in its place.
    else if (firstChild?.parent === parent) current = firstChild;
    else if (nextSibling?.parent === parent) current = nextSibling;
    else current = nextSkippingChildren(parent as ParentNode, node);
  }
}
