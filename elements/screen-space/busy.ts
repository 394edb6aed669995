import { animate, fadeIn, fadeOut } from '@lit-labs/motion';
import { html, type ReactiveElement, type TemplateResult } from 'lit';

/** A shorter wait reads as no wait, and an indicator would only flicker. */
const DELAY_MS = 200;
const FADE_MS = 150;

/** Shows that a screen is loading, once that has gone on for a moment. */
export class BusyIndicator {
  readonly #host: ReactiveElement;
  #state: 'idle' | { timeout: number } | 'showing' = 'idle';

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  set loading(loading: boolean) {
    const state = this.#state;
    if (loading === (state !== 'idle')) return;
    if (typeof state === 'object') clearTimeout(state.timeout);
    this.#state = loading ? { timeout: setTimeout(() => this.#show('showing'), DELAY_MS) } : 'idle';
    if (state === 'showing') this.#show('idle');
  }

  render(): TemplateResult | undefined {
    if (this.#state !== 'showing') return;
    const fade = animate({ in: fadeIn, out: fadeOut, keyframeOptions: { duration: FADE_MS } });
    return html`<div id="busy" part="busy" ${fade}><slot name="busy"><i part="spinner"></i></slot></div>`;
  }

  #show(state: 'idle' | 'showing'): void {
    this.#state = state;
    if (state === 'idle') this.#host.removeAttribute('aria-busy');
    else this.#host.setAttribute('aria-busy', 'true');
    this.#host.requestUpdate();
  }
}
