import type { Outline } from '../analysis/results.ts';
import { innermostAt, kindAt } from '../analysis/spans.ts';

/** The nodes of an outline that the tree shows: those that are not below a collapsed node, or hidden whitespace. */
export class TreeRows {
  /** The node in each row. */
  readonly nodes: number[] = [];
  /** Each row's place among its siblings, from 1. */
  readonly positions: number[] = [];
  readonly #childCounts: Int32Array;

  /** `collapsed` holds keys of the outline. */
  constructor(
    readonly outline: Outline,
    readonly collapsed: ReadonlySet<number>,
    readonly whitespace: boolean,
  ) {
    const { parents, ends } = outline;
    this.#childCounts = new Int32Array(parents.length + 1);
    for (let node = 0; node < parents.length; node = this.isExpanded(node) === false ? ends[node] : node + 1) {
      if (!this.#isShown(node)) continue;
      this.nodes.push(node);
      this.positions.push(++this.#childCounts[parents[node] + 1]);
    }
  }

  #isShown(node: number): boolean {
    return this.whitespace || kindAt(this.outline.spans, node) !== 'space';
  }

  /** Undefined for a node that has nothing to show below it. */
  isExpanded(node: number): boolean | undefined {
    const below = this.outline.ends[node] - node - 1;
    if (below === 0 || (below === 1 && !this.#isShown(node + 1))) return undefined;
    return !this.collapsed.has(this.outline.keys[node]);
  }

  siblingCount(node: number): number {
    return this.#childCounts[this.outline.parents[node] + 1];
  }

  /** The node that a cursor at `offset` is in, or -1. At the end of a line, that is the one it has just left. */
  nodeAt(offset: number, source: string): number {
    const atLineEnd = offset > 0 && (source[offset] ?? '\n') === '\n' && source[offset - 1] !== '\n';
    return innermostAt(this.outline.spans, atLineEnd ? offset - 1 : offset, (node) => this.#isShown(node));
  }

  /** The rows with one node collapsed or expanded. */
  toggle(node: number): TreeRows {
    const collapsed = new Set(this.collapsed);
    if (!collapsed.delete(this.outline.keys[node])) collapsed.add(this.outline.keys[node]);
    return new TreeRows(this.outline, collapsed, this.whitespace);
  }

  /** The rows with every ancestor of a node expanded. */
  reveal(node: number): TreeRows {
    const { parents, keys } = this.outline;
    const collapsed = new Set(this.collapsed);
    for (let above = parents[node]; above >= 0; above = parents[above]) collapsed.delete(keys[above]);
    return collapsed.size === this.collapsed.size ? this : new TreeRows(this.outline, collapsed, this.whitespace);
  }

  /** The rows with all collapsed but the frame of the document, or all expanded if any was collapsed. */
  toggleAll(): TreeRows {
    const { keys, depths } = this.outline;
    const frameDepth = this.outline.whole ? 2 : 0;
    const collapsed =
      this.collapsed.size > 0 ? [] : keys.filter((_, node) => depths[node] >= frameDepth && this.isExpanded(node));
    return new TreeRows(this.outline, new Set(collapsed), this.whitespace);
  }
}
