import { LitElement } from 'lit';

/** A part of the playground. All share the playground's one shadow root, and so its styles and its ids. */
export abstract class Component extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Tells the parent something, without the event going further. */
  protected emit(type: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
