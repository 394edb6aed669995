// The `screen-error` event.
import { errorEvents } from '../../../src/errors.js';
import { screenFeatures } from '../../game-screen/plugins.js';
import { announce, noteFailure } from './failures.js';

export { ScreenErrorEvent } from './error-event.js';

errorEvents.isHandled = announce;
screenFeatures.add({
  name: 'load-errors',
  plugInto: ({ host }) => ({ onLoadError: (error) => noteFailure(host, error) }),
});
