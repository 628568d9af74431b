import { VirtualizerController } from '@tanstack/lit-virtual';
import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { Component } from './component.ts';

/** One row of a list. The optional fields are for trees. */
export interface Row {
  readonly content: unknown;
  readonly className?: string;
  readonly level?: number;
  readonly expanded?: boolean;
  readonly position?: number;
  readonly siblings?: number;
}

const ROW_HEIGHT = 22;
// Browsers cut an element off at about 33 million pixels, and real pages stay far below this depth.
const MAX_INDENT = 400;
let listCount = 0;

/** A list or tree of which only the rows in view exist. It emits `pick` and, for Enter, `open`, with an index. */
export class VirtualList extends Component {
  static override properties: PropertyDeclarations = { count: {}, selected: {}, row: {}, label: {} };
  declare count: number;
  /** The index of the selected row, or -1. */
  declare selected: number;
  declare row: (index: number) => Row;
  declare label: string;
  kind: 'listbox' | 'tree' = 'listbox';
  /** Rows may wrap, so each is measured. */
  wraps = false;

  readonly #id = `list-${listCount++}`;
  readonly #measured = new WeakSet<Element>();
  readonly #rows = new VirtualizerController<HTMLElement, Element>(this, {
    count: 0,
    overscan: 4,
    paddingStart: 4,
    paddingEnd: 4,
    getScrollElement: () => this.querySelector<HTMLElement>('.rows'),
    estimateSize: () => (this.wraps ? 2 * ROW_HEIGHT : ROW_HEIGHT),
  });

  #onKeyDown(event: KeyboardEvent): void {
    const page = Math.max(1, Math.floor(this.clientHeight / ROW_HEIGHT) - 1);
    const { selected } = this;
    const targets: Record<string, number | undefined> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + page,
      PageUp: selected - page,
      Home: 0,
      End: this.count - 1,
      ' ': selected,
      Enter: selected,
    };
    const target = targets[event.key];
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    this.emit(event.key === 'Enter' ? 'open' : 'pick', Math.max(0, Math.min(this.count - 1, target)));
  }

  protected override willUpdate(): void {
    this.#rows.setOptions({ count: this.count });
  }

  protected override updated(changed: PropertyValues): void {
    const virtualizer = this.#rows.getVirtualizer();
    for (const row of this.querySelectorAll('.wrapping .row')) {
      // Measuring forces a layout, and a row is observed from its first measurement on.
      if (!this.#measured.has(row)) virtualizer.measureElement(row);
      this.#measured.add(row);
    }
    if (changed.has('selected') && this.selected >= 0) this.#revealSelected();
  }

  #revealSelected(): void {
    const virtualizer = this.#rows.getVirtualizer();
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    const isFar = this.selected < startIndex - 1 || this.selected > endIndex + 1;
    const isInView = this.selected > startIndex && this.selected < endIndex;
    if (!isInView) virtualizer.scrollToIndex(this.selected, { align: isFar ? 'center' : 'auto' });
    const scroller = virtualizer.scrollElement;
    const indent = (Math.min(this.row(this.selected).level ?? 1, MAX_INDENT) - 1) * 14;
    // A deep row makes the list wider only once it is drawn.
    requestAnimationFrame(() => {
      if (scroller && (indent < scroller.scrollLeft || indent > scroller.scrollLeft + scroller.clientWidth - 160)) {
        scroller.scrollLeft = indent - scroller.clientWidth / 3;
      }
    });
  }

  #renderRow(index: number, top: number): TemplateResult {
    const { content, className = '', level, expanded, position = index + 1, siblings = this.count } = this.row(index);
    return html`<div
      id="${this.#id}-${index}"
      class="row ${className}"
      role=${this.kind === 'tree' ? 'treeitem' : 'option'}
      data-index=${index}
      style="top: ${top}px; --indent: ${Math.min((level ?? 1) - 1, MAX_INDENT)}"
      aria-selected=${index === this.selected}
      aria-level=${ifDefined(level)}
      aria-expanded=${ifDefined(expanded)}
      aria-posinset=${position}
      aria-setsize=${siblings}
      @click=${() => this.emit('pick', index)}
      @dblclick=${() => this.emit('open', index)}
    >${content}</div>`;
  }

  protected override render(): TemplateResult {
    const virtualizer = this.#rows.getVirtualizer();
    const items = virtualizer.getVirtualItems();
    const isSelectedShown = items.some(({ index }) => index === this.selected);
    return html`<div
      class="rows ${this.wraps ? 'wrapping' : ''}"
      role=${this.kind}
      tabindex="0"
      aria-label=${this.label}
      aria-activedescendant=${isSelectedShown ? `${this.#id}-${this.selected}` : nothing}
      @keydown=${this.#onKeyDown}
    >
      <div style="height: ${virtualizer.getTotalSize()}px">
        ${repeat(
          items,
          ({ index }) => index,
          ({ index, start }) => this.#renderRow(index, start),
        )}
      </div>
    </div>`;
  }
}

customElements.define('coppice-list', VirtualList);
