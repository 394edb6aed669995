// Makes the browser's own flicks cheaper for the main thread.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { ScrollPolling } from './polling.js';

/** Without `scrollend`, polling would notice the end late. */
const HAS_SCROLL_END = 'onscrollend' in globalThis;

scrollerFeatures.add({
  name: 'scroll-polling',
  plugInto: (scroller) => (HAS_SCROLL_END ? new ScrollPolling(scroller) : {}),
});
