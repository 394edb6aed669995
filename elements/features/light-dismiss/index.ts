// `closedby="any"`: a press outside an overlay's children closes it.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { closeOnOutsidePress } from './outside-press.js';

spaceFeatures.add({
  name: 'light-dismiss',
  plugInto: (space) => ({ close: closeOnOutsidePress(space) }),
});
