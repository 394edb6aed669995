import { css } from 'lit';
import { inertToPointers } from '../dom/workarounds/inert.js';
import { oldSpaceStyles } from '../dom/workarounds/old-css.js';

export const styles = css`
  :host {
    display: block;
    position: relative;
    /* Inside a screen, which hands down 100%, it takes the room that is left. */
    height: var(--_fill, 100dvh);
    min-height: 0;
    overflow: clip;
    isolation: isolate;
    touch-action: manipulation;
  }
  ${oldSpaceStyles}
  ${inertToPointers}
  :host([hidden]) {
    display: none;
  }
  /* Only a stage makes a box of it. */
  #view {
    display: contents;
  }
  ::slotted([slot='backdrop']) {
    position: absolute;
    top: 0;
    left: 0;
    z-index: -1;
    width: 100%;
    height: 100%;
  }
  @media print {
    :host {
      height: auto !important;
      overflow: visible;
    }
  }
  /* So that an event tells of a change of theme. See background.ts. */
  #theme {
    position: absolute;
    transition: color 1ms;
  }
`;
