import type { ChildNode, ParentNode } from './types.ts';

// The only code that writes a node's links. It checks nothing: callers know that their edit is sound.

interface Links {
  parent: ParentNode | null;
  previousSibling: ChildNode | null;
  nextSibling: ChildNode | null;
  firstChild: ChildNode | null;
  lastChild: ChildNode | null;
}

/** Makes `child`, which has no parent, the last child of `parent`. */
export function linkLast(parent: ParentNode, child: ChildNode): void {
  const last: Links | null = parent.lastChild;
  (child as Links).parent = parent;
  (child as Links).previousSibling = parent.lastChild;
  if (last === null) (parent as Links).firstChild = child;
  else last.nextSibling = child;
  (parent as Links).lastChild = child;
}

/** Puts `child`, which has no parent, into `parent` before `reference`, or last if that is null. */
export function linkBefore(parent: ParentNode, child: ChildNode, reference: ChildNode | null): void {
  if (reference === null) {
    linkLast(parent, child);
    return;
  }
  const previous: Links | null = reference.previousSibling;
  (child as Links).parent = parent;
  (child as Links).previousSibling = reference.previousSibling;
  (child as Links).nextSibling = reference;
  if (previous === null) (parent as Links).firstChild = child;
  else previous.nextSibling = child;
  (reference as Links).previousSibling = child;
}

/** Takes `child` out of its parent, if it has one. */
export function unlink(child: ChildNode): void {
  const { parent, previousSibling, nextSibling } = child;
  if (parent === null) return;
  if (previousSibling === null) (parent as Links).firstChild = nextSibling;
  else (previousSibling as Links).nextSibling = nextSibling;
  if (nextSibling === null) (parent as Links).lastChild = previousSibling;
  else (nextSibling as Links).previousSibling = previousSibling;
  (child as Links).parent = (child as Links).previousSibling = (child as Links).nextSibling = null;
}

/** Moves all children of `from` into `to`, before `reference` or at the end. */
export function moveChildren(from: ParentNode, to: ParentNode, reference: ChildNode | null = null): void {
  for (let child = from.firstChild; child !== null; child = from.firstChild) {
    unlink(child);
    linkBefore(to, child, reference);
  }
}

/** Takes all children out of `parent`. */
export function unlinkChildren(parent: ParentNode): void {
  while (parent.firstChild !== null) unlink(parent.firstChild);
}
