// The `page-title` attribute: the document's title follows the screen on top.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { followSpace, retitleSoon } from './title.js';

const name = 'page-title';

spaceFeatures.add({ name, plugInto: (space) => ({ close: followSpace(space) }) });
screenFeatures.add({ name, plugInto: () => ({ update: retitleSoon }) });
