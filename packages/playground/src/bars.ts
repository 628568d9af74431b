import { html, nothing, type TemplateResult } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { Info, Link, Moon, Sun, TriangleAlert, X } from 'lucide';
import { EXAMPLES, exampleWork } from './examples/index.ts';
import logo from './icon.svg?raw';
import { writeLink } from './state/link.ts';
import type { Session } from './state/session.ts';
import type { Work } from './state/work.ts';
import { countOf, segments } from './widgets/controls.ts';
import './widgets/copy-button.ts';
import { icon } from './widgets/icon.ts';
import './widgets/menu.ts';
import type { MenuItem } from './widgets/menu.ts';

function exampleItems(session: Session): MenuItem[] {
  const items = Object.values(EXAMPLES).map((example) => ({
    ...example,
    choose: () => session.open(exampleWork(example), { from: `the example “${example.title}”`, trusted: true }),
  }));
  const earlier = {
    title: 'Your earlier work',
    summary: 'What was here before',
    choose: () => session.restoreEarlier(),
  };
  return session.saved.earlier ? [...items, earlier] : items;
}

async function linkTo(work: Work): Promise<string> {
  // The chart that every example brings along would only make the link longer.
  const isCodeUnused = work.tab === 'html' && work.code === exampleWork(EXAMPLES.chart).code;
  return new URL(`#${await writeLink(isCodeUnused ? { ...work, code: '' } : work)}`, location.href).href;
}

/** The bar at the top: tabs, examples, sharing and the theme. */
export function topBar(session: Session, { dark, shareable }: { dark: boolean; shareable: boolean }): TemplateResult {
  const theme = dark ? 'light' : 'dark';
  return html`<div class="top">
    <div class="brand"><span class="logo" aria-hidden="true">${unsafeHTML(logo)}</span><b>Coppice</b> <span class="caption">Playground</span></div>
    ${segments('Workspace', { html: 'HTML', svg: 'SVG' }, session.work.tab, (tab) => session.edit({ tab }))}
    <coppice-menu .label=${'Examples'} .items=${exampleItems(session)}></coppice-menu>
    <div class="actions">
      <button title="Use the ${theme} theme" aria-label="Use the ${theme} theme" @click=${() => session.save({ theme })}>
        ${icon(dark ? Sun : Moon)}
      </button>
      ${shareable ? html`<coppice-copy class="share" .label=${'Share: copy a link'} .caption=${'Share'} .shape=${Link} .text=${() => linkTo(session.work)}></coppice-copy>` : nothing}
    </div>
  </div>`;
}

/** The session's notice, if it has one. */
export function noticeBar(session: Session): TemplateResult {
  const { notice } = session;
  const content =
    notice &&
    html`<div class="notice ${notice.tone}">
      ${icon(notice.tone === 'info' ? Info : TriangleAlert)}
      <p>${notice.text}</p>
      ${notice.undo ? html`<button class="link" @click=${() => session.restoreEarlier()}>Bring it back</button>` : nothing}
      <button class="dismiss" aria-label="Dismiss" @click=${() => session.set({ notice: null })}>${icon(X)}</button>
    </div>`;
  return html`<div role="alert">${content}</div>`;
}

/** The bar at the bottom: the parse time and the node count. */
export function statusBar({ results, work, busy }: Session): TemplateResult {
  const outline = work.tab === 'html' ? results.outline?.value : undefined;
  const figures =
    outline &&
    html`<span>Parsed in <b>${outline.parseMs < 0.1 ? '< 0.1' : outline.parseMs.toFixed(1)} ms</b></span>
      <span>${countOf(outline.rows.length, 'node')}</span>
      <span class="caption">${countOf(work.source.length, 'character')}</span>`;
  return html`<div class="status">
    ${figures}${busy ? html`<span class="late">Working…</span>` : nothing}
    <span class="caption privacy">Everything runs in your browser. Nothing is sent anywhere.</span>
  </div>`;
}
