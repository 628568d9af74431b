import type { Remote } from 'comlink';
import { html, type TemplateResult } from 'lit';
import { Code } from 'lucide';
import type { Analyzer } from '../analysis/analyzer.ts';
import type { Spans } from '../analysis/results.ts';
import { spanAt } from '../analysis/spans.ts';
import type { Builder } from '../builder/builder.ts';
import type { Session } from '../state/session.ts';
import { Component } from '../widgets/component.ts';
import '../widgets/copy-button.ts';
import '../widgets/virtual-list.ts';

/** What the panes work with. */
export interface Services {
  readonly session: Session;
  readonly analyzer: Remote<Analyzer>;
  readonly builder: Builder;
}

/** A titled region that follows the session. */
export abstract class Pane extends Component {
  declare services: Services;
  #connection = new AbortController();

  /** The pane's name, for its heading and its landmark. */
  protected abstract readonly heading: string;

  protected get session(): Session {
    return this.services.session;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.classList.add('pane');
    this.setAttribute('role', 'region');
    this.setAttribute('aria-label', this.heading);
    this.#connection = new AbortController();
    this.session.subscribe(() => this.requestUpdate(), this.#connection.signal);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
  }

  /** Makes a row's stretch of the source the session's place, for a list's `pick` or `open` event. */
  protected goTo(event: Event, spans: Spans, index: number, node?: number): void {
    const span = spanAt(spans, index) ?? { from: -1, to: -1 };
    this.session.set({ place: { ...span, by: event.type === 'open' ? 'edit' : 'pick', node, row: { spans, index } } });
  }

  /** The row of a list that was chosen last, or -1. */
  protected chosenRow(spans: Spans): number {
    const row = this.session.place?.row;
    return row?.spans === spans ? row.index : -1;
  }

  protected renderHead(details: unknown, actions: unknown): TemplateResult {
    return html`<div class="head"><h2>${this.heading}</h2>${details}<div class="actions">${actions}</div></div>`;
  }

  protected renderCopy(what: string, text: () => string | Promise<string>): TemplateResult {
    return html`<coppice-copy .label=${`Copy ${what}`} .text=${text}></coppice-copy>`;
  }

  protected renderCopyAsCode(what: string, text: () => string): TemplateResult {
    return html`<coppice-copy .label=${`Copy as code: ${what}`} .shape=${Code} .text=${text}></coppice-copy>`;
  }
}
