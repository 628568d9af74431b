import { Category, type Name } from '../standard/tags.ts';
import type { BuilderState } from './builder-state.ts';
import type { FormattingEntry } from './formatting-list.ts';
import type { OpenElement } from './open-elements.ts';

const MAX_ROUNDS = 8;
const MAX_COPIES = 3;

/** Moves `block` out of the formatting element of `entry`, and puts a copy of that element inside it. */
function liftBlock(state: BuilderState, entry: FormattingEntry, block: OpenElement): void {
  const { stack, formatting, sink } = state;
  const { element } = entry;
  let bookmark: FormattingEntry | null = null;
  let lifted = block.handle;
  for (let count = 1, node = block.below; node !== element; count++, node = node.below) {
    const nodeEntry = formatting.entryOf(node);
    if (nodeEntry === null || count > MAX_COPIES) {
      if (nodeEntry !== null) formatting.remove(nodeEntry);
      stack.remove(node);
      continue;
    }
    state.locator?.closed(node.handle);
    node.handle = node.container = state.copyElement(node).handle;
    bookmark ??= nodeEntry;
    sink.remove(lifted);
    sink.append(node.handle, lifted);
    lifted = node.handle;
  }
  sink.remove(lifted);
  state.insertNode(lifted, element.below);

  const copy = state.copyElement(element);
  sink.moveChildren(block.handle, copy.handle);
  sink.append(block.handle, copy.handle);
  formatting.replace(entry, copy);
  if (bookmark !== null) formatting.moveAfter(entry, bookmark);
  stack.moveAbove(element, copy, block);
}

/**
 * Closes a formatting element, even across blocks. Returns false if there is none of that name to close.
 * https://html.spec.whatwg.org/multipage/parsing.html#adoption-agency-algorithm
 */
export function runAdoptionAgency(state: BuilderState, name: Name): boolean {
  const { stack, formatting } = state;
  if (stack.current.tag === name.tag && formatting.entryOf(stack.current) === null) {
    stack.pop();
    return true;
  }
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const entry = formatting.find(name.tag);
    if (entry === null) return false;
    const { element } = entry;
    if (!stack.isInScope(element)) {
      state.error('unexpected-end-tag', name);
      if (!element.isOpen) formatting.remove(entry);
      break;
    }
    let block = element.above;
    if (block !== null && round === 0) state.error('misnested-end-tag', name);
    while (block !== null && !(block.categories & Category.Special)) block = block.above;
    if (block === null) {
      stack.popThrough(element);
      formatting.remove(entry);
      break;
    }
    liftBlock(state, entry, block);
  }
  return true;
}
