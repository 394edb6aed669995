// A space's `setStack`, for a page with a router of its own.
import { featureCalls } from '../../screen-space/feature-calls.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { firstStackOf, setStack } from './set-stack.js';

featureCalls['set-stack'] = setStack;
spaceFeatures.add({
  name: 'set-stack',
  plugInto: (space) => ({ firstStack: (proposed) => firstStackOf(space) ?? proposed }),
});
