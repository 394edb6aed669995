import { css } from 'lit';

export const styles = css`
  /* The doubled id outranks the scroller's own styles for the part. */
  #content#content.temporary {
    display: inherit;
    min-height: auto;
  }
  /* Only a box that is as long as a row gets the scroller's padding after it. */
  #content#content.long {
    width: max-content;
  }
  /* An explicit "inherit" would double the cost of each style pass in a flight. */
  #content#content.persistent,
  #content#content.persistent > slot {
    all: unset;
    display: block;
  }
  /* A flight narrows this clip. To add one would make the browser visit every row. */
  #content#content.persistent.promoted > slot {
    clip-path: inset(-1e6px);
  }
  #content#content.promoted,
  slot.promoting::slotted(*) {
    will-change: transform;
  }
`;
