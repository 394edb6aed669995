import { entriesBehind, traverse } from '../../dom/workarounds/history-limit.js';
import {
  isSameRoute,
  type Route,
  routeAt,
  routeIn,
  sharedLength,
  shownPart,
  withRoute,
} from './route.js';
import { storedIn, type StoredState, withStored } from './stored-state.js';
import { loadVisit, saveVisit } from './visit.js';

/**
 * A traversal that has not arrived by now never will: the browser has dropped the entry, or refuses
 * to move.
 */
const TRAVERSAL_MS = 1000;

type Write = 'pushState' | 'replaceState';

interface Listeners {
  /** A traversal did not arrive. */
  onStuck(): void;
  onRefused(error: unknown): void;
}

/** A link to a further screen leaves the transient ones below it where they are. */
function keepingTransients(from: Route, linked: Route): Route {
  const shown = shownPart(from);
  const goesFurther =
    shownPart(linked).length > shown.length && sharedLength(shown, linked) === shown.length;
  return goesFurther ? [...from, ...linked.slice(shown.length)] : linked;
}

/**
 * Keeps one history entry for each depth of the stack. It compares where the browser is with where
 * it should be, takes one step, and compares again on arrival, so it recovers from whatever else
 * has happened to the history.
 */
export class BrowserHistory {
  current: StoredState = { version: 1, route: [], directions: [], behind: 0 };
  /**
   * Whether the bottom screen alone needs a URL of its own, since the bare one means the `initial`
   * stack.
   */
  marksBottom = false;
  /** Whether it is on its way to the page's first entry, to cut off all that lie ahead of that. */
  rewinding = false;

