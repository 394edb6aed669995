// The `history` attribute: the stack in the URL, with Back and Forward.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { HistoryPlugin } from './history-plugin.js';

spaceFeatures.add({ name: 'history', plugInto: (space) => new HistoryPlugin(space) });
