// Asks the page's listeners about a screen that is to start.
import { dispatchToGuards } from '../../dom/listen.js';
import { answersTo } from '../../dom/wait-until.js';
import {
  asksForOtherParams,
  type StackItem,
  type Start,
  type StartingCall,
} from '../../screen-space/navigator.js';
import { toParams } from '../../game-screen/params.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { spacesAround } from '../../screen-space/keys.js';
import { urls } from '../../screen-space/routes/destinations.js';
import { ScreenOpenEvent } from './open-event.js';
import { urlAfter } from './url.js';

/** No page means to have nearly this many redirects in a row. */
const MAX_REDIRECTS = 16;

interface Candidate extends StackItem {
  /** The names of the screens that have redirected to it, in order. */
  redirectedFrom?: string[];
}

/** Carries out what was decided. Resolves to what `start` gives, or to false if it is not run. */
type Decision = () => Promise<boolean>;

/**
 * Asks about a screen, and about each that it is redirected to. The decision comes at once unless a
 * listener needs time.
 */
export function decide(
  space: SpaceContext,
  item: Candidate,
  start: Start,
  call?: StartingCall,
): Decision | Promise<Decision> {
  const { name = '' } = space.navigator.findToAdd(item.screen).element;
  const followed = call || item.redirectedFrom ? undefined : urls.owner?.followedBy(space);
  const event = new ScreenOpenEvent(
    name,
    toParams(item.params),
    followed ?? urlAfter(space, item, call),
  );
  const interpret = (answers: unknown[]): Decision | Promise<Decision> => {
    event.isDecided = true;
    if (event.redirection) {
      const next = redirected(item, event);
      const isOther = event.redirection.name !== name;
      const delegated = isOther && delegate(space, next, call === 'reset');
      return delegated || decide(space, next, start, call);
    }
    if (event.defaultPrevented || answers.includes(false)) return async () => false;
    // These are the params that the listeners saw, whatever has become of the caller's object.
    const params = item.params == null ? undefined : event.params;
    return () => start({ ...item, params });
  };
  dispatchToGuards(space.host, event);
  return answersTo(event)?.then(interpret) ?? interpret([]);
}

/** A redirect to the same screen changes only its params. */
function redirected(item: Candidate, event: ScreenOpenEvent): Candidate {
  const { name, params } = event.redirection!;
  const redirectedFrom = [...(item.redirectedFrom ?? []), event.name];
  if (redirectedFrom.length > MAX_REDIRECTS) {
    const repeat = redirectedFrom.indexOf(name, redirectedFrom.indexOf(name) + 1);
    const names = redirectedFrom.slice(0, repeat + 1 || undefined);
    throw new Error(`screen-open redirects in a loop: "${names.join('" to "')}", and so on`);
  }
  if (name === event.name) return { ...item, params: params ?? {}, redirectedFrom };
  return { screen: name, params, animate: item.animate, redirectedFrom };
}

/**
 * Decides for a redirect that needs a call of another kind, or a call on another space.
 * @param takesStacked Whether the call can deal with a redirect to a screen in the stack.
 */
function delegate(
  space: SpaceContext,
  item: Candidate,
  takesStacked: boolean,
): Decision | undefined {
  const ref = item.screen as string;
  // As with a button, a name that a nested space lacks is for a space around it.
  const owner = spacesAround(space.host).find(({ navigator }) => navigator.knows(ref)) ?? space;
  const { navigator } = owner;
  const screen = navigator.findToAdd(ref);
  const isStacked = navigator.screens.includes(screen);
  if (owner === space && (takesStacked || !isStacked)) return;
  return async () => {
    if (!isStacked) await navigator.add(ref, item);
    else if (asksForOtherParams(screen, item)) await navigator.restart(ref, item);
    else await navigator.popTo(ref, { animate: item.animate ?? true });
    return false;
  };
}
