import { css } from 'lit';

export const spaceStyles = css`
  @media screen {
    /* The containment takes a screen's fixed elements along. */
    slot.above-keyboard {
      display: block;
      position: absolute;
      top: var(--_room-top);
      right: 0;
      left: 0;
      height: var(--_room-height);
      contain: layout;
    }
    slot.above-keyboard::slotted(*) {
      --_height: var(--_room-height);
    }
    /* What lies under a sheet or an overlay, such as a game, keeps its place and its size. */
    slot.above-keyboard::slotted(game-screen[inert]:not([overlay]):not([sheet])) {
      top: calc(-1 * var(--_room-top));
      bottom: calc(var(--_room-top) + var(--_room-height) - var(--_full-height));
    }
  }
`;

export const screenStyles = css`
  :host([data-screen-start='column']) {
    justify-content: flex-start !important;
  }
  :host([data-screen-start='rows']) {
    align-content: flex-start !important;
    align-items: flex-start !important;
  }
`;
