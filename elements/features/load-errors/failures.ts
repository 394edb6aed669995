// A script's call rejects when its screen fails to load. Any other request reports the error, and
// that is the moment for the event.
import { DomScreen } from '../../game-screen/dom-screen.js';
import { spacesAround } from '../../screen-space/keys.js';
import { urlOf } from '../../screen-space/routes/destinations.js';
import { ScreenErrorEvent } from './error-event.js';

interface Failure {
  space: Element;
  event: ScreenErrorEvent;
  isAnnounced?: boolean;
}

/** The failures of the present task. */
const failures = new Set<Failure>();

export function noteFailure(screen: object, error: unknown): void {
  if (!(screen instanceof DomScreen)) return;
  const { element } = screen;
  const [space] = spacesAround(element);
  if (!space) return;
  const { name, params } = element;
  const screens = space.navigator.screens.reverse();
  const url = urlOf({ space, element, params, below: screens.slice(0, screens.indexOf(screen)) });
  const failure = { space: space.host, event: new ScreenErrorEvent({ name, params, url, error }) };
  failures.add(failure);
  setTimeout(() => failures.delete(failure));
}

/** Fires the event of each screen that has failed with an error. Tells whether all were handled. */
export function announce(error: unknown): boolean {
  const own = [...failures].filter(({ event }) => event.error === error);
  for (const failure of own) {
    if (failure.isAnnounced) continue;
    failure.isAnnounced = true;
    failure.space.dispatchEvent(failure.event);
  }
  return own.length > 0 && own.every(({ event }) => event.defaultPrevented);
}
