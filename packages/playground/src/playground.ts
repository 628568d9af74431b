import {
  type CSSResultGroup,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type TemplateResult,
  unsafeCSS,
} from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { connectAnalyzer } from './analysis/connect.ts';
import { noticeBar, statusBar, topBar } from './bars.ts';
import { Builder } from './builder/builder.ts';
import { EXAMPLES, exampleWork } from './examples/index.ts';
import { htmlPanes, svgPanes } from './layout.ts';
import type { Services } from './panes/pane.ts';
import { openFile } from './state/open-file.ts';
import { followLinks, keepInStorage } from './state/persistence.ts';
import { Session } from './state/session.ts';
import { readWork } from './state/work.ts';
import styles from './styles/index.css?inline';
import { segments } from './widgets/controls.ts';

// A narrow playground shows the editor and one of these.
const HTML_PANES = {
  tree: 'Tree',
  problems: 'Problems',
  selector: 'Selector',
  sanitizer: 'Sanitizer',
  removals: 'Removed',
};
const SVG_PANES = { picture: 'Picture', xml: 'XML' };

/** The whole playground, as the element `<coppice-playground>`. Its attributes are read when it is first connected. */
export class CoppicePlayground extends LitElement {
  static override styles: CSSResultGroup = unsafeCSS(styles);
  static override properties: PropertyDeclarations = { theme: {} };

  /** `light` or `dark`. By default the system's. The user's own choice wins. */
  declare theme: string | undefined;

  #session: Session | undefined;
  #services: Services | undefined;
  #connection = new AbortController();
  readonly #systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  readonly #narrowPane = { html: 'tree', svg: 'picture' };
  #dropping = false;

  #createSession(): Session {
    const name = this.getAttribute('example') ?? 'tour';
    const example = Object.hasOwn(EXAMPLES, name) ? EXAMPLES[name] : undefined;
    const work = exampleWork(example ?? EXAMPLES.tour);
    const source = this.getAttribute('source');
    const selector = this.getAttribute('selector') ?? (source === null ? work.selector : '');
    const session = new Session(readWork({ ...work, source: source ?? work.source, selector }));
    if (!example) session.warn(`There is no example "${name}". The examples are ${Object.keys(EXAMPLES).join(', ')}.`);
    return session;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#session ??= this.#createSession();
    const session = this.#session;
    const storageKey = this.getAttribute('storage-key');
    if (storageKey) keepInStorage(session, storageKey, signal);
    if (this.hasAttribute('shareable')) followLinks(session, signal);
    const sandboxHome = this.renderRoot.appendChild(document.createElement('div'));
    signal.addEventListener('abort', () => sandboxHome.remove());
    this.#services = {
      session,
      analyzer: connectAnalyzer(session, signal),
      builder: new Builder(session, sandboxHome, signal),
    };
    session.subscribe(() => this.requestUpdate(), signal);
    this.#systemIsDark.addEventListener('change', () => this.requestUpdate(), { signal });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection.abort();
  }

  #onDrag(event: DragEvent, { session, analyzer }: Services): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.#dropping = event.type === 'dragover';
    this.requestUpdate();
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file) void openFile(session, analyzer, file);
  }

  protected override render(): TemplateResult | typeof nothing {
    const services = this.#services;
    if (services === undefined) return nothing;
    const { session } = services;
    const { tab } = session.work;
    const theme = session.saved.theme ?? this.theme;
    const dark = theme ? theme === 'dark' : this.#systemIsDark.matches;
    const onDrag = (event: DragEvent): void => this.#onDrag(event, services);
    const showPane = (pane: string): void => {
      this.#narrowPane[tab] = pane;
      this.requestUpdate();
    };
    return html`<div class="app ${dark ? 'dark' : 'light'}" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}
      @warning=${({ detail }: CustomEvent<string>) => session.warn(detail)}>
      ${topBar(session, { dark, shareable: this.hasAttribute('shareable') })}
      ${noticeBar(session)}
      <div class="panes" data-narrow=${this.#narrowPane[tab]} aria-busy=${session.busy}>
        ${keyed(services, tab === 'html' ? htmlPanes(services) : svgPanes(services))}
      </div>
      <div class="switcher">${segments<string>('Pane', tab === 'html' ? HTML_PANES : SVG_PANES, this.#narrowPane[tab], showPane)}</div>
      ${statusBar(session)}
      ${this.#dropping ? html`<div class="drop">Drop the file to open it</div>` : nothing}
    </div>`;
  }
}

customElements.define('coppice-playground', CoppicePlayground);

declare global {
  interface HTMLElementTagNameMap {
    'coppice-playground': CoppicePlayground;
  }
}
