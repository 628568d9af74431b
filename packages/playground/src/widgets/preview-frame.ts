import type { PropertyDeclarations } from 'lit';
import { Component } from './component.ts';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'";

// The preview is a sheet of paper in both themes, since that is what pages and mail are written for.
const STYLE = `
  :where(html) { background: #fff; color: #1f2421; font: 15px/1.5 system-ui, sans-serif }
  :where(body) { margin: 16px; overflow-wrap: break-word }
  :where(img) { max-width: 100% }
  :where(img:not([src])) { display: inline-block; min-height: 1em; padding: 2px 8px; outline: 1px dashed #99a; color: #556; font-size: 12px }
  :where(table:not([cellpadding], [style]) :is(td, th)) { padding: 2px 8px; outline: 1px solid #e1e6df }
  :where([data-link]) { color: #0b57d0; text-decoration: underline }
  :where(blockquote) { margin-inline: 0; padding-inline-start: 14px; border-inline-start: 3px solid #d5d9d6 }`;

// A link that is left could only open a new window, which the sandbox forbids.
const HEAD = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><base target="_blank"><style>${STYLE}</style>`;

/** Renders markup in a frame that can run no script and make no request. */
export class PreviewFrame extends Component {
  static override properties: PropertyDeclarations = { markup: {} };
  declare markup: string;
  #loading = false;

  protected override updated(): void {
    const srcdoc = HEAD + this.markup;
    const shown = this.querySelector('iframe');
    if (this.#loading || shown?.srcdoc === srcdoc) return;
    // A new frame, shown once it is ready: reloading the old one would flicker and add to the browser's history.
    const frame = document.createElement('iframe');
    frame.setAttribute('sandbox', '');
    frame.title = 'Preview of the sanitized output';
    frame.srcdoc = srcdoc;
    frame.onload = () => {
      shown?.remove();
      this.#loading = false;
      this.requestUpdate();
    };
    this.#loading = true;
    this.append(frame);
  }
}

customElements.define('coppice-preview', PreviewFrame);
