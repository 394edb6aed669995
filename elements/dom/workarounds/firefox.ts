// What only Firefox needs.
import { css } from 'lit';

/** No other engine has this property. Node has no `CSS`. */
export const IS_FIREFOX = globalThis.CSS?.supports('-moz-orient', 'inline');

/**
 * Unless a length changes too, Firefox leaves a covered screen blank when it is shown for the first
 * time.
 */
export const paintUncoveredScreens = css`
  :host([data-screen-state='awake']) {
    min-width: 1px !important;
  }
`;

/**
 * Firefox takes the very start of a long, centred child for the end of the one before, and snaps
 * back to that.
 */
export const CENTRED_SNAP_INSET_PX = IS_FIREFOX ? 1 : 0;
