// The `screen-open` event: the page has its say before any screen starts.
import { spaceFeatures } from '../../screen-space/plugins.js';
import { EntryGuards } from './entry-guards.js';

export { ScreenOpenEvent } from './open-event.js';

spaceFeatures.add({ name: 'entry-guards', plugInto: (space) => new EntryGuards(space) });
