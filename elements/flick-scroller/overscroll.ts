/** Shows the part of a position that lies beyond the scroll range, as a transform of the content. */
export class Overscroll {
  x = 0;
  y = 0;
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get active(): boolean {
    return !!(this.x || this.y);
  }

  /** Puts the content in its place until the next `set`, so that the true scroll range can be read. */
  suspend(): void {
    if (this.active) this.#styleOf('content').translate = '0px';
  }

  set(x: number, y: number): void {
    if (!(x || y || this.active)) return;
    const host = this.#host;
    const [content, strut] = [this.#styleOf('content'), this.#styleOf('strut')];
    // Content that is moved back would shrink the scroll range, and the browser would scroll to follow it.
    if (!this.active) strut.cssText = `width:${host.scrollWidth}px;height:${host.scrollHeight}px`;
    this.x = x;
    this.y = y;
    if (!this.active) strut.cssText = '';
    content.translate = this.active ? `${x}px ${y}px` : '';
    content.willChange = this.active ? 'translate' : '';
    // Firefox's scroll anchoring would take the movement for a change of content, and undo it.
    content.overflowAnchor = this.active ? 'none' : '';
  }

  #styleOf(id: string): CSSStyleDeclaration {
    return this.#host.shadowRoot!.getElementById(id)!.style;
  }
}
