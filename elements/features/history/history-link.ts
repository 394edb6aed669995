import { lastOf } from '../../../src/arrays.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { listen } from '../../dom/listen.js';
import { warnOnce } from '../../dom/warn.js';
import { initialNames } from '../../screen-space/first-stack.js';
import { nestingChanged } from '../../screen-space/nesting.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { noteUserRequest } from '../../screen-space/requests.js';
import { BrowserHistory } from './browser-history.js';
import { closedBy, follow } from './follow.js';
import { presentSteps, spacesUnder } from './present.js';
import { depthOf, isSameRoute, MAX_SCREENS, MAX_SEGMENTS, type Route } from './route.js';
import { cutTo, listed, routeOf, type Step, stepsOf } from './steps.js';
import { isBackWithinRun, type StoredState } from './stored-state.js';
import { UnknownSpaces } from './unknown-spaces.js';

/**
 * Ties a space, with the named ones in it, to the URL. The stacks are the truth: Back and Forward
 * are requests, which go through the same guards as any call, and the URL then follows whatever
 * became of them.
 */
export class HistoryLink {
  readonly #space: SpaceContext;
  readonly #history: BrowserHistory;
  readonly #unknown: UnknownSpaces;
  readonly #cleanups: AutoCloseable[];
  /** Exists while the URL may differ from the stack. */
  #work?: Resolvers<void>;
  /** The route that the URL was last steered to, so that a swipe's many changes cost nothing. */
  #steeredTo?: Route;
  /** From a URL's request until the page has answered for each screen in it. */
  #isFollowing = false;

  constructor(space: SpaceContext) {
    const { host, navigator } = space;
    const onChange = () => {
      const isNews = !isSameRoute(routeOf(presentSteps(space)), this.#steeredTo);
      if (isNews || this.#unknown.watch()) this.#steerSoon();
    };
    this.#space = space;
    this.#unknown = new UnknownSpaces(space, () => this.#steerSoon());
    this.#history = new BrowserHistory({
      isScreenName: (name) => navigator.knows(name),
      onStuck: () => this.#steer(),
      onRefused: (error) =>
        warnOnce(host, `the browser refuses to update the URL (${(error as Error).name})`),
    });
    this.#cleanups = [
      listen(window, { popstate: (event) => this.#onPopState(event) }),
      navigator.stack.changed.connect(onChange),
      nestingChanged.connect(onChange),
      this.#unknown,
    ];
    this.#steerSoon();
  }

  /** Takes in the URL that the page was opened with. Returns the steps that it asks for, if any. */
  deepLink(): Step[] | undefined {
    this.#history.marksBottom = initialNames(this.#space.host).length > 1;
    if (this.#history.rewinding) return;
    const { route, directions } = this.#history.current;
    const asksForBottom = location.hash.startsWith('#/');
    if (!this.#fitsInUrl(route) || !(route.length || asksForBottom)) return;
    this.#isFollowing = true;
    return stepsOf(route, directions);
  }

  forgetVisitor(): void {
    this.#history.forgetVisit();
    this.#steerSoon();
  }

  /** Resolves once the URL agrees with the stack. `undefined` if it does already. */
  pending(): Promise<void> | undefined {
    return this.#work?.promise;
  }

  close(): void {
    closeAll(this.#cleanups);
    this.#history.cancelTraversal();
    this.#endWork();
  }

  #onPopState(event: PopStateEvent): void {
    const before = this.#history.current;
    const isUsers = !this.#history.traversing;
    // A link makes a new entry, which has no state yet.
    const isByLink = history.state === null;
    this.#history.arrive();
    const { route } = this.#history.current;
    this.#work ??= withResolvers();
    // An anchor, or another's entry, changes no screen.
    const isRequest = isUsers && !isSameRoute(route, before.route) && this.#fitsInUrl(route);
    const steps = isRequest && this.#stepsAskedFor(before);
    if (steps) noteUserRequest({ space: this.#space.host });
    if (steps && (isByLink || !this.#isBackKept(steps))) {
      this.#isFollowing = true;
      follow(this.#space, steps, !event.hasUAVisualTransition);
    }
    // A moment later, so that a guard that needs only a microtask has answered.
    setTimeout(() => this.#steer());
  }

  /**
   * Back closes the screens that show. The entry that it comes to may tell of another tab, which
   * was selected when that was written.
   */
  #stepsAskedFor(before: StoredState): Step[] {
    const { current } = this.#history;
    const present = presentSteps(this.#space);
    const hasBranches = present.some(({ branches }) => branches.length);
    if (hasBranches && isBackWithinRun(before, current)) {
      return cutTo(present, depthOf(current.route));
    }
    return stepsOf(current.route, current.directions);
  }

  /** Whether a screen that the steps would close refuses, or answers in its own way. */
  #isBackKept(steps: Step[]): boolean {
    const closing = closedBy(this.#space, steps);
    if (lastOf(closing)?.space.keepsBack()) return true;
    // A jump over several entries would close lower screens too.
    return closing.slice(0, -1).some(({ screen }) => screen.element.closedBy === 'none');
  }

  /** If not, it warns. */
  #fitsInUrl(route: Route): boolean {
    const fits = depthOf(route) <= MAX_SCREENS && route.length <= MAX_SEGMENTS;
    if (!fits) warnOnce(this.#space.host, `a URL can hold at most ${MAX_SCREENS} screens`);
    return fits;
  }

  #endWork(): void {
    this.#work?.resolve();
    this.#work = undefined;
  }

  /** After a microtask, so that all the calls of one tick make one change. */
  #steerSoon(): void {
    this.#work ??= withResolvers();
    queueMicrotask(() => this.#steer());
  }

  #steer(): void {
    const isClosed = !this.#cleanups.length;
    if (isClosed) return;
    const awaitsSpace = this.#unknown.watch();
    const answer = this.#answerDue();
    // A space that has no screens yet must not wipe out a deep link, nor one that is asking for it.
    const mayWrite = !answer && this.#space.navigator.stack.current();
    answer?.then(() => this.#steerSoon());
    this.#steeredTo = mayWrite ? this.#write() : undefined;
    this.#isFollowing &&= !!answer || awaitsSpace;
    if (!this.#history.traversing && !awaitsSpace) this.#endWork();
  }

  /** While `screen-open` thinks about a screen that the URL names, a promise for its answer. */
  #answerDue(): Promise<void> | undefined {
    if (!this.#isFollowing) return;
    const answers = spacesUnder(this.#space).map(({ navigator }) => navigator.gate?.waiting());
    return answers.find(Boolean);
  }

  /** Returns the present route. */
  #write(): Route {
    const steps = presentSteps(this.#space);
    const route = routeOf(steps);
    this.#fitsInUrl(route);
    const screens = listed(steps).slice(0, MAX_SCREENS);
    const below = screens.map((_, depth) => routeOf(cutTo(steps, depth)));
    const entries = [...below, routeOf(cutTo(steps, screens.length))];
    const directions = screens.map(({ direction }) => direction ?? '');
    this.#history.steer(entries, directions);
    return route;
  }
}
