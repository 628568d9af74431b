import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { CircleCheck, CircleX, type IconNode, Info, Scissors, TriangleAlert } from 'lucide';
import { itemAt } from '../analysis/packed.ts';
import type { Listing, Remark } from '../analysis/results.ts';
import { kindAt } from '../analysis/spans.ts';
import { countOf } from '../widgets/controls.ts';
import { icon } from '../widgets/icon.ts';
import type { Row } from '../widgets/virtual-list.ts';
import { Pane } from './pane.ts';

const ICONS: Record<string, IconNode> = { error: CircleX, warning: TriangleAlert, info: Info, removed: Scissors };

function remarkRow({ rows, spans }: Listing<Remark>, index: number): Row {
  const { message, code, position, subject } = itemAt(rows, index);
  const kind = kindAt(spans, index);
  const content = html`${icon(ICONS[kind])}<span class="unseen">${kind}:</span>
    <span class="message">${subject ? html`<code>${subject}</code> ${message}` : html`${message} <small>${code}</small>`}</span>
    <span class="position">${position}</span>`;
  return { content, className: `remark ${kind}` };
}

function remarksAsText({ rows, spans }: Listing<Remark>): string {
  return Array.from({ length: rows.length }, (_, index) => {
    const { message, code, position, subject } = itemAt(rows, index);
    return `${position} ${kindAt(spans, index)}${subject ? ` ${subject}` : ''}: ${message} [${code}]\n`.trimStart();
  }).join('');
}

/** A list of remarks, each linked to its place in the source. */
abstract class RemarksPane extends Pane {
  protected abstract readonly whenEmpty: string;
  protected abstract get remarks(): Listing<Remark> | undefined;
  protected abstract summarize(remarks: Listing<Remark>): unknown;

  protected override render(): TemplateResult {
    const { remarks } = this;
    if (remarks === undefined) return this.renderHead(nothing, nothing);
    const count = remarks.rows.length;
    if (count === 0) {
      return html`${this.renderHead(nothing, nothing)}<p class="empty good">${icon(CircleCheck)}${this.whenEmpty}</p>`;
    }
    const goTo = (event: CustomEvent<number>): void => this.goTo(event, remarks.spans, event.detail);
    const copy = this.renderCopy(`the list “${this.heading}”`, () => remarksAsText(remarks));
    return html`${this.renderHead(
      guard([remarks], () => this.summarize(remarks)),
      copy,
    )}
      <coppice-list .wraps=${true} .label=${this.heading} .count=${count} .selected=${this.chosenRow(remarks.spans)}
        .row=${guard([remarks], () => (index: number) => remarkRow(remarks, index))} @pick=${goTo} @open=${goTo}></coppice-list>`;
  }
}

/** Parse errors and the checker's messages. */
export class ProblemsPane extends RemarksPane {
  protected readonly heading = 'Problems';
  protected readonly whenEmpty = 'No parse errors, and nothing for the checker to report.';

  protected get remarks(): Listing<Remark> | undefined {
    return this.session.results.problems?.value;
  }

  protected summarize({ spans }: Listing<Remark>): unknown {
    return Object.entries({ error: 'error', warning: 'warning', info: 'note' }).map(([severity, noun]) => {
      const kind = spans.kinds.indexOf(severity);
      const count = spans.kind.filter((other) => other === kind).length;
      return count > 0 ? html`<span class="badge ${severity}">${countOf(count, noun)}</span>` : nothing;
    });
  }
}

/** What the sanitizer removed, and why. */
export class RemovalsPane extends RemarksPane {
  protected readonly heading = 'Removed';
  protected readonly whenEmpty = 'Nothing was removed: the policy allows all of the source.';

  protected get remarks(): Listing<Remark> | undefined {
    return this.session.results.cleaned?.value?.removals;
  }

  protected summarize({ rows }: Listing<Remark>): unknown {
    return html`<span class="badge">${countOf(rows.length, 'item')}</span>`;
  }
}

customElements.define('coppice-problems', ProblemsPane);
customElements.define('coppice-removals', RemovalsPane);
