// Keys, TV remotes and gamepads: the `controls` attribute, and the scrolling keys for a screen's
// main list.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { Controls } from './controls.js';
import { scrollByKeys } from './scroll-keys.js';
import { forgetGroupsIn } from './steering.js';

export { ScreenExitEvent } from './exit-event.js';

spaceFeatures.add({ name: 'controls', plugInto: (space) => new Controls(space) });
screenFeatures.add({
  name: 'controls',
  plugInto({ host }) {
    const unlisten = scrollByKeys(host);
    return {
      close() {
        unlisten();
        forgetGroupsIn(host);
      },
    };
  },
});
