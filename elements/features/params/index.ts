// Shows a screen's params in its `data-screen-param` elements.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { ParamText, restoreOwnTexts } from './param-text.js';

screenFeatures.add({ name: 'params', plugInto: (screen) => new ParamText(screen) });
spaceFeatures.add({
  name: 'params',
  plugInto: ({ host }) => ({ forgetVisitor: () => restoreOwnTexts(host) }),
});
