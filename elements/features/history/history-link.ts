import { report } from '../../../src/errors.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { listen } from '../../dom/listen.js';
import { warnOnce } from '../../dom/warn.js';
import { toDir } from '../../game-screen/directions.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import { initialNames } from '../../screen-space/first-stack.js';
import type { Navigator, StackItem } from '../../screen-space/navigator.js';
import type { SpaceContext, SpaceHost } from '../../screen-space/plugins.js';
import { BrowserHistory } from './browser-history.js';
import {
  decodeSegment,
  encodeSegment,
  isSameRoute,
  MAX_SCREENS,
  normalizeSegment,
  type Route,
  routeIn,
  sharedLength,
  TRANSIENT,
} from './route.js';

/**
 * Ties a space to the URL. The stack is the truth: Back and Forward are requests, which go through
 * the same guards as any call, and the URL then follows whatever became of them.
 */
export class HistoryLink {
  readonly #space: SpaceContext;
  readonly #host: SpaceHost;
  readonly #navigator: Navigator;
  readonly #history: BrowserHistory;
  readonly #cleanups: AutoCloseable[];
  /** Exists while the URL may differ from the stack. */
  #work?: Resolvers<void>;
  /** The route that the URL was last steered to, so that a swipe's many changes cost nothing. */
  #steeredTo?: Route;

  constructor(space: SpaceContext) {
    const { host, navigator } = space;
    this.#space = space;
    this.#host = host;
    this.#navigator = navigator;
    this.#history = new BrowserHistory({
      onStuck: () => this.#steer(),
      onRefused: (error) =>
        warnOnce(host, `the browser refuses to update the URL (${(error as Error).name})`),
    });
    this.#cleanups = [
      listen(window, { popstate: (event) => this.#onPopState(event) }),
      navigator.stack.changed.connect(() => {
        if (!isSameRoute(this.#route(), this.#steeredTo)) this.#steerSoon();
      }),
    ];
    this.#steerSoon();
  }

  /**
   * The bottom of `proposed` with the URL's screens on it, or `proposed` itself if the URL names
   * none.
   */
  firstStack(proposed: StackItem[]): StackItem[] {
    const route = this.#deepLink();
    if (!route) return proposed;
    const [bottom] = proposed;
    const bottomName = typeof bottom.screen === 'string' ? bottom.screen : bottom.screen.name;
    return [bottom, ...this.#goodPart(route, 0, [bottomName])];
  }

  /** Goes where the URL says, from a stack that was built without it. */
  followDeepLink(): void {
    const route = this.#deepLink();
    if (route) this.#request(route, false);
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

  /** Takes in the URL that the page was opened with. Returns the route that it asks for, if any. */
  #deepLink(): Route | undefined {
    this.#history.marksBottom = initialNames(this.#host).length > 1;
    if (this.#history.rewinding) return;
    const { route } = this.#history.current;
    const asksForBottom = location.hash && routeIn(location.href);
    if (this.#fitsInUrl(route) && (route.length || asksForBottom)) return route;
  }

  /** The screens that have an entry: all but the bottom one, bottom first. */
  #listed(): DomScreen[] {
    return this.#navigator.screens.reverse().slice(1);
  }

  #route(): Route {
    return this.#listed().map(({ element, stackedRequest: { params, question } }) =>
      element.transient || question ? TRANSIENT : encodeSegment(element.name, params),
    );
  }

  #onPopState(event: PopStateEvent): void {
    const before = this.#history.current.route;
    const isUsers = !this.#history.traversing;
    // A link makes a new entry, which has no state yet.
    const isByLink = history.state === null;
    this.#history.arrive();
    const { route } = this.#history.current;
    this.#work ??= withResolvers();
    // An anchor, or another's entry, changes no screen.
    const isRequest = isUsers && !isSameRoute(route, before) && this.#fitsInUrl(route);
    if (isRequest && (isByLink || !this.#isBackKept(route))) {
      this.#request(route, !event.hasUAVisualTransition);
    }
    // A moment later, so that a guard that needs only a microtask has answered.
    setTimeout(() => this.#steer());
  }

  /** How many of the listed screens a route has too. */
  #sharedWith(route: Route): number {
    return sharedLength(this.#route(), route.map(normalizeSegment));
  }

  /** Whether a screen that going back to a route would close refuses, or answers in its own way. */
  #isBackKept(route: Route): boolean {
    const closing = this.#listed().slice(this.#sharedWith(route));
    if (!closing.length) return false;
    if (this.#space.keepsBack()) return true;
    // A jump over several entries would close lower screens too.
    return closing.slice(0, -1).some(({ element }) => element.closedBy === 'none');
  }

  /** Asks the stack to become a route. */
  #request(route: Route, animate: boolean): void {
    const navigator = this.#navigator;
    const shared = this.#sharedWith(route);
    const kept = navigator.screens.reverse().slice(0, shared + 1);
    if (!kept.length) return;
    const keptNames = kept.map(({ element }) => element.name);
    const additions = this.#goodPart(route, shared, keptNames);
    const addAll = () => {
      for (const item of additions) navigator.add(item.screen, { ...item, animate }).catch(report);
    };
    navigator.stack.popTo(kept[shared], { animate }, addAll).catch(report);
  }

  /** If not, it warns. */
  #fitsInUrl(route: Route): boolean {
    const fits = route.length <= MAX_SCREENS;
    if (!fits) warnOnce(this.#host, `a URL can hold at most ${MAX_SCREENS} screens`);
    return fits;
  }

  /**
   * The screens of a route from `start` on, as far as they can be added to a stack that holds
   * `names`.
   */
  #goodPart(route: Route, start: number, names: string[]): StackItem[] {
    const items: StackItem[] = [];
    for (let index = start; index < route.length; index++) {
      if (route[index] === TRANSIENT) continue;
      try {
        const { name, params } = decodeSegment(route[index]);
        const { multiple, transient } = this.#navigator.named(name).element;
        if (transient) throw new Error('It is transient');
        if (!multiple && names.includes(name)) throw new Error('It is already in the stack');
        names.push(name);
        items.push({
          screen: name,
          params,
          direction: toDir(this.#history.current.directions[index]),
        });
      } catch (error) {
        warnOnce(
          this.#host,
          `the URL is ignored from "${route[index]}" on. ${(error as Error).message}`,
        );
        break;
      }
    }
    return items;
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
    // A space that has no screens yet must not wipe out a deep link.
    const route = this.#navigator.stack.current() ? this.#route() : undefined;
    this.#steeredTo = route;
    if (route) {
      const written = this.#fitsInUrl(route) ? route : route.slice(0, MAX_SCREENS);
      const directions = this.#listed().map(({ stackedRequest }) => stackedRequest.dir.name);
      this.#history.steer(written, directions);
    }
    if (!this.#history.traversing) this.#endWork();
  }
}
