import { html, nothing, type TemplateResult } from 'lit';
import type { Label } from '../analysis/results.ts';

/** Keeps text on one line, with its line ends and tabs visible. */
function oneLine(text: string): string {
  return text.replaceAll('\n', '↵').replaceAll('\t', '→');
}

function attribute([name, value]: readonly [string, string]): TemplateResult {
  const assignment = value === '' ? nothing : html`=<span class="mark-value">"${oneLine(value)}"</span>`;
  return html` <span class="mark-attribute">${name}</span>${assignment}`;
}

function tag(opening: string, { name, attributes }: Label): TemplateResult {
  return html`<span class="mark-tag">${opening}<span class="mark-name">${name}</span>${attributes?.map(attribute)}&gt;</span>`;
}

/** Shows a node or a token as markup. */
export function renderLabel(kind: string, label: Label): TemplateResult {
  const { name } = label;
  const data = oneLine(label.data ?? '');
  switch (kind) {
    case 'text':
    case 'space':
      return html`"${data}"`;
    case 'comment':
      return html`<span class="mark-comment">&lt;!--${data}--&gt;</span>`;
    case 'doctype':
      return html`<span class="mark-doctype">&lt;!DOCTYPE ${`${name} ${data}`.trim()}&gt;</span>`;
    case 'instruction':
      return html`<span class="mark-instruction">&lt;?${`${name} ${data}`.trim()}?&gt;</span>`;
    case 'content':
      return html`<span class="mark-comment">#content</span>`;
    default:
      return tag(kind === 'end' ? '</' : '<', label);
  }
}
