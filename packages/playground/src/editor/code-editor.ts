import { EditorState, type Extension, type StateEffect, Text } from '@codemirror/state';
import { EditorView, placeholder, type ViewUpdate } from '@codemirror/view';
import type { PropertyDeclarations } from 'lit';
import type { Span } from '../analysis/results.ts';
import { spliceBetween } from '../state/splice.ts';
import { Component } from '../widgets/component.ts';
import { lineFeatures } from './long-lines.ts';
import { type Layer, setLayer } from './marks.ts';
import { setup } from './setup.ts';

/** A CodeMirror editor. It emits `edit` with the new text, and `cursor` with the offset that the user moved to. */
export class CodeEditor extends Component {
  static override properties: PropertyDeclarations = { value: {}, layers: {} };
  declare value: string;
  declare layers: Readonly<Record<string, Layer | undefined>> | undefined;

  // These are read once, when the editor is made.
  label = '';
  placeholder = '';
  readOnly = false;
  language: Extension = [];

  #view: EditorView | undefined;
  #text = '';
  readonly #drawn = new Map<string, Layer['spans'] | undefined>();

  #createState(): EditorState {
    const doc = Text.of(this.value.split('\n'));
    return EditorState.create({
      doc,
      extensions: [
        setup,
        lineFeatures(doc),
        // A CR in the output stays a character, so that offsets hold.
        this.readOnly ? EditorState.lineSeparator.of('\n') : [],
        this.language,
        EditorState.readOnly.of(this.readOnly),
        placeholder(this.placeholder),
        EditorView.contentAttributes.of({ 'aria-label': this.label, tabindex: '0' }),
        // The playground opens a dropped file, in its own encoding.
        EditorView.domEventHandlers({ drop: (event) => event.dataTransfer?.types.includes('Files') }),
        EditorView.updateListener.of((update) => this.#report(update)),
      ],
    });
  }

  #report({ state, changes, docChanged, selectionSet, transactions }: ViewUpdate): void {
    if (docChanged && !this.readOnly) {
      // Far quicker for a large text than joining all of its lines again.
      let text = '';
      let kept = 0;
      changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
        text += this.#text.slice(kept, from) + inserted.toString();
        kept = to;
      });
      this.#text = text + this.#text.slice(kept);
      this.value = this.#text;
      this.emit('edit', this.#text);
    }
    if (docChanged || (selectionSet && transactions.some((transaction) => transaction.isUserEvent('select')))) {
      this.emit('cursor', state.selection.main.head);
    }
  }

  /** Puts the cursor at the start of a stretch, and scrolls there. */
  reveal({ from }: Span, { focus }: { focus: boolean }): void {
    if (!this.#view) return;
    const anchor = Math.min(from, this.#view.state.doc.length);
    this.#view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { xMargin: 200, yMargin: 60 }),
    });
    if (focus) this.#view.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.destroy();
    this.#view = undefined;
  }

  #showValue(): EditorView {
    if (this.#view && this.value === this.#text) return this.#view;
    const shown = this.#text;
    this.#text = this.value;
    const effects = [...this.#drawn.keys()].map((name) => setLayer.of({ name, layer: undefined }));
    this.#drawn.clear();
    if (!this.#view) this.#view = new EditorView({ state: this.#createState(), parent: this });
    else if (this.readOnly) {
      // Output follows the user's typing, so it keeps its scroll position.
      this.#view.dispatch({ changes: spliceBetween(shown, this.value), effects });
    } else {
      this.#view.setState(this.#createState());
      this.#view.dispatch({ effects: EditorView.scrollIntoView(0) });
    }
    return this.#view;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    const view = this.#showValue();
    const effects: StateEffect<unknown>[] = [];
    for (const [name, layer] of Object.entries(this.layers ?? {})) {
      if (this.#drawn.get(name) === layer?.spans || (layer && layer.source !== this.value)) continue;
      this.#drawn.set(name, layer?.spans);
      effects.push(setLayer.of({ name, layer }));
    }
    if (effects.length > 0) view.dispatch({ effects });
  }
}

customElements.define('coppice-editor', CodeEditor);

declare global {
  interface HTMLElementTagNameMap {
    'coppice-editor': CodeEditor;
  }
}
