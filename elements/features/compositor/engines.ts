// Whether a glide can pass between a scroll offset and an animated transform, unseen.
import { IS_FIREFOX } from '../../dom/workarounds/firefox.js';
import { IS_WEBKIT } from '../../dom/workarounds/webkit.js';

/**
 * WebKit may show the change of offset and that of the animation in different frames, as a jump.
 * Firefox animates content that is longer than the window on the main thread anyway, and loses the
 * turn of the wheel that ends the animation.
 */
export const CAN_FLY = !IS_WEBKIT && !IS_FIREFOX;
