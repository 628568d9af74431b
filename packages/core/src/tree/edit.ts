import { CoppiceError } from '../errors.ts';
import { linkBefore, moveChildren, unlink } from './links.ts';
import type { ChildNode, Node, ParentNode } from './types.ts';

/** Makes the error for an edit that would not leave a tree. */
export function hierarchyError(problem: string): CoppiceError {
  return new CoppiceError('invalid-hierarchy', problem);
}

function contains(outer: Node, inner: Node): boolean {
  // Building downward adds empty nodes, and must not cost a climb to the root each time.
  if (outer.firstChild === null && (outer.kind !== 'element' || !outer.rare?.content)) return outer === inner;
  let node: Node | null = inner;
  while (node !== null && node !== outer) node = node.kind === 'fragment' ? node.host : node.parent;
  return node === outer;
}

/** Moves `nodes` into `parent` before `reference`. It checks them all first, so a refused edit changes nothing. */
export function insertNodes(parent: Node, nodes: readonly Node[], reference: ChildNode | null): void {
  if (parent.kind !== 'element' && parent.kind !== 'fragment' && parent.kind !== 'document') {
    throw hierarchyError(`A node of kind "${parent.kind}" cannot have children.`);
  }
  for (const node of nodes) {
    if (node.kind === 'document') throw hierarchyError('A document cannot be a child. Insert its children instead.');
    if (contains(node, parent)) throw hierarchyError('A node cannot be put inside itself: that would make a cycle.');
  }
  let before = reference;
  if (before !== null) {
    const moving = new Set(nodes);
    while (before !== null && moving.has(before)) before = before.nextSibling;
  }
  for (const node of nodes) {
    if (node.kind === 'fragment') moveChildren(node, parent as ParentNode, before);
    else {
      unlink(node as ChildNode);
      linkBefore(parent, node as ChildNode, before);
    }
  }
}
