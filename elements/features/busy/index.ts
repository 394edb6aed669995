// Shows that a screen is loading.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { BusyIndicator } from './busy-indicator.js';
import { styles } from './styles.js';

spaceFeatures.add({ name: 'busy', styles, plugInto: (space) => new BusyIndicator(space) });
