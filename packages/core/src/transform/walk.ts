import { type CompiledSelector, createMatcher } from '../select/query.ts';
import { moveChildren, unlink } from '../tree/links.ts';
import { markupParent, visit } from '../tree/traverse.ts';
import type { ChildNode, Element, Node, ParentNode } from '../tree/types.ts';

// Steps first list the nodes that they will work on, and then edit, so that no edit changes what is visited.

/** Which part of a tree a step works on. */
export interface Scope {
  /** Only what these elements hold. */
  readonly within?: CompiledSelector;
  /** Nothing that these elements hold. The root counts too. */
  readonly skips?: (element: Element) => boolean;
}

/** The nodes below `root` in document order, template content included. */
export function nodesBelow(root: ParentNode, { within, skips }: Scope = {}): ChildNode[] {
  const opensScope = within && createMatcher(within, root);
  const nodes: ChildNode[] = [];
  let scope: Node | null = within ? null : root;
  visit(
    root,
    (node) => {
      if (scope !== null && node !== root) nodes.push(node as ChildNode);
      if (node.kind !== 'element') return true;
      if (skips?.(node)) return false;
      if (scope === null && opensScope?.(node)) scope = node;
      return true;
    },
    (node) => {
      if (node === scope) scope = null;
    },
  );
  return nodes;
}

/**
 * Calls `action` for each node that `selector` matches now, or for every node, unless an earlier call took it out.
 * Returns whether anything matched.
 */
export function forEachMatch(
  root: ParentNode,
  selector: CompiledSelector | null,
  action: (node: ChildNode) => void,
): boolean {
  const nodes = nodesBelow(root);
  const matches = selector && createMatcher(selector, root);
  const matched = nodes.map((node) => matches === null || matches(node));
  const removed = new Set<Node | null>([null]);
  const isRemoved = (node: ChildNode): boolean => node.parent !== root && removed.has(markupParent(node));
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (matched[index] && !isRemoved(node)) action(node);
    if (node.kind === 'element' && isRemoved(node)) removed.add(node);
  }
  return matched.includes(true);
}

/** Joins text nodes that edits have left side by side, so that the tree is as the parser would build it. */
export function joinTexts(root: ParentNode): void {
  for (const node of nodesBelow(root)) {
    if (node.kind !== 'text' || node.previousSibling?.kind !== 'text') continue;
    node.previousSibling.data += node.data;
    node.previousSibling.location = null;
    unlink(node);
  }
}

/** What holds an element's children: the element itself, or a template's content. */
export function contentOf(element: Element): ParentNode {
  return element.content ?? element;
}

/** Puts a node's children in its place. */
export function unwrapNode(node: ChildNode): void {
  if (node.kind === 'element') moveChildren(contentOf(node), node.parent as ParentNode, node);
  unlink(node);
}
