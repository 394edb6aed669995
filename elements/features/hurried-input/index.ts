// For a user who does not wait for a transition: double taps, early keys and changes of mind.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { earlyFocus } from './early-focus.js';
import { followSpace } from './follow-space.js';
import { lateInert } from './late-inert.js';

const name = 'hurried-input';

screenFeatures.add({ name, plugInto: earlyFocus });
screenFeatures.add({ name, plugInto: lateInert });
spaceFeatures.add({ name, plugInto: (space) => ({ close: followSpace(space) }) });
