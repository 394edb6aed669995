import { html, LitElement, type TemplateResult } from 'lit';
import { providerOf, texts } from '../message-bundle/page.js';
import { warnOnce } from '../dom/warn.js';
import { readEarlyAttributes } from '../dom/workarounds/simulated-dom.js';

/**
 * Shows a message of the nearest `<message-bundle>` in the nearest `lang`, always as plain text.
 *
 * @tagname message-text
 * @attr {string} message - A key such as `m.title`, or a compound key such as
 *   `m.bought|~Ann|%weapons:m.sword`.
 * @attr {string} args - The arguments as a JSON array, such as `[3, "Ann"]`. They are never
 *   translated.
 * @slot - Shown until the bundle has loaded.
 */
export class MessageTextElement extends LitElement {
  static override properties = { message: {}, args: {} };

  /** A key, or a compound key. */
  declare message: string | undefined;

  #args: readonly unknown[] = [];
  #text?: string;

  constructor() {
    super();
    readEarlyAttributes(this);
  }

  /**
   * The arguments, which are never translated. Also takes a JSON array in a string, as frameworks
   * pass attributes.
   */
  get args(): readonly unknown[] {
    return this.#args;
  }

  set args(value: readonly unknown[] | string | null | undefined) {
    const args = typeof value === 'string' ? parseJson(value.trim() || '[]') : (value ?? []);
    if (!Array.isArray(args)) {
      warnOnce(this, `args must be a JSON array such as [3, "Ann"], not ${value}`);
    }
    this.#args = Array.isArray(args) ? args : [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    texts.add(this.#translateNow);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    texts.delete(this.#translateNow);
  }

  protected override willUpdate(): void {
    if (!this.isConnected) return;
    this.#text = this.message
      ? providerOf(this)?.translate(this, String(this.message), this.#args)
      : undefined;
  }

  protected override render(): TemplateResult | string {
    return this.#text ?? html`<slot></slot>`;
  }

  /** Renders at once, so that a bundle's `ready` and `bundle-change` find the new text in place. */
  readonly #translateNow = (): void => {
    this.requestUpdate();
    this.performUpdate();
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'message-text': MessageTextElement;
  }
}
