// The features that `<flick-scroller>` has in every entry but the lean one.
import '../features/compositor/index.js';
import '../features/dots/index.js';
import '../features/ios-touch/index.js';
import '../features/loop/index.js';
import '../features/other-scrolls/index.js';
import '../features/pending-index/index.js';
import '../features/refresh/index.js';
import '../features/scrollend/index.js';
import '../features/scroll-polling/index.js';
