// Keeps form state, scroll offsets and the place of the focus while a screen's content is gone.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { Memory } from './memory.js';
import { keepOffsetsThroughPrinting } from './print.js';

screenFeatures.add({ name: 'memory', plugInto: (screen) => new Memory(screen) });
spaceFeatures.add({
  name: 'memory',
  plugInto: ({ host }) => ({ close: keepOffsetsThroughPrinting(host) }),
});
