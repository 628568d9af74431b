import { json } from '@codemirror/lang-json';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ChevronDown, Pencil } from 'lucide';
import type { Cleaned } from '../analysis/results.ts';
import '../editor/code-editor.ts';
import { sanitizeSnippet } from '../state/snippets.ts';
import { CHOICES, type Work } from '../state/work.ts';
import { faultMessage, segments, toggle } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import '../widgets/preview-frame.ts';
import { Pane } from './pane.ts';

const PRESETS: Record<Work['preset'], string> = {
  default: 'Default',
  document: 'Whole document',
  inline: 'Inline text',
  email: 'Email',
  'svg-math': 'SVG and MathML',
  markdown: 'Markdown',
};
const OUTPUTS: Record<Work['output'], string> = {
  html: 'HTML',
  preview: 'Preview',
  text: 'Text',
  markdown: 'Markdown',
};
const JSON_LANGUAGE = json();

/** A policy that changes nothing yet, and shows where changes go. */
function startingPolicy(preset: Work['preset']): string {
  return `{
  "version": 1,
  "extends": "${preset}",
  "tags": [],
  "attributes": { "*": [] },
  "without": { "tags": [] },
  "disallowed": "unwrap"
}`;
}

/** The policy, and the sanitizer's output. */
export class SanitizerPane extends Pane {
  protected readonly heading = 'Sanitizer';
  /** The last output. It stays, marked as stale, while the policy is not valid. */
  #cleaned: Cleaned | undefined;

  protected override willUpdate(): void {
    const { cleaned } = this.session.results;
    if (!cleaned?.fault) this.#cleaned = cleaned?.value;
  }

  #editPolicy(): void {
    const { policy, preset } = this.session.work;
    const isUntouched = policy === '' || CHOICES.preset.some((name) => policy === startingPolicy(name));
    this.session.edit({ customPolicy: true, policy: isUntouched ? startingPolicy(preset) : policy });
  }

  #onChoice({ target: { value } }: { target: HTMLSelectElement }): void {
    if (value === 'custom') this.#editPolicy();
    else this.session.edit({ customPolicy: false, preset: value as Work['preset'] });
  }

  #renderPolicy(): TemplateResult {
    const { session } = this;
    const { preset, customPolicy, policy, linkify } = session.work;
    const chosen = customPolicy ? 'custom' : preset;
    const options = Object.entries({ ...PRESETS, custom: 'Custom' }).map(
      ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
    );
    const editor = html`<coppice-editor class="policy" .label=${'Policy as JSON'} .language=${JSON_LANGUAGE} .value=${policy}
      @edit=${({ detail }: CustomEvent<string>) => session.edit({ policy: detail })}></coppice-editor>
      <p class="note fields">Lists add to the preset. Also try <code>classes</code>, <code>styles</code>, <code>urls</code>, <code>idPrefix</code>, <code>comments</code>.</p>`;
    return html`<div class="toolbar">
        <span class="select"><select aria-label="Policy" @change=${this.#onChoice}>${options}</select>${icon(ChevronDown)}</span>
        <button aria-pressed=${customPolicy} @click=${() => (customPolicy ? session.edit({ customPolicy: false }) : this.#editPolicy())}>
          ${icon(Pencil)}Edit policy
        </button>
        ${toggle('Linkify', 'Turn addresses in the text into links', linkify, (linkify) => session.edit({ linkify }))}
      </div>
      ${customPolicy ? editor : nothing}`;
  }

  #renderOutput({ output, syntax, preview }: Cleaned): TemplateResult {
    if (preview) {
      return html`<coppice-preview .markup=${preview.markup}></coppice-preview>
        <p class="note">${preview.cut ? 'Only the first 200 kB are shown. ' : ''}Scripts, links and outside images are off here.</p>`;
    }
    return html`<coppice-editor class="output" .readOnly=${true} .label=${'Sanitized output'} .placeholder=${'Nothing is left.'}
      .value=${output} .layers=${{ syntax: syntax && { spans: syntax, source: output } }}></coppice-editor>`;
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const cleaned = this.#cleaned;
    const fault = session.results.cleaned?.fault;
    const actions = html`${this.renderCopy('the output', () => cleaned?.output ?? '')}
      ${this.renderCopyAsCode('sanitize', () => sanitizeSnippet(session.work, cleaned?.whole === true))}`;
    const stale = fault && cleaned ? html`<span class="badge warning">last valid output</span>` : nothing;
    return html`${this.renderHead(stale, actions)}${this.#renderPolicy()}${faultMessage(fault)}
      <div class="tabs">${segments('Output', OUTPUTS, session.work.output, (output) => session.edit({ output }))}</div>
      ${cleaned && this.#renderOutput(cleaned)}`;
  }
}

customElements.define('coppice-sanitizer', SanitizerPane);
