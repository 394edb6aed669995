import { lastOf } from '../../../src/arrays.js';
import { entriesBehind, traverse } from '../../dom/workarounds/history-limit.js';
import { stateByLink } from './links.js';
import {
  depthOf,
  isSameRoute,
  type Route,
  routeIn,
  shownPart,
  startOf,
  wholeRoute,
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

interface Owner {
  isScreenName(name: string): boolean;
  /** A traversal did not arrive. */
  onStuck(): void;
  onRefused(error: unknown): void;
}

/** How many of the entries up to the `shown` one are as they should be, from the first. */
function countRight(entries: Route[], shown: Route): number {
  const route = lastOf(entries)!;
  const shownDepth = depthOf(shown);
  const isRight = (entry: Route, depth: number) =>
    depth === shownDepth
      ? isSameRoute(shown, entry)
      : depth < shownDepth && isSameRoute(startOf(shown, depth), startOf(route, depth));
  const firstWrong = entries.findIndex((entry, depth) => !isRight(entry, depth));
  return firstWrong < 0 ? entries.length : firstWrong;
}

/**
 * Keeps one history entry for each depth of the stack. It compares where the browser is with where
 * it should be, takes one step, and compares again on arrival, so it recovers from whatever else
 * has happened to the history.
 */
export class BrowserHistory {
  current: StoredState = { route: [], directions: [], behind: 0 };
  /**
   * Whether the bottom screen alone needs a URL of its own, since the bare one means the `initial`
   * stack.
   */
  marksBottom = false;
  /** Whether it is on its way to the page's first entries, to cut off all that lie ahead. */
  rewinding = false;

  readonly #owner: Owner;
  /**
   * For each route's path, the least `behind` seen. It stands in where other code has put its own
   * state in place of ours.
   */
  readonly #leastBehind = new Map<string, number>();
  /**
   * The route that the user has just gone back from. If that is refused, the way there is forward.
   */
  #ahead?: Route;
  /** The route that a link has just led away from. If that is refused, the way is back. */
  #linkedFrom?: Route;
  #traversalTimeout?: number;
  /** An entry with a lower number is an earlier visitor's. */
  #visit = Math.max(loadVisit(), storedIn(history.state)?.visit ?? 0);

  constructor(owner: Owner) {
    this.#owner = owner;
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
    this.#linkedFrom = undefined;
    this.#readEntry();
    if (history.state !== null) return;

    // Every entry that we have been on has a state, so a link has just made this one, on top of the
    // last.
    const linked = this.current.route;
    const state = stateByLink(from, linked);
    const isSpelledOut = isSameRoute(shownPart(state.route), shownPart(linked));
    const url = isSpelledOut ? location.href : withRoute(location.href, state.route, false);
    this.#claimEntry(state, url);
    if (!isSameRoute(state.route, from.route)) this.#linkedFrom = from.route;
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

  /**
   * Moves toward the last of `entries`, which has a route for each depth from 0. If that takes a
   * traversal, call again when it has arrived.
   */
  steer(entries: Route[], directions: string[]): void {
    if (this.rewinding && !this.traversing) this.#rewind(entries.length > 1);
    if (this.traversing) return;
    const shown = wholeRoute(this.#routeInUrl(), this.current.route);
    const steps = this.#stepsToward(entries, shown);
    this.#linkedFrom = undefined;
    if (steps) {
      this.#traverse(steps);
    } else {
      this.#ahead = undefined;
      this.#writeEntries(entries, directions, shown);
    }
  }

  #routeInUrl(): Route | undefined {
    return routeIn(location.href, this.#owner.isScreenName);
  }

  #readEntry(): void {
    const stored = storedIn(history.state);
    const route = stored
      ? wholeRoute(this.#routeInUrl(), stored.route)
      : (this.#routeInUrl() ?? this.current.route);
    this.#noteBehind(this.current);
    const known = history.state === null ? undefined : this.#leastBehind.get(route.join('/'));
    this.current = { directions: [], behind: known ?? 0, ...stored, route };
    const isEarlierVisitors = stored && (stored.visit ?? 0) < this.#visit;
    if (isEarlierVisitors || this.rewinding) this.#wipeEntry();
  }

  /** Makes the current entry one that names no screen. */
  #wipeEntry(): void {
    this.current = { route: [], directions: [], behind: this.current.behind };
    this.#write('replaceState', this.current, withRoute(location.href, [], false));
  }

  #rewind(hasScreens: boolean): void {
    const behind = Math.min(this.current.behind, entriesBehind());
    // A Back that comes meanwhile counts from where the browser is bound, and from the very first
    // entry it would leave the page. So the way ends at the second.
    if (behind > 1) return this.#traverse(1 - behind);
    this.rewinding = false;
    this.#ahead = undefined;
    this.#leastBehind.clear();
    if (!behind) this.#pushBlank();
    // Only a new entry removes those ahead. A route that has screens is about to get its own.
    if (!hasScreens) this.#pushBlank();
  }

  #pushBlank(): void {
    this.#write('pushState', { ...this.current, behind: this.current.behind + 1 }, location.href);
  }

  /** Gives a state to a new entry, which has none ahead of it. */
  #claimEntry(state: StoredState, url = location.href): void {
    this.current = state;
    this.#ahead = undefined;
    this.#write('replaceState', state, url);
  }

  /** How far to go through entries that exist, with a minus for back. */
  #stepsToward(entries: Route[], shown: Route): number {
    const route = lastOf(entries)!;
    const depth = entries.length - 1;
    const shownDepth = depthOf(shown);
    const rightCount = countRight(entries, shown);
    // Entries above the first one that differs are all wrong.
    const wrong = shownDepth - Math.min(rightCount, depth);
    const back = Math.min(wrong, this.current.behind, entriesBehind());
    if (back > 0) return -back;
    if (isSameRoute(route, this.#linkedFrom) && entriesBehind() > 0) return -1;
    const liesAhead = rightCount > shownDepth && isSameRoute(route, this.#ahead);
    return liesAhead ? depth - shownDepth : 0;
  }

  /** Corrects the current entry if it is wrong, and adds one for each screen above it. */
  #writeEntries(entries: Route[], directions: string[], shown: Route): void {
    const writeAt = (depth: number, method: Write) => {
      const state: StoredState = {
        route: entries[depth],
        directions: directions.slice(0, depth),
        behind: this.current.behind + (method === 'pushState' ? 1 : 0),
        run: this.current.run,
      };
      return this.#write(method, state, withRoute(location.href, state.route, this.marksBottom));
    };
    const depth = Math.min(depthOf(shown), entries.length - 1);
    const lacksMark = this.marksBottom && !location.href.includes('#');
    const isWrong = !isSameRoute(shown, entries[depth]) || lacksMark;

    let isWritten = true;
    if (isWrong) isWritten = writeAt(depth, 'replaceState');
    for (let next = depth + 1; isWritten && next < entries.length; next++) {
      isWritten = writeAt(next, 'pushState');
    }
  }

  #traverse(steps: number): void {
    this.#traversalTimeout = setTimeout(() => this.#giveUp(), TRAVERSAL_MS);
    try {
      traverse(steps);
    } catch (error) {
      this.#owner.onRefused(error);
    }
  }

  #giveUp(): void {
    this.cancelTraversal();
    this.#ahead = undefined;
    this.current.behind = 0;
    this.#owner.onStuck();
  }

  /** Tells whether the browser did it: past its rate limit, it may throw or may just do nothing. */
  #write(method: Write, state: StoredState, url: string): boolean {
    const old = method === 'replaceState' ? history.state : null;
    const stamped = this.#visit ? { ...state, visit: this.#visit } : state;
    try {
      history[method](withStored(old, stamped), '', url);
    } catch (error) {
      this.#owner.onRefused(error);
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
