import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Fault } from '../analysis/results.ts';

const NUMBERS = new Intl.NumberFormat('en');

/** A row of radio buttons that looks like tabs. `name` is both its accessible name and its group. */
export function segments<Value extends string>(
  name: string,
  labels: Readonly<Record<Value, unknown>>,
  selected: Value,
  onChange: (value: Value) => void,
): TemplateResult {
  const options = (Object.keys(labels) as Value[]).map(
    (value) => html`<label>
      <input type="radio" name=${name} .checked=${live(value === selected)} @change=${() => onChange(value)} />
      <span>${labels[value]}</span>
    </label>`,
  );
  return html`<div class="segments" role="radiogroup" aria-label=${name}>${options}</div>`;
}

/** An on-off switch. */
export function toggle(label: string, hint: string, on: boolean, onChange: (on: boolean) => void): TemplateResult {
  return html`<label class="toggle" title=${hint}>
    <input type="checkbox" role="switch" .checked=${live(on)} @change=${() => onChange(!on)} />${label}
  </label>`;
}

/** Says what is wrong. The live region is always there, since screen readers miss one that arrives with its text. */
export function faultMessage(fault: Fault | undefined): TemplateResult {
  return html`<div role="status">${fault ? html`<p class="fault">${fault.message}</p>` : nothing}</div>`;
}

/** A count with its noun: `1 match`, `2,048 matches`. */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${NUMBERS.format(count)} ${count === 1 ? one : many}`;
}
