import { routeIn, sharedLength, withRoute } from './route.js';
import { entriesBehind, traverse } from './traversal.js';

/** What we keep in an entry's state, under `screenSpace`. It is a stored format. */
export interface Mark {
  version: 1;
  /** The segments of the stack that the entry stands for, which an anchor's URL does not show. */
  route: string[];
  /** The name of the direction in which each of those screens was added. */
  directions: string[];
  /** How many steps back stay within this page's own entries. */
  behind: number;
}

/** A traversal that has not arrived by now never will: the browser has dropped the entry, or refuses to move. */
const TRAVERSAL_MS = 1000;

function markOf(state: { screenSpace?: Mark } | null): Mark | undefined {
  const mark = state?.screenSpace;
  if (mark?.version === 1 && Array.isArray(mark.route) && Array.isArray(mark.directions))
    return mark;
}

/**
 * Keeps one history entry for each depth of the stack. It compares where the browser is with where it should be, takes
 * one step, and compares again on arrival, so it recovers from whatever else has happened to the history.
 */
export class Trail {
  /** The current entry. */
  here: Mark = { version: 1, route: [], directions: [], behind: 0 };
  /** Whether the bottom screen alone needs a URL of its own, since the bare one means the `initial` stack. */
  marksBottom = false;
  /** The route that the user has just gone back from. If that is refused, the way there is forward. */
  #ahead?: string[];
  /** For each route, the least `behind` seen. It stands in where other code has put its own state in place of ours. */
  readonly #leastBehind = new Map<string, number>();
  #traversal?: { timeout: number };
  readonly #onStuck: () => void;
  readonly #onRefused: (error: unknown) => void;

  constructor(onStuck: () => void, onRefused: (error: unknown) => void) {
    this.#onStuck = onStuck;
    this.#onRefused = onRefused;
  }

  get traversing(): boolean {
    return !!this.#traversal;
  }

  /** Takes in the entry that the browser is now on. Tells whether the user, and not we, went there. */
  arrive(isLoad = false): boolean {
    const wasOurs = this.traversing;
    const from = this.here;
    const mark = markOf(history.state);
    const route = routeIn(location.href) ?? mark?.route ?? from.route;
    this.cancel();
    this.#note(from);
    const behind = history.state === null ? 0 : (this.#leastBehind.get(`${route}`) ?? 0);
    this.here = { version: 1, directions: [], behind, ...mark, route };
    if (history.state === null) {
      // Every entry that we have been on has a state, so a link has just made this one, on top of the last.
      const added = route.length - from.route.length;
      if (!isLoad && added < 2 && sharedLength(from.route, route) === from.route.length) {
        this.here = { ...from, route, behind: from.behind + added };
      }
      this.#ahead = undefined;
      this.#write('replaceState', this.here, location.href);
    } else if (!wasOurs) {
      this.#ahead = from.route;
    }
    return !wasOurs;
  }

  cancel(): void {
    clearTimeout(this.#traversal?.timeout);
    this.#traversal = undefined;
  }

  /** Moves toward `route`. If that takes a traversal, call again when it has arrived. */
  steer(route: string[], directions: string[]): void {
    if (this.traversing) return;
    const { behind } = this.here;
    const shown = routeIn(location.href) ?? this.here.route;
    const shared = sharedLength(shown, route);
    const ahead = this.#ahead;
    // Entries above the first one that differs are all wrong.
    const back = Math.min(
      shown.length - Math.min(shared + 1, route.length),
      behind,
      entriesBehind(),
    );
    if (back > 0) return this.#go(-back);
    if (shared === shown.length && shared < route.length && `${ahead}` === `${route}`)
      return this.#go(route.length - shared);
    this.#ahead = undefined;

    const write = (method: 'pushState' | 'replaceState', depth: number) => {
      const mark: Mark = {
        version: 1,
        route: route.slice(0, depth),
        directions: directions.slice(0, depth),
        behind: this.here.behind + (method === 'pushState' ? 1 : 0),
      };
      return this.#write(method, mark, withRoute(location.href, mark.route, this.marksBottom));
    };
    let depth = Math.min(shown.length, route.length);
    const lacksMark = this.marksBottom && !location.href.includes('#');
    if ((shared < shown.length || lacksMark) && !write('replaceState', depth)) return;
    while (depth < route.length && write('pushState', ++depth));
  }

  #go(delta: number): void {
    const giveUp = () => {
      this.cancel();
      this.#ahead = undefined;
      this.here.behind = 0;
      this.#onStuck();
    };
    this.#traversal = { timeout: setTimeout(giveUp, TRAVERSAL_MS) };
    try {
      traverse(delta);
    } catch (error) {
      this.#onRefused(error);
    }
  }

  /** Tells whether the browser did it: past its rate limit, it may throw or may just do nothing. */
  #write(method: 'pushState' | 'replaceState', mark: Mark, url: string): boolean {
    const old = method === 'replaceState' ? history.state : null;
    try {
      // A state that is wholly another's stays as it is.
      history[method](old === null || markOf(old) ? { ...old, screenSpace: mark } : old, '', url);
    } catch (error) {
      this.#onRefused(error);
    }
    const done = location.href === url;
    if (done) this.#note((this.here = mark));
    return done;
  }

  #note({ route, behind }: Mark): void {
    this.#leastBehind.set(
      `${route}`,
      Math.min(behind, this.#leastBehind.get(`${route}`) ?? behind),
    );
  }
}
