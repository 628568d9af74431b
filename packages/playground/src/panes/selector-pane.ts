import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { Search } from 'lucide';
import { itemAt } from '../analysis/packed.ts';
import type { Fault, Matches } from '../analysis/results.ts';
import { selectSnippet } from '../state/snippets.ts';
import { countOf } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import type { Row } from '../widgets/virtual-list.ts';
import { renderLabel } from './markup.ts';
import { Pane } from './pane.ts';

const EXCERPT_REACH = 22;

function matchRow({ rows }: Matches, index: number): Row {
  const label = itemAt(rows, index);
  const content = html`<span class="ordinal">${index + 1}</span>
    <span class="label">${renderLabel('element', label)}</span> <span class="excerpt">${label.data}</span>`;
  return { content, className: 'matched' };
}

function renderFault(selector: string, { message, offset = 0 }: Fault): TemplateResult {
  const before = selector.slice(Math.max(0, offset - EXCERPT_REACH), offset);
  const [culprit = ' ', ...after] = selector.slice(offset, offset + EXCERPT_REACH);
  return html`<p class="fault"><code>${before}<mark>${culprit}</mark>${after.join('')}</code>Column ${offset + 1}: ${message}</p>`;
}

/** The selector box and its matches. */
export class SelectorPane extends Pane {
  protected readonly heading = 'Selector';

  #renderMatches(matches: Matches): TemplateResult {
    const count = matches.rows.length;
    if (matches.selector.trim() === '') return html`<p class="empty">Type a CSS selector to see what it matches.</p>`;
    if (count === 0) return html`<p class="empty">No element matches <code>${matches.selector}</code></p>`;
    const goTo = (event: CustomEvent<number>): void =>
      this.goTo(event, matches.spans, event.detail, matches.nodes[event.detail]);
    const node = this.session.place?.node;
    return html`<coppice-list .label=${'Matches'} .count=${count} .selected=${matches.nodes.indexOf(node ?? -1)}
      .row=${guard([matches], () => (index: number) => matchRow(matches, index))} @pick=${goTo} @open=${goTo}></coppice-list>`;
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { selector } = session.work;
    const matches = session.results.matches?.value;
    const fault = matches?.fault;
    const count = matches?.selector.trim()
      ? html`<span class="badge match">${countOf(matches.rows.length, 'match', 'matches')}</span>
          ${fault ? html`<span class="file">for <code>${matches.selector}</code></span>` : nothing}`
      : nothing;
    const actions = html`${this.renderCopy('the matches', () => this.services.analyzer.dumpMatches())}
      ${this.renderCopyAsCode('select', () => selectSnippet(session.work, matches?.selector ?? ''))}`;
    return html`${this.renderHead(html`<span class="count" role="status">${count}</span>`, actions)}
      <div class="query">
        ${icon(Search)}
        <input aria-label="CSS selector" placeholder="ul > li:has(a[href^='https'])" spellcheck="false" autocapitalize="off"
          autocomplete="off" aria-invalid=${fault !== undefined} aria-describedby="selector-fault" .value=${live(selector)}
          @input=${({ target }: { target: HTMLInputElement }) => session.edit({ selector: target.value })} />
      </div>
      <div id="selector-fault" role="status">${fault && renderFault(session.results.matches?.work.selector ?? '', fault)}</div>
      ${matches && this.#renderMatches(matches)}`;
  }
}

customElements.define('coppice-selector', SelectorPane);
