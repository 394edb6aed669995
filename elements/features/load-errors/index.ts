// The `screen-error` event.
import { errorEvents } from '../../../src/errors.js';
import { announce, noteFailure } from './failures.js';

export { ScreenErrorEvent } from './error-event.js';

errorEvents.noteFailure = noteFailure;
errorEvents.isHandled = announce;
