// The features that `<flick-scroller>` has in every entry but the lean one.
import '../features/dots/index.js';
