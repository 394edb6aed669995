import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    /* A screen sets this to 100%, which then shrinks to what its other children leave. */
    height: var(--_fill);
    min-height: 0;
    overflow: hidden auto;
    /* A space with native-touch sets this to the value of the rule for that attribute, below. */
    will-change: var(--_native-touch);
  }
  :host([hidden]) {
    display: none;
  }
  :host([axis='x']) {
    display: flex;
    overflow: auto hidden;
  }
  :host([axis='both']) {
    overflow: auto;
  }
  /* Otherwise Chromium, at a pixel ratio of 1, scrolls a see-through box on the main thread. */
  :host([native-touch]) {
    will-change: scroll-position;
  }
  /* A feature may come late, and WebKit lets a scrollbar that it has shown go on taking presses. */
  :host([dots]),
  :host([loop][snap]:not([snap='none']):not([axis='both'])) {
    scrollbar-width: none;
  }
  :host([dots])::-webkit-scrollbar,
  :host([loop][snap]:not([snap='none']):not([axis='both']))::-webkit-scrollbar {
    display: none;
  }

  /* The host lays out the children, unless #content is made a box, which then inherits its layout. */
  #content,
  slot {
    display: contents;
    flex-flow: inherit;
    grid: inherit;
    gap: inherit;
    place-items: inherit;
    place-content: inherit;
    grid-area: 1 / 1 / -1 / -1;
    flex: none;
    width: 100%;
    min-height: 100%;
    --_fill: initial;
  }
  #content.boxed,
  #content.shifted {
    display: inherit;
  }
  :host([axis='x']) #content,
  :host([axis='x']) slot,
  :host([snap='page']) #content,
  :host([snap='page']) slot {
    height: 100%;
  }
  :host([axis='x']) ::slotted(*) {
    flex: none;
  }
  :host([snap='page']:not([axis='both'])) slot:not([name])::slotted(*) {
    box-sizing: border-box;
    width: 100%;
    height: 100%;
  }

  /* The browser snaps the wheel, the keys and native touch. */
  :host([snap]:not([snap='none'])) {
    scroll-snap-type: y mandatory;
  }
  /* On an axis that does not scroll, snapping makes Chromium lose the child that it rests on. */
  :host([snap][axis='x']:not([snap='none'])) {
    scroll-snap-type: x mandatory;
  }
  :host([snap][axis='both']:not([snap='none'])) {
    scroll-snap-type: both mandatory;
  }
  :host([data-snap-paused]) {
    scroll-snap-type: none !important;
  }
  :host([snap]) ::slotted(*) {
    scroll-snap-align: start;
  }
  :host([snap='center']) ::slotted(*) {
    scroll-snap-align: center;
  }
  :host([snap='page']) ::slotted(*) {
    scroll-snap-stop: always;
  }

  #strut,
  #end::after {
    position: absolute;
    top: 0;
    pointer-events: none;
  }
  #strut {
    display: none;
  }
  #end {
    display: none;
    position: relative;
  }
  #end::after {
    content: '';
    width: var(--_end);
    height: 1px;
  }
`;
