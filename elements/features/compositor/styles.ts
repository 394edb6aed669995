import { css } from 'lit';

export const styles = css`
  #content.passing {
    display: inherit;
  }
  /* Each selector outranks the scroller's own for the part. */
  #content#content.standing {
    display: block;
    width: auto;
    min-height: 0;
  }
  #content.raised,
  slot.raised::slotted(*) {
    will-change: transform;
  }
`;
