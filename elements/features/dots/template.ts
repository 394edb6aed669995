import { animate } from '@lit-labs/motion';
import { html, type TemplateResult } from 'lit';
import { prefersReducedMotion } from '../../dom/settings.js';
import { isRtl } from '../../dom/tree.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import type { ScrollerContext, ScrollerHost } from '../../flick-scroller/plugins.js';

const MARKER_MS = 200;

/** The index that a key leads to, which may be beyond the ends. Most keys lead to none. */
function dotAfter(key: string, host: ScrollerHost, from: number, last: number): number | undefined {
  if (key === 'Home') return 0;
  if (key === 'End') return last;
  if (host.axis !== 'x') return { ArrowUp: from - 1, ArrowDown: from + 1 }[key];
  const rightward = isRtl(host) ? -1 : 1;
  return { ArrowLeft: from - rightward, ArrowRight: from + rightward }[key];
}

/**
 * A button for each stop, and a marker that travels to the current one. The dots are one tab stop,
 * and the arrows move among them.
 */
export function renderDots(
  { host, paging }: ScrollerContext,
  count: number,
  index: number,
): TemplateResult {
  const onKey = (event: KeyboardEvent) => {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    const from = buttons.indexOf(event.target as HTMLButtonElement);
    const to = dotAfter(event.key, host, from, count - 1);
    if (to === undefined) return;
    const { stops } = paging;
    const button = buttons[stops.endless ? stops.at(to, 0).index : to];
    if (!button) return;
    event.preventDefault();
    button.focus({ preventScroll: true });
    host.goTo(to);
  };
  const dot = (_: unknown, at: number) =>
    html`<button
      part="dot"
      aria-label="${at + 1} / ${count}"
      aria-current=${at === index}
      tabindex=${at === index ? 0 : -1}
      .style=${`order:${at}`}
      @click=${() => host.goTo(at)}
    ></button>`;
  const travel = animate({
    guard: () => index,
    disabled: IS_SIMULATED || prefersReducedMotion(),
    keyframeOptions: { duration: MARKER_MS },
  });
  return html`<div id="dots" part="dots" role="group" @keydown=${onKey}>
    <i part="marker" .style=${`order:${index}`} ${travel}></i>${Array.from({ length: count }, dot)}
  </div>`;
}