  readonly #listeners: Listeners;
  /**
   * For each route's path, the least `behind` seen. It stands in where other code has put its own
   * state in place of ours.
   */
  readonly #leastBehind = new Map<string, number>();
  /**
   * The route that the user has just gone back from. If that is refused, the way there is forward.
   */
  #ahead?: Route;
  #traversalTimeout?: number;
  /** An entry with a lower number is an earlier visitor's. */
  #visit = Math.max(loadVisit(), storedIn(history.state)?.visit ?? 0);

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
    this.#readEntry();
    if (history.state === null) this.#claimEntry(this.current);
    else this.#ahead = [];
  }

  /** Whether we have asked for another entry, and the browser is not there yet. */
  get traversing(): boolean {
    return this.#traversalTimeout !== undefined;
  }

  /** Takes in the entry that the browser has gone to. */
  arrive(): void {
    const from = this.current;
    if (!this.traversing) this.#ahead = from.route;
    this.cancelTraversal();
    this.#readEntry();
    if (history.state !== null) return;

    // Every entry that we have been on has a state, so a link has just made this one, on top of the
    // last.
    const route = keepingTransients(from.route, this.current.route);
    const added = route.length - from.route.length;
    const continuesLast = added < 2 && sharedLength(from.route, route) === from.route.length;
    this.#claimEntry(
      continuesLast ? { ...from, route, behind: from.behind + added } : this.current,
    );
  }

  cancelTraversal(): void {
    clearTimeout(this.#traversalTimeout);
    this.#traversalTimeout = undefined;
  }

  /**
   * Gives up every entry so far. The next `steer` removes those that it can reach, and each of the
   * rest is wiped if the browser ever comes to it.
   */
  forgetVisit(): void {
    this.#visit++;
    saveVisit(this.#visit);
    this.rewinding = true;
    this.#wipeEntry();
  }

  /** Moves toward `route`. If that takes a traversal, call again when it has arrived. */
  steer(route: Route, directions: string[]): void {
    if (this.rewinding && !this.traversing) this.#rewind(route);
    if (this.traversing) return;
    const shown = routeAt(location.href, this.current.route);
    const steps = this.#stepsToward(route, shown);
    if (steps) {
      this.#traverse(steps);
    } else {
      this.#ahead = undefined;
      this.#writeEntries(route, directions, shown);
    }
  }

  #readEntry(): void {
    const stored = storedIn(history.state);
    const route = stored
      ? routeAt(location.href, stored.route)
      : (routeIn(location.href) ?? this.current.route);
    this.#noteBehind(this.current);
    const known = history.state === null ? undefined : this.#leastBehind.get(route.join('/'));
    this.current = { version: 1, directions: [], behind: known ?? 0, ...stored, route };
    const isEarlierVisitors = stored && (stored.visit ?? 0) < this.#visit;
    if (isEarlierVisitors || this.rewinding) this.#wipeEntry();
  }

  /** Makes the current entry one that names no screen. */
  #wipeEntry(): void {
    this.current = { version: 1, route: [], directions: [], behind: this.current.behind };
    this.#write('replaceState', this.current, withRoute(location.href, [], false));
  }

  #rewind(route: Route): void {
    const back = Math.min(this.current.behind, entriesBehind());
    if (back > 0) return this.#traverse(-back);
    this.rewinding = false;
    this.#ahead = undefined;
    this.#leastBehind.clear();
    // Only a new entry removes those ahead. A route that has screens is about to get its own.
    if (!route.length) this.#write('pushState', { ...this.current, behind: 1 }, location.href);
  }

  /** Gives a state to a new entry, which has none ahead of it. */
  #claimEntry(state: StoredState): void {
    this.current = state;
    this.#ahead = undefined;
    this.#write('replaceState', state, location.href);
  }

  /** How far to go through entries that exist, with a minus for back. */
  #stepsToward(route: Route, shown: Route): number {
    const shared = sharedLength(shown, route);
    // Entries above the first one that differs are all wrong.
    const wrong = shown.length - Math.min(shared + 1, route.length);
    const back = Math.min(wrong, this.current.behind, entriesBehind());
    if (back > 0) return -back;
    const liesAhead = shared === shown.length && isSameRoute(route, this.#ahead);
    return liesAhead ? route.length - shared : 0;
  }

  /** Corrects the current entry if it is wrong, and adds one for each screen above it. */
  #writeEntries(route: Route, directions: string[], shown: Route): void {
    const writeAt = (depth: number, method: Write) => {
      const state: StoredState = {
        version: 1,
        route: route.slice(0, depth),
        directions: directions.slice(0, depth),
        behind: this.current.behind + (method === 'pushState' ? 1 : 0),
      };
      return this.#write(method, state, withRoute(location.href, state.route, this.marksBottom));
    };
    const depth = Math.min(shown.length, route.length);
    const lacksMark = this.marksBottom && !location.href.includes('#');
    const isWrong = sharedLength(shown, route) < shown.length || lacksMark;

    let isWritten = true;
    if (isWrong) isWritten = writeAt(depth, 'replaceState');
    for (let next = depth + 1; isWritten && next <= route.length; next++) {
      isWritten = writeAt(next, 'pushState');
    }
  }

  #traverse(steps: number): void {
    this.#traversalTimeout = setTimeout(() => this.#giveUp(), TRAVERSAL_MS);
    try {
      traverse(steps);
    } catch (error) {
      this.#listeners.onRefused(error);
    }
  }

  #giveUp(): void {
    this.cancelTraversal();
    this.#ahead = undefined;
    this.current.behind = 0;
    this.#listeners.onStuck();
  }

  /** Tells whether the browser did it: past its rate limit, it may throw or may just do nothing. */
  #write(method: Write, state: StoredState, url: string): boolean {
    const old = method === 'replaceState' ? history.state : null;
    const stamped = this.#visit ? { ...state, visit: this.#visit } : state;
    try {
      history[method](withStored(old, stamped), '', url);
    } catch (error) {
      this.#listeners.onRefused(error);
    }
    // A transient screen's entry has the URL of the one before.
    const isPushLost = method === 'pushState' && storedIn(history.state)?.behind !== state.behind;
    if (location.href !== url || isPushLost) return false;
    this.current = state;
    this.#noteBehind(state);
    return true;
  }

  #noteBehind({ route, behind }: StoredState): void {
    const path = route.join('/');
    this.#leastBehind.set(path, Math.min(behind, this.#leastBehind.get(path) ?? behind));
  }
}
