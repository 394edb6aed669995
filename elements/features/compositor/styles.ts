import { css } from 'lit';

export const styles = css`
  /* The doubled id outranks the scroller's own styles for the part. */
  #content#content.passing {
    display: inherit;
    min-height: auto;
  }
  /* Only a box that is as long as a row gets the scroller's padding after it. */
  #content#content.long {
    width: max-content;
  }
  #content#content.standing {
    display: block;
    width: auto;
    min-height: 0;
  }
  #content.raised,
  slot.raising::slotted(*) {
    will-change: transform;
  }
`;
