// Games: the `gameplay` and `pause` attributes, and the `backdrop` slot.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { Backdrop } from './backdrop.js';
import { Game } from './game.js';
import { gameKeys } from './game-keys.js';
import { Pause } from './pause.js';
import { screenStyles, spaceStyles } from './styles.js';

export { PlayEvent } from './play-event.js';

const name = 'gameplay';

screenFeatures.add({ name, styles: screenStyles, plugInto: (screen) => new Game(screen) });
spaceFeatures.add({ name, styles: spaceStyles, plugInto: (space) => new Backdrop(space) });
spaceFeatures.add({ name, plugInto: (space) => new Pause(space) });
spaceFeatures.add({ name, plugInto: gameKeys });
