import { css } from 'lit';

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
  :host([hidden]) {
    display: none;
  }
  /* A screen that scrolls leaves it to the space to hold its fixed elements still. */
  :host([data-screen-scrolls]) {
    contain: layout;
  }
  @media print {
    :host,
    :host([data-screen-scrolls]) {
      height: auto !important;
      overflow: visible;
      contain: none;
    }
  }
  /* So that an event tells of a change of theme. See background.ts. */
  #theme {
    position: absolute;
    transition: color 1ms;
  }
`;
