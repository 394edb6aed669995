import { animate } from '@lit-labs/motion';
import { html, type TemplateResult } from 'lit';
import { prefersReducedMotion } from '../shared/settings.js';
import { isRtl } from '../shared/tree.js';

const MARKER_MS = 200;

/** A button for each stop, and a marker that travels to the current one. One Tab reaches them; arrows go on. */
export function renderDots(
  count: number,
  index: number,
  isRow: boolean,
  goTo: (index: number) => void,
): TemplateResult {
  const onKey = (event: KeyboardEvent) => {
    const dots = event.currentTarget as HTMLElement;
    const [back, forth] = !isRow
      ? ['Up', 'Down']
      : isRtl(dots)
        ? ['Right', 'Left']
        : ['Left', 'Right'];
    const buttons = [...dots.querySelectorAll('button')];
    const from = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { [`Arrow${back}`]: from - 1, [`Arrow${forth}`]: from + 1, Home: 0, End: count - 1 }[
      event.key
    ]!;
    if (!buttons[to]) return;
    event.preventDefault();
    buttons[to].focus({ preventScroll: true });
    goTo(to);
  };
  const dot = (_: unknown, at: number) =>
    html`<button
      part="dot"
      aria-label="${at + 1} / ${count}"
      aria-current=${at === index}
      tabindex=${at === index ? 0 : -1}
      .style=${`order:${at}`}
      @click=${() => goTo(at)}
    ></button>`;
  const travel = animate({
    guard: () => index,
    disabled: prefersReducedMotion(),
    keyframeOptions: { duration: MARKER_MS },
  });
  return html`<div id="dots" part="dots" role="group" @keydown=${onKey}>
    <i part="marker" .style=${`order:${index}`} ${travel}></i>${Array.from({ length: count }, dot)}
  </div>`;
}
