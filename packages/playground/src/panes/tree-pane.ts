import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ChevronRight, ChevronsDownUp, ChevronsUpDown } from 'lucide';
import { itemAt } from '../analysis/packed.ts';
import type { Label, Listing } from '../analysis/results.ts';
import { innermostAt, kindAt } from '../analysis/spans.ts';
import type { Place } from '../state/session.ts';
import { countOf, faultMessage, segments, toggle } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import type { Row } from '../widgets/virtual-list.ts';
import { renderLabel } from './markup.ts';
import { Pane } from './pane.ts';
import { TreeRows } from './tree-rows.ts';

const NAMESPACE_NAMES = { svg: 'SVG', math: 'MathML' };

function tokenRow({ rows, spans }: Listing<Label>, index: number): Row {
  const kind = kindAt(spans, index);
  const content = html`<span class="token-kind">${kind}</span>
    <span class="label">${renderLabel(kind, itemAt(rows, index))}</span>
    <span class="position">${spans.from[index]}–${spans.to[index]}</span>`;
  return { content };
}

/** The parse tree, or the tokens. */
export class TreePane extends Pane {
  protected readonly heading = 'Structure';
  #rows: TreeRows | undefined;
  #place: Place | null = null;
  #node = -1;

  protected override willUpdate(): void {
    const { results, work, place } = this.session;
    const outline = results.outline?.value;
    if (outline === undefined) {
      this.#rows = undefined;
      return;
    }
    let rows = this.#rows;
    if (rows?.outline === outline && rows.whitespace === work.whitespace && place === this.#place) return;
    if (rows?.outline !== outline || rows.whitespace !== work.whitespace) {
      rows = new TreeRows(outline, rows?.collapsed ?? new Set(), work.whitespace);
    }
    // A chosen node's number means nothing in a newer outline, and an offset nothing in an older one.
    const chosen = this.#rows?.outline === outline ? place?.node : undefined;
    if (place === null) this.#node = -1;
    else if (results.outline?.work.source === work.source) this.#node = chosen ?? rows.nodeAt(place.from, work.source);
    this.#rows = this.#node < 0 ? rows : rows.reveal(this.#node);
    this.#place = place;
  }

  #show(rows: TreeRows): void {
    this.#rows = rows;
    this.requestUpdate();
  }

  #pick(event: Event, { outline }: TreeRows, node: number): void {
    if (node >= 0) this.goTo(event, outline.spans, node, node);
  }

  #onKeyDown(event: KeyboardEvent, rows: TreeRows): void {
    const node = this.#node;
    if ((event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') || event.altKey || node < 0) return;
    event.preventDefault();
    const opens = event.key === 'ArrowRight';
    const expanded = rows.isExpanded(node);
    if (expanded === !opens) this.#show(rows.toggle(node));
    else if (!opens) this.#pick(event, rows, rows.outline.parents[node]);
    else if (expanded) this.#pick(event, rows, rows.nodes[rows.nodes.indexOf(node) + 1]);
  }

  #nodeRow(rows: TreeRows, index: number): Row {
    const { outline } = rows;
    const node = rows.nodes[index];
    const kind = kindAt(outline.spans, node);
    const label = itemAt(outline.rows, node);
    const expanded = rows.isExpanded(node);
    const isMatch = this.session.results.matches?.value?.nodes.includes(node);
    const onTwist = (event: Event): void => {
      event.stopPropagation();
      if (event.type === 'click') this.#show(rows.toggle(node));
    };
    const content = html`${expanded === undefined ? html`<span class="twisty"></span>` : html`<span class="twisty" @click=${onTwist} @dblclick=${onTwist}>${icon(ChevronRight)}</span>`}
      <span class="label">${renderLabel(kind, label)}</span>
      ${label.namespace ? html`<span class="chip namespace">${NAMESPACE_NAMES[label.namespace]}</span>` : nothing}
      ${kind === 'implied' ? html`<span class="chip implied" title="The parser made this element. It has no start tag of its own in the source.">implied</span>` : nothing}
      ${isMatch ? html`<span class="unseen">matches the selector</span>` : nothing}`;
    return {
      content,
      className: isMatch ? 'node matched' : 'node',
      level: outline.depths[node] + 1,
      expanded,
      position: rows.positions[index],
      siblings: rows.siblingCount(node),
    };
  }

  #renderTree(rows: TreeRows): TemplateResult {
    if (rows.nodes.length === 0) return html`<p class="empty">The fragment has no nodes to show.</p>`;
    const pick = (event: CustomEvent<number>): void => this.#pick(event, rows, rows.nodes[event.detail]);
    return html`<coppice-list .kind=${'tree'} .label=${'Parse tree'} .count=${rows.nodes.length}
      .selected=${rows.nodes.indexOf(this.#node)} .row=${guard([rows, this.session.results.matches], () => (index: number) => this.#nodeRow(rows, index))}
      @pick=${pick} @open=${pick} @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, rows)}></coppice-list>`;
  }

  #renderTokens(tokens: Listing<Label>): TemplateResult {
    if (tokens.rows.length === 0) return html`<p class="empty">The source has no tokens.</p>`;
    const { place } = this.session;
    const goTo = (event: CustomEvent<number>): void => this.goTo(event, tokens.spans, event.detail);
    const chosen = this.chosenRow(tokens.spans);
    return html`<coppice-list .label=${'Tokens'} .count=${tokens.rows.length}
      .selected=${chosen < 0 && place ? innermostAt(tokens.spans, place.from) : chosen}
      .row=${guard([tokens], () => (index: number) => tokenRow(tokens, index))} @pick=${goTo} @open=${goTo}></coppice-list>`;
  }

  #renderFold(rows: TreeRows): TemplateResult {
    const [label, shape] = rows.collapsed.size > 0 ? ['Expand all', ChevronsUpDown] : ['Collapse all', ChevronsDownUp];
    return html`<button title=${label} aria-label=${label} @click=${() => this.#show(rows.toggleAll())}>${icon(shape)}</button>`;
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { structure, whitespace } = session.work;
    const rows = structure === 'tree' ? this.#rows : undefined;
    const tokens = structure === 'tokens' ? session.results.tokens?.value : undefined;
    const outline = this.#rows?.outline;
    const count = tokens ? countOf(tokens.rows.length, 'token') : outline && countOf(outline.rows.length, 'node');
    const details = html`${count && html`<span class="badge">${count}</span>`}
      ${outline && outline.mode !== 'no-quirks' ? html`<span class="badge warning" title="The doctype is missing or old">${outline.mode} mode</span>` : nothing}`;
    const actions = html`${rows && this.#renderFold(rows)}${this.renderCopy('the tree', () => this.services.analyzer.dumpTree())}`;
    return html`${this.renderHead(details, actions)}
      <div class="toolbar">
        ${segments('Show', { tree: 'Tree', tokens: 'Tokens' }, structure, (structure) => session.edit({ structure }))}
        ${structure === 'tree' ? toggle('Whitespace', 'Show text nodes that hold only whitespace', whitespace, (whitespace) => session.edit({ whitespace })) : nothing}
      </div>
      ${faultMessage(session.results.outline?.fault)}
      ${rows && this.#renderTree(rows)}${tokens && this.#renderTokens(tokens)}`;
  }
}

customElements.define('coppice-tree', TreePane);
