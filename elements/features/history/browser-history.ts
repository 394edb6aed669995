import { lastOf } from '../../../src/arrays.js';
import { hasForeignHost } from '../../dom/embedding.js';
import { entriesBehind, traverse } from '../../dom/workarounds/history-limit.js';
import { CurrentEntry, type EntryOwner, type Write } from './current-entry.js';
import { countCorrect, type WantedEntries } from './entries.js';
import { countClosedTransients, stateByLink, stateOnTop } from './links.js';
import { Position } from './position.js';
import {
  depthOf,
  isSameRoute,
  type Route,
  shownPart,
  startOf,
} from '../../screen-space/routes/route.js';
import { entryDepthOf, type StoredState, withStored } from './stored-state.js';
import { WriteRetry } from './write-retry.js';

/**
 * A traversal that has not arrived by now never will: the browser has dropped the entry, or refuses
 * to move.
 */
const TRAVERSAL_MS = 1000;

interface Owner extends EntryOwner {
  /** The route that a link starts from: the present one, without the drawers that it closes. */
  routeUnderDrawers(): Route | undefined;
  /** Whether an entry may be added now. */
  mayPush(): boolean;
  /** A traversal did not arrive, or a write was refused a while ago. */
  onStuck(): void;
}

/**
 * Keeps one history entry for each depth of the stack. It compares where the browser is with where
 * it should be, takes one step, and compares again on arrival, so it recovers from whatever else
 * has happened to the history.
 */
export class BrowserHistory {
  /** Whether the browser is going to the page's first entries, to cut off all that lie ahead. */
  rewinding = false;
  /** The URL of the page's first entry, if the browser left that before it was given a state. */
  unmarkedUrl?: string;
  readonly position = new Position();

