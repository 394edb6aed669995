// A glide that writes its offset in every frame stops when something else has changed that offset.
// This feature covers the two cases in which that rule is wrong.
import { scrollerFeatures } from '../../flick-scroller/plugins.js';
import { Anchoring } from './anchoring.js';
import { yieldToSmoothScrolls } from './smooth-scrolls.js';

scrollerFeatures.add({
  name: 'other-scrolls',
  plugInto(scroller) {
    yieldToSmoothScrolls(scroller);
    return new Anchoring(scroller);
  },
});
