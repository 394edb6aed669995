import { css } from 'lit';
import { paintUncoveredScreens } from '../dom/workarounds/firefox.js';
import { inertToPointers } from '../dom/workarounds/inert.js';
import { keepCoveredCanvases } from '../dom/workarounds/webkit.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    position: absolute;
    top: 0;
    right: 0;
    bottom: 0;
    left: 0;
    box-sizing: border-box;
    overflow: var(--_overflow, auto);
    contain: var(--_contain, strict);
    isolation: isolate;
    backface-visibility: hidden;
    background: var(--_background, Canvas);
    outline: 0;
    --_fill: 100%;
  }
  :host([overlay]) {
    background: none;
    /* One that the page frees from an edge is as large as its content. */
    contain: content;
  }
  /* These must outrank a page's own display for its screens. */
  :host(:not([data-screen-state])),
  :host([hidden]) {
    display: none !important;
  }
  /* A covered screen keeps its layout, so that a swipe shows it at once, but does no work. */
  :host([data-screen-state='awake']),
  :host([data-screen-state='asleep']) {
    visibility: hidden !important;
    content-visibility: hidden !important;
  }
  ${paintUncoveredScreens}
  ${keepCoveredCanvases}
  ${inertToPointers}
  /* A scroller or a space shrinks to the room that is left, unless it has an inline height of its own. */
  ::slotted(:not(flick-scroller):not(screen-space):not(screen-tabs)),
  ::slotted([style^='height']:not([style*='100%'])),
  ::slotted([style*=';height']:not([style*='100%'])),
  ::slotted([style*=' height']:not([style*='100%'])) {
    flex-shrink: 0;
  }
  /* Beside another scroller, a sideways one is a strip as tall as its content. */
  ::slotted(flick-scroller[axis='x']:not(:only-of-type)) {
    flex-shrink: 0;
    --_fill: auto;
  }
  /* On paper, the top screen is as long as its content, and so are the lists that fill it. */
  @media print {
    :host([inert]) {
      display: none !important;
    }
    :host,
    :host([overlay]) {
      position: relative;
      min-height: min(var(--_height), 100vh);
      overflow: visible;
      overflow-x: clip;
      contain: none;
      --_fill: auto;
    }
  }
`;
