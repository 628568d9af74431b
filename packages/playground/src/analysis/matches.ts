import { descendants, type Element, querySelectorAll } from '@coppice/core';
import { elementLabel, shorten } from './labels.ts';
import type { OutlinedTree } from './outline.ts';
import { pack } from './packed.ts';
import type { Label, Matches } from './results.ts';
import { SpanList } from './spans.ts';

// `textContent` would read a large element's text again for each of its matched ancestors.
const MAX_NODES_READ = 40;

function openingText(element: Element): string {
  let text = '';
  let read = 0;
  for (const node of descendants(element)) {
    if (node.kind === 'text') text += shorten(node.data.trimStart() === '' ? ' ' : node.data);
    if (++read === MAX_NODES_READ) break;
  }
  return shorten(text.replace(/\s+/g, ' ').trim());
}

/** The elements that a selector matches. A blank selector matches none. */
export function selectAll(tree: OutlinedTree, selector: string): Element[] {
  return selector.trim() === '' ? [] : querySelectorAll(tree.root, selector);
}

/** Lists a selector's matches with their rows in the outline. */
export function listMatches(tree: OutlinedTree, selector: string): Matches {
  const elements = selectAll(tree, selector);
  const { from, to } = tree.outline.spans;
  const nodes = new Int32Array(elements.length);
  const spans = new SpanList<'match'>();
  let row = 0;
  const labels = elements.map((element, index): Label => {
    // Both lists are in document order.
    row = tree.nodes.indexOf(element, row);
    nodes[index] = row;
    spans.add('match', { offset: from[row], endOffset: to[row] });
    return { ...elementLabel(element), data: openingText(element) };
  });
  return { rows: pack(labels), spans: spans.finish(), nodes, selector };
}
