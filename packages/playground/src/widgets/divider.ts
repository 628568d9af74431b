import type { PropertyDeclarations } from 'lit';
import { Component } from './component.ts';

const MIN_SIZE = 15;
const MAX_SIZE = 85;
const KEY_STEP = 3;

/**
 * The handle between two panes. It sizes the element before it, and emits `resize` with a percentage.
 * https://www.w3.org/WAI/ARIA/apg/patterns/windowsplitter/
 */
export class Divider extends Component {
  static override properties: PropertyDeclarations = { size: {} };
  declare size: number;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
    this.addEventListener('pointerdown', (event) => {
      event.preventDefault();
      this.setPointerCapture(event.pointerId);
    });
    this.addEventListener('pointermove', (event) => this.#onPointerMove(event));
  }

  #resize(size: number): void {
    this.emit('resize', Math.round(Math.max(MIN_SIZE, Math.min(MAX_SIZE, size)) * 10) / 10);
  }

  #onPointerMove({ pointerId, clientX, clientY }: PointerEvent): void {
    if (!this.hasPointerCapture(pointerId) || !this.parentElement) return;
    const { left, top, width, height } = this.parentElement.getBoundingClientRect();
    const isVertical = this.getAttribute('aria-orientation') === 'vertical';
    this.#resize(100 * (isVertical ? (clientX - left) / width : (clientY - top) / height));
  }

  #onKeyDown(event: KeyboardEvent): void {
    const sizes: Record<string, number | undefined> = {
      ArrowLeft: this.size - KEY_STEP,
      ArrowUp: this.size - KEY_STEP,
      ArrowRight: this.size + KEY_STEP,
      ArrowDown: this.size + KEY_STEP,
      Home: MIN_SIZE,
      End: MAX_SIZE,
    };
    const size = sizes[event.key];
    if (size === undefined) return;
    event.preventDefault();
    this.#resize(size);
  }

  protected override updated(): void {
    this.tabIndex = 0;
    this.setAttribute('role', 'separator');
    this.setAttribute('aria-valuemin', String(MIN_SIZE));
    this.setAttribute('aria-valuemax', String(MAX_SIZE));
    this.setAttribute('aria-valuenow', String(Math.round(this.size)));
    this.parentElement?.style.setProperty('--size', `${this.size}%`);
  }
}

customElements.define('coppice-divider', Divider);
