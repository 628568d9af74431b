import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { Check, Copy, type IconNode } from 'lucide';
import { Component } from './component.ts';
import { icon } from './icon.ts';

const CONFIRM_MS = 1500;

/** Copies text, and confirms it. If it cannot, a `warning` event with a message bubbles up. */
export class CopyButton extends Component {
  static override properties: PropertyDeclarations = { label: {}, copied: { state: true } };
  declare label: string;
  declare copied: boolean | undefined;
  /** Words to show beside the icon. */
  caption = '';
  shape: IconNode = Copy;
  text: () => string | Promise<string> = () => '';

  async #copy(): Promise<void> {
    try {
      // Safari allows a write only during the click, so it is given the promise of the text.
      const blob = Promise.resolve(this.text()).then((text) => new Blob([text], { type: 'text/plain' }));
      await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
      this.copied = true;
      setTimeout(() => {
        this.copied = false;
      }, CONFIRM_MS);
    } catch (error) {
      const cause = isSecureContext ? (error as Error).message : 'The clipboard needs https or localhost.';
      this.dispatchEvent(new CustomEvent('warning', { bubbles: true, detail: `Nothing was copied. ${cause}` }));
    }
  }

  protected override render(): TemplateResult {
    return html`<button class=${this.copied ? 'copied' : ''} title=${this.label} aria-label=${this.label} @click=${this.#copy}>
        ${icon(this.copied ? Check : this.shape)}${this.caption && html`<span class="caption">${this.caption}</span>`}
      </button>
      <span class=${this.copied ? 'confirmation' : 'unseen'} role="status">${this.copied ? 'Copied' : ''}</span>`;
  }
}

customElements.define('coppice-copy', CopyButton);
