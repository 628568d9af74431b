import { html, type TemplateResult } from 'lit';
import './panes/builder-panes.ts';
import './panes/remarks-pane.ts';
import './panes/sanitizer-pane.ts';
import './panes/selector-pane.ts';
import './panes/source-pane.ts';
import './panes/tree-pane.ts';
import type { Services } from './panes/pane.ts';
import type { Session } from './state/session.ts';
import './widgets/divider.ts';

// The keys are those of the saved sizes.
const DIVIDERS = {
  source: { label: 'Width of the source', orientation: 'vertical', size: 36 },
  structure: { label: 'Width of the structure', orientation: 'vertical', size: 49 },
  problems: { label: 'Height of the source', orientation: 'horizontal', size: 66 },
  selector: { label: 'Height of the structure', orientation: 'horizontal', size: 66 },
  removals: { label: 'Height of the sanitizer', orientation: 'horizontal', size: 66 },
  code: { label: 'Width of the code', orientation: 'vertical', size: 50 },
  xml: { label: 'Height of the picture', orientation: 'horizontal', size: 60 },
};

function split(session: Session, name: keyof typeof DIVIDERS, first: unknown, second: unknown): TemplateResult {
  const { label, orientation, size } = DIVIDERS[name];
  const resize = ({ detail }: CustomEvent<number>): void =>
    session.save({ sizes: { ...session.saved.sizes, [name]: detail } });
  return html`<div class="split ${orientation}">
    ${first}
    <coppice-divider aria-label=${label} aria-orientation=${orientation} .size=${session.saved.sizes[name] ?? size} @resize=${resize}></coppice-divider>
    ${second}
  </div>`;
}

/** The panes of the HTML tab, in three columns. */
export function htmlPanes(services: Services): TemplateResult {
  const { session } = services;
  const source = html`<coppice-source .services=${services}></coppice-source>`;
  const problems = html`<coppice-problems .services=${services}></coppice-problems>`;
  const tree = html`<coppice-tree .services=${services}></coppice-tree>`;
  const selector = html`<coppice-selector .services=${services}></coppice-selector>`;
  const sanitizer = html`<coppice-sanitizer .services=${services}></coppice-sanitizer>`;
  const removals = html`<coppice-removals .services=${services}></coppice-removals>`;
  const results = split(
    session,
    'structure',
    split(session, 'selector', tree, selector),
    split(session, 'removals', sanitizer, removals),
  );
  return split(session, 'source', split(session, 'problems', source, problems), results);
}

/** The panes of the SVG tab, in two columns. */
export function svgPanes(services: Services): TemplateResult {
  const { session } = services;
  const code = html`<coppice-code .services=${services}></coppice-code>`;
  const picture = html`<coppice-picture .services=${services}></coppice-picture>`;
  const xml = html`<coppice-xml .services=${services}></coppice-xml>`;
  return split(session, 'code', code, split(session, 'xml', picture, xml));
}
