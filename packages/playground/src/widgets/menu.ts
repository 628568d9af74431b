import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { ChevronDown } from 'lucide';
import { Component } from './component.ts';
import { icon } from './icon.ts';

/** One choice in a menu. */
export interface MenuItem {
  readonly title: string;
  readonly summary: string;
  readonly choose: () => void;
}

/** A button that opens a menu. https://www.w3.org/WAI/ARIA/apg/patterns/menu-button/ */
export class Menu extends Component {
  static override properties: PropertyDeclarations = { items: {}, open: { state: true } };
  label = '';
  declare items: readonly MenuItem[];
  declare open: boolean;

  constructor() {
    super();
    this.open = false;
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('focusout', ({ relatedTarget }) => {
      if (!this.contains(relatedTarget as Node | null)) this.open = false;
    });
  }

  async #focusItem(index: number): Promise<void> {
    this.open = true;
    await this.updateComplete;
    [...this.querySelectorAll<HTMLElement>('[role=menuitem]')].at(index % this.items.length)?.focus();
  }

  #close(): void {
    this.querySelector('button')?.focus();
    this.open = false;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const index = [...this.querySelectorAll('[role=menuitem]')].indexOf(event.target as Element);
    const targets: Record<string, number | undefined> = {
      ArrowDown: index + 1,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (event.key === 'Escape') this.#close();
    if (target === undefined) return;
    event.preventDefault();
    void this.#focusItem(target);
  }

  #renderItem({ title, summary, choose }: MenuItem): TemplateResult {
    const onClick = (): void => {
      this.#close();
      choose();
    };
    return html`<button role="menuitem" tabindex="-1" @click=${onClick}><b>${title}</b> <span>${summary}</span></button>`;
  }

  protected override render(): TemplateResult {
    // Safari does not focus a pressed button, and the loss of focus would close the menu before the click.
    const keepFocus = (event: Event): void => event.preventDefault();
    const menu = (): TemplateResult =>
      html`<div role="menu" aria-label=${this.label} @mousedown=${keepFocus}>${this.items.map((item) => this.#renderItem(item))}</div>`;
    return html`<button
        aria-haspopup="menu"
        aria-expanded=${this.open}
        @mousedown=${keepFocus}
        @click=${() => (this.open ? this.#close() : this.#focusItem(0))}
      >${this.label}${icon(ChevronDown)}</button>
      ${this.open ? menu() : nothing}`;
  }
}

customElements.define('coppice-menu', Menu);
