import { attributeValue, NO_ATTRIBUTES } from '../standard/attributes.ts';
import { isHtmlIntegrationPoint, isMathTextIntegrationPoint } from '../standard/foreign.ts';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../standard/namespaces.ts';
import { linkLast } from '../tree/links.ts';
import { DataNode, ElementNode } from '../tree/nodes.ts';
import type { Element, ParentNode, Text } from '../tree/types.ts';
import type { CompiledPolicy, TagRule } from './compile.ts';
import { Open } from './nesting.ts';

/** Browsers flatten a page below 512 levels, and the page needs some of them for itself. */
const MAX_DEPTH = 250;

/** The namespace that a start tag gets inside `parent`. */
function namespaceIn(parent: ParentNode, name: string): string | null {
  if (parent.kind === 'element' && parent.namespace !== HTML_NAMESPACE) {
    const { name: parentName, namespace } = parent;
    const holdsHtml = isMathTextIntegrationPoint(parentName, namespace)
      ? name !== 'mglyph' && name !== 'malignmark'
      : isHtmlIntegrationPoint(parentName, namespace, attributeValue(parent.attributeList, 'encoding')) ||
        (name === 'svg' && parentName === 'annotation-xml');
    if (!holdsHtml) return namespace;
  }
  return name === 'svg' ? SVG_NAMESPACE : name === 'math' ? MATHML_NAMESPACE : HTML_NAMESPACE;
}

/** Whether an element that is no part of a table may still stand between its parts. */
function standsInTable({ name, attributeList }: Element): boolean {
  if (name === 'input') return /^hidden$/i.test(attributeValue(attributeList, 'type') ?? '');
  return name === 'script' || name === 'style' || name === 'template';
}

/**
 * Builds a tree from the top down, such that a parser reads its markup back as the same tree.
 * Where a parser would close an element or add one, so does this.
 */
export class Output {
  /** The index of the innermost open element. Lowering it closes elements, which is always safe. */
  depth = 0;
  readonly #parents: ParentNode[];
  /** The `Open` bits inside each open element. */
  readonly #states: number[];
  readonly #policy: CompiledPolicy;

  constructor(root: ParentNode, opens: number, policy: CompiledPolicy) {
    this.#parents = [root];
    this.#states = [Open.Anything | (opens & ~Open.ImpliedEnd)];
    this.#policy = policy;
  }

  /** Where the next node goes. */
  get parent(): ParentNode {
    return this.#parents[this.depth];
  }

  /** Adds text, as `node` if one is given, and joins it to any text before it. */
  addText(data: string, node?: Text): void {
    if (data === '') return;
    if (this.#states[this.depth] & Open.TableFrame && /[^\t\n\f\r ]/.test(data)) this.#leaveTableFrame();
    const { parent } = this;
    if (parent.lastChild?.kind === 'text') parent.lastChild.data += data;
    else linkLast(parent, node?.data === data ? node : new DataNode('text', data));
  }

  /** Closes and opens elements until `element` can come next. Returns false if it cannot stand here at all. */
  makeRoom(element: Element, rule: TagRule): boolean {
    const { refuses, closes, tableParent, needs } = rule.nesting;
    for (;;) {
      const state = this.#states[this.depth];
      if (state & refuses || namespaceIn(this.parent, rule.name) !== element.namespace) return false;
      if (tableParent && !(state & Open.Table)) return false;
      if (state & closes) {
        if (this.depth === 0) return false;
        this.depth--;
      } else if (tableParent) {
        return (state & needs) !== 0 || this.#imply(tableParent);
      } else if (this.depth >= MAX_DEPTH) {
        // Going far back, rather than one level, leaves what follows room to nest.
        this.depth = MAX_DEPTH / 2;
      } else if (!(state & Open.TableFrame) || standsInTable(element)) return true;
      else if (!this.#leaveTableFrame()) return false;
    }
  }

  /** Adds an element for which room was made. What follows goes inside it, unless it is void. */
  open(element: Element, rule: TagRule): void {
    linkLast(this.parent, element);
    const { opens, hides, isVoid } = rule.nesting;
    if (isVoid) return;
    const outer = this.#states[this.depth++];
    this.#parents[this.depth] = rule.isOpaque ? (element.content ?? element) : element;
    this.#states[this.depth] = (outer & ~hides) | (outer & Open.Ruby ? opens : opens & ~Open.ImpliedEnd);
  }

  #imply(name: string): boolean {
    const rule = this.#policy.ruleOf(name);
    const element = new ElementNode(name, HTML_NAMESPACE, rule.cleanAttributes(NO_ATTRIBUTES));
    if (rule.action !== 'keep' || !this.makeRoom(element, rule)) return false;
    this.open(element, rule);
    return true;
  }

  /** A parser would move content out from between the parts of a table. A cell, or the table's end, keeps its order. */
  #leaveTableFrame(): boolean {
    if (this.#imply('td')) return true;
    while (this.depth > 0 && this.#states[this.depth] & Open.TableFrame) this.depth--;
    return !(this.#states[this.depth] & Open.TableFrame);
  }
}
