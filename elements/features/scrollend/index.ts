// The browser takes each offset that a drag or a glide writes for a whole scroll, and fires
// `scrollend` after it. With this, a scroller fires one when it comes to rest, as a plain box does.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { ScrollEnd } from './scroll-end.js';

scrollerFeatures.add({ name: 'scrollend', plugInto: (scroller) => new ScrollEnd(scroller) });
