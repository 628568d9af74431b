import { javascript } from '@codemirror/lang-javascript';
import { xml } from '@codemirror/lang-xml';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { Download, Play, ShieldAlert, Square } from 'lucide';
import '../editor/code-editor.ts';
import { faultMessage } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import { Pane } from './pane.ts';

const JAVASCRIPT = javascript();
const XML = xml();

// Unlike a blob URL, a data URL has no origin even when opened in a tab, where an SVG's scripts would run.
function dataUrl(svg: string): string {
  return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
}

function download(svg: string): void {
  const href = URL.createObjectURL(new Blob([svg], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: 'picture.svg' }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The editor of the builder code. */
export class CodePane extends Pane {
  protected readonly heading = 'Builder code';

  protected override render(): TemplateResult {
    const { session, builder } = this.services;
    const { running, fault } = session.picture;
    const actions = html`<button @click=${() => builder.run()}>${icon(Play)}Run</button>
      <button class="stop" aria-disabled=${!running} @click=${() => builder.stop()}>${icon(Square)}Stop</button>
      ${this.renderCopy('the code', () => session.work.code)}`;
    return html`${this.renderHead(running ? html`<span class="badge late">running…</span>` : nothing, actions)}
      <coppice-editor .label=${'Builder code'} .language=${JAVASCRIPT} .value=${session.work.code}
        .placeholder=${"import { svg } from '@coppice/xml-builder';\n\nexport default svg({ viewBox: [0, 0, 10, 10] });"}
        @edit=${({ detail }: CustomEvent<string>) => session.edit({ code: detail })}></coppice-editor>
      ${faultMessage(fault)}`;
  }
}

/** The picture that the builder code makes. */
export class PicturePane extends Pane {
  protected readonly heading = 'Picture';

  #renderConsent(): TemplateResult {
    return html`<div class="consent">
      ${icon(ShieldAlert)}
      <p><b>This code came from a shared link.</b> Read it first. It runs apart from this page and the network, and only when you ask.</p>
      <button class="primary" @click=${() => this.services.builder.run()}>${icon(Play)}Run this code</button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { xml: svg, fault } = this.session.picture;
    const head = this.renderHead(
      fault && svg ? html`<span class="badge warning">last good picture</span>` : nothing,
      svg && html`<button @click=${() => download(svg)}>${icon(Download)}Download</button>`,
    );
    if (!this.session.saved.current.trusted) return html`${head}${this.#renderConsent()}`;
    const picture = guard([svg], () => svg && html`<img alt="What the builder code draws" src=${dataUrl(svg)} />`);
    return html`${head}<div class="canvas">${picture}</div>`;
  }
}

/** The XML of the picture. */
export class XmlPane extends Pane {
  protected readonly heading = 'XML';

  protected override render(): TemplateResult {
    const { xml: svg = '' } = this.session.picture;
    return html`${this.renderHead(
      nothing,
      this.renderCopy('the XML', () => svg),
    )}
      <coppice-editor .readOnly=${true} .label=${'XML of the picture'} .language=${XML} .value=${svg}
        .placeholder=${'The XML appears here once the code has run.'}></coppice-editor>`;
  }
}

customElements.define('coppice-code', CodePane);
customElements.define('coppice-picture', PicturePane);
customElements.define('coppice-xml', XmlPane);
