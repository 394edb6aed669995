// The `stage` attribute: everything is laid out at one size, and scaled to fit.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { Stage } from './stage.js';
import { styles } from './styles.js';

spaceFeatures.add({ name: 'stage', styles, plugInto: (space) => new Stage(space) });
