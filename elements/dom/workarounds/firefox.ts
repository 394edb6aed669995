// What only Firefox needs.
import { css } from 'lit';
import { supports } from './simulated-dom.js';

/** No other engine has this property. */
export const IS_FIREFOX = supports('-moz-orient', 'inline');

/**
 * Firefox leaves a covered screen blank when it is first shown, unless one of the screen's lengths
 * changes too.
 */
export const paintUncoveredScreens = css`
  :host([data-screen-state='awake']),
  :host([data-screen-state='asleep']) {
    min-width: 1px !important;
  }
`;

/**
 * Firefox mistakes the very start of a long, centred child for the end of the previous child, and
 * snaps back to that one.
 */
export const CENTRED_SNAP_INSET_PX = IS_FIREFOX ? 1 : 0;
