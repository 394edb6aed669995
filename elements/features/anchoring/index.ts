// When rows go above the view and as many come below, the browser scrolls to keep the rest in
// place. The length stays the same, so a glide would take that for a script's scroll, and stop.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { Anchoring } from './anchoring.js';

scrollerFeatures.add({ name: 'anchoring', plugInto: (scroller) => new Anchoring(scroller) });
