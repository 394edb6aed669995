// The `name` attribute of a nested space: it lasts as long as the screen around it, and can be a
// tab.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { Nesting } from './nesting.js';

spaceFeatures.add({ name: 'nesting', plugInto: (space) => new Nesting(space) });
