import type { Document, DocumentFragment, Node } from '@coppice/core';
import { elementLabel, shorten } from './labels.ts';
import { pack } from './packed.ts';
import type { Label, NodeKind, Outline, Spans } from './results.ts';
import { kindAt, SpanList } from './spans.ts';

/** An outline, and the node behind each of its rows. */
export interface OutlinedTree {
  readonly root: Document | DocumentFragment;
  readonly nodes: readonly Node[];
  readonly outline: Outline;
}

function describe(node: Node): [NodeKind, Label] {
  switch (node.kind) {
    case 'element':
      return [node.location ? 'element' : 'implied', elementLabel(node)];
    case 'doctype':
      return ['doctype', { name: shorten(node.name), data: shorten(`${node.publicId} ${node.systemId}`.trim()) }];
    case 'instruction':
      return ['instruction', { name: shorten(node.target), data: shorten(node.data) }];
    case 'comment':
      return ['comment', { data: shorten(node.data) }];
    case 'fragment':
      return ['content', {}];
    default:
      return [/[^\t\n\f\r ]/.test(node.textContent) ? 'text' : 'space', { data: shorten(node.textContent) }];
  }
}

function pathKey(parentKey: number, position: number): number {
  const mixed = Math.imul(Math.imul(parentKey, 0x85ebca6b) + position, 0xc2b2ae35);
  return mixed ^ (mixed >>> 15);
}

/** Gives a node that has no source of its own the stretch that its content covers. */
function coverContent(spans: Spans<NodeKind>, parents: readonly number[]): void {
  const { from, to } = spans;
  for (let index = parents.length - 1; index >= 0; index--) {
    const parent = parents[index];
    if (parent < 0 || from[index] < 0 || kindAt(spans, parent) === 'element') continue;
    from[parent] = from[parent] < 0 ? from[index] : Math.min(from[parent], from[index]);
    to[parent] = Math.max(to[parent], to[index]);
  }
}

/** Flattens a tree that was parsed with locations. */
export function outlineTree(root: Document | DocumentFragment, parseMs: number): OutlinedTree {
  const nodes: Node[] = [];
  const labels: Label[] = [];
  const parents: number[] = [];
  const depths: number[] = [];
  const keys: number[] = [];
  const spans = new SpanList<NodeKind>();
  // For each open node: its row, the child to visit next, and how many elements it has had.
  const open: { row: number; next: Node | null; elements: number }[] = [
    { row: -1, next: root.firstChild, elements: 0 },
  ];
  const ends: number[] = [];

  for (let level = open.at(-1); level !== undefined; level = open.at(-1)) {
    const node = level.next;
    if (node === null) {
      if (level.row >= 0) ends[level.row] = nodes.length;
      open.pop();
      continue;
    }
    level.next = node.nextSibling;
    const row = nodes.push(node) - 1;
    const [kind, label] = describe(node);
    labels.push(label);
    spans.add(kind, node.location);
    parents.push(level.row);
    depths.push(open.length - 1);
    ends.push(row + 1);
    keys.push(pathKey(keys[level.row] ?? 1, node.kind === 'element' ? ++level.elements : 0));
    const next = (node.kind === 'element' && node.content) || node.firstChild;
    if (next) open.push({ row, next, elements: 0 });
  }

  const outline: Outline = {
    rows: pack(labels),
    spans: spans.finish(),
    parents: new Int32Array(parents),
    ends: new Int32Array(ends),
    depths: new Int32Array(depths),
    keys: new Int32Array(keys),
    whole: root.kind === 'document',
    mode: root.mode,
    parseMs,
  };
  coverContent(outline.spans, parents);
  return { root, nodes, outline };
}
