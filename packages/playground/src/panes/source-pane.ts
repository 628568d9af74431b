import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FolderOpen } from 'lucide';
import { itemAt } from '../analysis/packed.ts';
import { SpanList } from '../analysis/spans.ts';
import '../editor/code-editor.ts';
import type { Layer } from '../editor/marks.ts';
import { openFile } from '../state/open-file.ts';
import type { Place } from '../state/session.ts';
import { parseSnippet } from '../state/snippets.ts';
import { segments, toggle } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import { Pane } from './pane.ts';

const CONTEXTS =
  'body,div,template,table,tbody,tr,td,colgroup,select,head,html,title,textarea,script,svg,svg foreignObject,math,math mi';

/** The editor, and the settings of the parser. */
export class SourcePane extends Pane {
  protected readonly heading = 'Source';
  #place: Place | null = null;
  #picked: Layer | undefined;
  #mustReveal = false;

  protected override willUpdate(): void {
    const { place, work } = this.session;
    if (place === this.#place) return;
    this.#place = place;
    this.#picked = undefined;
    if (place === null || place.by === 'cursor' || place.from < 0) return;
    const spans = new SpanList<'picked'>();
    spans.add('picked', { offset: place.from, endOffset: place.to });
    this.#picked = { spans: spans.finish(), source: work.source };
    this.#mustReveal = true;
  }

  protected override updated(): void {
    if (this.#mustReveal && this.#place) {
      this.querySelector('coppice-editor')?.reveal(this.#place, { focus: this.#place.by === 'edit' });
    }
    this.#mustReveal = false;
  }

  #layers(): Record<string, Layer | undefined> {
    const { syntax, matches, problems } = this.session.results;
    const describe = (index: number): string => (problems?.value ? itemAt(problems.value.rows, index).message : '');
    return {
      syntax: syntax?.value && { spans: syntax.value, source: syntax.work.source },
      matches: matches?.value && { spans: matches.value.spans, source: matches.work.source },
      problems: problems?.value && { spans: problems.value.spans, source: problems.work.source, describe },
      picked: this.#picked,
    };
  }

  #onEdit({ detail: source }: CustomEvent<string>): void {
    this.session.edit(source === '' ? { source, fileName: '', encoding: '' } : { source });
  }

  #onFileChosen({ target }: { target: HTMLInputElement }): void {
    if (target.files?.[0]) void openFile(this.session, this.services.analyzer, target.files[0]);
    target.value = '';
  }

  #renderContext(): TemplateResult {
    const onInput = ({ target }: { target: HTMLInputElement }): void => this.session.edit({ context: target.value });
    return html`<label class="field">in
        <input class="context" list="contexts" aria-label="Fragment is parsed in" placeholder="body" autocapitalize="off"
          spellcheck="false" .value=${live(this.session.work.context)} @input=${onInput} />
      </label>
      <datalist id="contexts">${CONTEXTS.split(',').map((name) => html`<option value=${name}></option>`)}</datalist>`;
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { source, fileName, encoding, mode, scripting } = session.work;
    const file = html`<span class="file" title=${fileName}>${fileName}</span><span class="badge" title="The detected encoding">${encoding}</span>`;
    const actions = html`
      <button title="Open a file, or drop one anywhere" @click=${() => this.querySelector<HTMLElement>('[type=file]')?.click()}>
        ${icon(FolderOpen)}Open
      </button>
      <input type="file" hidden @change=${this.#onFileChosen} />
      ${this.renderCopy('the source', () => source)}
      ${this.renderCopyAsCode('parse', () => parseSnippet(session.work))}`;
    return html`${this.renderHead(encoding ? file : nothing, actions)}
      <div class="toolbar">
        ${segments('Parse as', { document: 'Document', fragment: 'Fragment' }, mode, (mode) => session.edit({ mode }))}
        ${mode === 'fragment' ? this.#renderContext() : nothing}
        ${toggle('Scripting', 'With scripting on, the content of noscript is text', scripting, (scripting) => session.edit({ scripting }))}
      </div>
      <coppice-editor
        .label=${'HTML source'}
        .placeholder=${'Type or paste HTML, or drop a file here.'}
        .value=${source}
        .layers=${this.#layers()}
        @edit=${this.#onEdit}
        @cursor=${({ detail }: CustomEvent<number>) => session.set({ place: { from: detail, to: detail, by: 'cursor' } })}
      ></coppice-editor>`;
  }
}

customElements.define('coppice-source', SourcePane);
