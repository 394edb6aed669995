import { css } from 'lit';
import { inertToPointers } from '../dom/workarounds/inert.js';
import { oldSpaceStyles } from '../dom/workarounds/old-css.js';

export const styles = css`
  :host {
    display: block;
    position: relative;
    /* A screen sets --_fill to 100%, so that a nested space takes the room that is left. */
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
  /* The scrollers inside inherit this. */
  :host([native-touch]) {
    --_native-touch: scroll-position;
  }
  /* A box here would change the screens' layout, so only a feature makes one. */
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
  /* Its transition tells background.ts of a change of theme. */
  #theme {
    position: absolute;
    transition: color 1ms;
  }
`;