  readonly #owner: Owner;
  readonly #entry: CurrentEntry;
  readonly #retry = new WriteRetry(() => this.#owner.onStuck());
  /** The entry that the user has just left. If the move is refused, we may go forward to it. */
  #left?: StoredState;
  /** The entry that a link has just led away from. If the link is refused, we go back to it. */
  #linkedFrom?: StoredState;
  /** Whether we have gone back past the transient screens that a link closed, to add its entry. */
  #repeatsLink = false;
  #traversalTimeout?: number;

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#entry = new CurrentEntry(owner);
  }

  get current(): StoredState {
    return this.#entry.state;
  }

  /** Whether we have asked for another entry, and the browser is not there yet. */
  get traversing(): boolean {
    return this.#traversalTimeout !== undefined;
  }

  /**
   * Gives a state to the page's first entry, which would otherwise be taken for a link's new one.
   */
  markIfFirstEntry(): void {
    this.#entry.restoreIfCleared();
    const isFirst = location.href === this.unmarkedUrl || !location.href.includes('#');
    if (!isFirst || history.state !== null) return;
    this.unmarkedUrl = undefined;
    this.#entry.writeRaw(
      'replaceState',
      withStored(null, { route: [], directions: [], behind: 0 }),
    );
  }

  /**
   * For a link that was followed before the open screens had entries: puts theirs below the link's,
   * and leaves the link's entry without a state, as a new one is.
   */
  replayLink(entries: WantedEntries): void {
    const linked = location.href;
    let method: Write = 'replaceState';
    this.#entry.state = this.#stateAt(entries, 0);
    for (let depth = 1; depth < entries.routes.length; depth++) {
      this.#write(method, { ...this.#stateAt(entries, depth), behind: depth });
      method = 'pushState';
    }
    this.#entry.writeRaw(method, null, linked);
    this.#entry.forgetCopies();
  }

  rereadUrl(): void {
    this.#entry.rereadUrl();
  }

  /** Adds an entry for a route as a `#/` link does, if the history may have one now. */
  addLinkEntry(route: Route): void {
    const from = this.current;
    if (this.traversing || hasForeignHost() || !this.#owner.mayPush()) return;
    if (isSameRoute(shownPart(route), shownPart(from.route))) return;
    if (!this.#write('pushState', stateOnTop(from, route))) return;
    this.#left = undefined;
    this.#linkedFrom = from;
  }

  /** Takes in the entry that the browser has gone to. */
  arrive(): void {
    const from = this.current;
    if (!this.traversing) this.#left = from;
    this.#cancelTraversal();
    this.#linkedFrom = undefined;
    this.#entry.read();
    if (this.rewinding) this.#entry.wipe();
    // Every entry that we have been on has a state, so an entry without one is a link's new one.
    if (history.state === null) this.#claimLinked(from);
    else this.position.noteTraversal(from, this.current);
  }

  close(): void {
    this.#cancelTraversal();
    this.#entry.close();
    this.#retry.close();
  }

  /**
   * Gives up every entry so far. The next `sync` removes those that it can reach, and each of the
   * rest is wiped if the browser ever comes to it.
   */
  forgetVisit(): void {
    this.rewinding = true;
    this.#entry.beginVisit();
  }

  /** Moves toward the last of the entries. If that takes a traversal, call again on arrival. */
  sync(entries: WantedEntries): void {
    if (hasForeignHost()) return this.#stayOnEntry(entries);
    if (this.position.hasHostMoved) this.current.behind = 0;
    if (this.rewinding && !this.traversing) this.#rewind(entries.routes.length > 1);
    if (this.traversing) return;
    if (this.#repeatsLink) this.#repeatLink(entries);
    const steps = this.#stepsAfterLink(entries) || this.#stepsToward(entries);
    if (steps) {
      this.#traverse(steps);
    } else {
      this.#left = undefined;
      this.#writeEntries(entries);
    }
  }

  /**
   * In another site's frame, a step back could undo one of the host's entries, which are hidden.
   */
  #stayOnEntry(entries: WantedEntries): void {
    this.rewinding = false;
    const state = { ...this.#stateAt(entries, entries.routes.length - 1), behind: 0 };
    if (this.#isWrong(state)) this.#write('replaceState', state);
  }

  #claimLinked(from: StoredState): void {
    const linked = this.current.route;
    const state = stateByLink(from, linked, this.#owner.routeUnderDrawers());
    const isSpelledOut = isSameRoute(shownPart(state.route), shownPart(linked));
    const url = isSpelledOut ? location.href : this.#hrefFor(state);
    this.#entry.state = state;
    this.#entry.write('replaceState', state, url);
    this.position.noteNewEntry();
    this.#left = undefined;
    if (!isSameRoute(state.route, from.route)) this.#linkedFrom = from;
  }

  #rewind(hasScreens: boolean): void {
    // A Back that comes meanwhile counts from the traversal's target, and from the very first entry
    // it would leave the page. So the traversal ends at the second entry.
    const behind = this.#reachableBehind();
    if (behind > 1) return this.#traverse(1 - behind);
    const pushBlank = () =>
      this.#write('pushState', { ...this.current, behind: this.current.behind + 1 }, location.href);
    this.rewinding = false;
    this.#left = undefined;
    this.#entry.forgetOthers();
    if (!behind) pushBlank();
    // Only a new entry removes those ahead. A route that has screens is about to get its own.
    if (!hasScreens) pushBlank();
  }

  #reachableBehind(): number {
    return Math.min(this.current.behind, entriesBehind());
  }

  /** How far to go back from an entry that a link has just made, if that cannot stay. */
  #stepsAfterLink({ routes }: WantedEntries): number {
    const from = this.#linkedFrom;
    const route = lastOf(routes)!;
    this.#linkedFrom = undefined;
    if (!from || !entriesBehind()) return 0;
    if (isSameRoute(route, from.route)) return -1;
    // The entry of a transient screen that has closed would be in the way of Back and Forward.
    const closed = Math.min(countClosedTransients(from, route), from.behind, entriesBehind() - 1);
    const isFollowed = isSameRoute(route, this.current.route);
    this.#repeatsLink = closed > 0 && isFollowed && this.#owner.mayPush();
    return this.#repeatsLink ? -1 - closed : 0;
  }

  #repeatLink({ routes }: WantedEntries): void {
    const state = stateOnTop(this.current, lastOf(routes)!);
    this.#repeatsLink = false;
    if (this.#isWrong(state)) this.#write('pushState', state);
  }

  /** The number of steps to take through existing entries. It is negative for back. */
  #stepsToward(entries: WantedEntries): number {
    const depth = entries.routes.length - 1;
    const shown = this.#unsharedRoute();
    const shownDepth = depthOf(shown);
    if (!this.#owner.mayPush() && depth >= shownDepth) {
      // No entry can be added, so the entries ahead are reused, and each is corrected on leaving.
      const steps = Math.min(depth - shownDepth, this.position.ahead, 1);
      if (steps) this.#correct(entries, shownDepth);
      return steps;
    }
    const correctCount = countCorrect(entries, shown);
    // Entries above the first one that differs are all wrong.
    const wrong = shownDepth - Math.min(correctCount, depth);
    const back = Math.min(wrong, this.#reachableBehind());
    if (back > 0) return -back;
    const liesAhead =
      correctCount > shownDepth && isSameRoute(lastOf(entries.routes)!, this.#left?.route);
    return liesAhead ? Math.min(depth - shownDepth, this.position.ahead) : 0;
  }

  /** The route of the current entry, without the screens that only share it. */
  #unsharedRoute(): Route {
    const { route } = this.#entry;
    return startOf(route, Math.max(0, entryDepthOf({ ...this.current, route })));
  }

  /** Corrects the current entry. Each screen above it gets a new one, or else shares it. */
  #writeEntries(entries: WantedEntries): void {
    const topDepth = entries.routes.length - 1;
    const depth = Math.min(depthOf(this.#unsharedRoute()), topDepth);
    if (!this.#owner.mayPush()) {
      this.#correct(entries, topDepth, topDepth - depth);
      return;
    }
    let isWritten = this.#correct(entries, depth);
    for (let next = depth + 1; isWritten && next <= topDepth; next++) {
      const behind = this.current.behind + 1;
      isWritten = this.#write('pushState', { ...this.#stateAt(entries, next), behind });
    }
  }

  /** Gives the current entry the route of that depth. Tells whether that succeeded. */
  #correct(entries: WantedEntries, depth: number, extra = 0): boolean {
    const state = { ...this.#stateAt(entries, depth), extra };
    const isCorrect = !this.#isWrong(state) && extra === (this.current.extra ?? 0);
    return isCorrect || this.#write('replaceState', state);
  }

  #stateAt({ routes, directions, urlAt }: WantedEntries, depth: number): StoredState {
    const { behind, run } = this.current;
    const url = urlAt(depth);
    return { route: routes[depth], url, directions: directions.slice(0, depth), behind, run };
  }

  #isWrong({ route, url }: StoredState): boolean {
    const hasOtherPath = !!url && url !== this.current.url;
    return (
      hasOtherPath || this.#owner.format.isMisspelled() || !isSameRoute(this.#entry.route, route)
    );
  }

  #hrefFor(state: StoredState): string {
    return this.#owner.format.hrefFor(state, this.current);
  }

  #write(method: Write, state: StoredState, url = this.#hrefFor(state)): boolean {
    const isWritten = this.#entry.write(method, state, url);
    this.#retry.note(isWritten);
    if (isWritten && method === 'pushState') this.position.noteNewEntry();
    return isWritten;
  }

  #traverse(steps: number): void {
    this.#traversalTimeout = setTimeout(() => this.#giveUp(), TRAVERSAL_MS);
    try {
      traverse(steps);
    } catch (error) {
      this.#owner.onRefused(error);
    }
  }

  #cancelTraversal(): void {
    clearTimeout(this.#traversalTimeout);
    this.#traversalTimeout = undefined;
  }

  #giveUp(): void {
    this.#cancelTraversal();
    this.#left = undefined;
    this.#repeatsLink = false;
    this.current.behind = 0;
    this.position.ahead = 0;
    this.#owner.onStuck();
  }
}
