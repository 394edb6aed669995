// Shows a screen's params in its `data-screen-param` elements.
import { screenFeatures } from '../../game-screen/plugins.js';
import { ParamText } from './param-text.js';

screenFeatures.add({ name: 'params', plugInto: (screen) => new ParamText(screen) });
