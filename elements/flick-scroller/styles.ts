import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    box-sizing: border-box;
    /* A screen hands down 100%, which then shrinks to what its other children leave. */
    height: var(--_fill);
    min-height: 0;
    overflow: hidden auto;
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
  :host([dots]) {
    scrollbar-width: none;
  }

  /* The host lays the children out itself, unless #content is made a box. Then that does, as the page told the host to. */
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
  #content:is(.boxed, .shifted) {
    display: inherit;
  }
  :host([axis='x']) :is(#content, slot),
  :host([snap='page']) :is(#content, slot) {
    height: 100%;
  }
  :host([axis='x']) ::slotted(*) {
    flex: none;
  }
  :host([snap='page']:not([axis='both'])) ::slotted(*) {
    box-sizing: border-box;
    width: 100%;
    height: 100%;
  }

  /* The browser snaps the wheel, the keys and native touch. */
  :host([snap]:not([snap='none'])) {
    scroll-snap-type: both mandatory;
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

  #strut:not(.holding) {
    display: none;
  }
  #strut,
  #end::after {
    position: absolute;
    inset: 0 auto auto;
    inset-inline-start: 0;
    pointer-events: none;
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

  /* It has no size, and sticks where the content begins, so that the dots stay put as that scrolls. */
  #anchor {
    position: sticky;
    grid-area: 1 / 1;
    place-self: start;
    width: 0;
    height: 0;
    z-index: 1;
  }
  :host(:not([dots])) #anchor {
    display: none;
  }
  #dots {
    position: absolute;
    inset: var(--_inset);
    display: flex;
    flex-flow: column wrap-reverse;
    place-content: flex-start center;
    width: var(--_width);
    height: var(--_height);
    pointer-events: none;
  }
  :host([axis='x']) #dots {
    flex-direction: row;
  }
  button,
  i {
    all: unset;
    outline: revert;
    display: grid;
    place-content: center;
    width: 24px;
    height: 24px;
    border-radius: 50%;
  }
  button {
    cursor: pointer;
    pointer-events: auto;
  }
  /* The marker takes no room, and lies under the dot that follows it. */
  i {
    margin-bottom: -24px;
  }
  :host([axis='x']) i {
    margin: 0;
    margin-inline-end: -24px;
  }
  #dots ::before {
    content: '';
    /* A border, unlike a background, survives forced colours. */
    border: 4px solid;
    border-radius: 50%;
  }
  button::before {
    opacity: 0.3;
  }
`;
