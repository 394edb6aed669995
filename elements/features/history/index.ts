// The `history` attribute: the stack in the URL, with Back and Forward.
import { featureCalls } from '../../screen-space/feature-calls.js';
import { beforeNestedStart } from '../../screen-space/nesting.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { catchUp } from './follow.js';
import { go, HistoryPlugin } from './history-plugin.js';

featureCalls.history = go;
beforeNestedStart.connect(catchUp);
spaceFeatures.add({ name: 'history', plugInto: (space) => new HistoryPlugin(space) });
