// A screen scrolls only for content that is too long, and its fixed elements then stay still.
import { screenFeatures } from '../../game-screen/plugins.js';
import { spaceFeatures } from '../../screen-space/plugins.js';
import { FixedElements } from './fixed.js';
import { Overflow } from './overflow.js';
import { screenStyles, spaceStyles } from './styles.js';

const name = 'overflow';

screenFeatures.add({ name, styles: screenStyles, plugInto: (screen) => new Overflow(screen) });
spaceFeatures.add({ name, styles: spaceStyles, plugInto: () => new FixedElements() });
