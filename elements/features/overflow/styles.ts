import { css } from 'lit';

export const screenStyles = css`
  /* Until something overflows, which a script may then scroll to at once. */
  :host {
    --_overflow: hidden;
  }
  @media screen {
    /* Unlike hidden, this cannot be scrolled by focus() or an anchor. Without clip, containment does it. */
    :host([data-screen-overflow='clipped']) {
      overflow: visible;
      overflow: clip;
    }
    :host([data-screen-overflow~='x']) {
      overflow-x: auto;
    }
    :host([data-screen-overflow~='y']) {
      overflow-y: auto;
    }
    /* Fixed elements would scroll with a box that contains them. The space contains them instead. */
    :host([data-screen-overflow]:not([data-screen-overflow='clipped'])) {
      contain: style;
    }
  }
`;

export const spaceStyles = css`
@media screen {
  /* A screen that scrolls leaves it to the space to hold its fixed elements still. */
  :host([data-screen-scrolls]) {
    contain: layout;
  }
}
`;
