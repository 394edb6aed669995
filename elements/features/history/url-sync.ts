import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { type Resolvers, withResolvers } from '../../../src/signals/promises.js';
import { listen } from '../../dom/listen.js';
import { warnOnce } from '../../dom/warn.js';
import { paramsChanged } from '../../game-screen/dom-screen.js';
import { nestingChanged } from '../../screen-space/nesting.js';
import type { SpaceContext, Waiter } from '../../screen-space/plugins.js';
import { cancelWaitsAround } from '../../screen-space/requests.js';
import { spaceReset } from '../../screen-space/reset.js';
import { currentSteps, spacesUnder, stepsTo } from '../../screen-space/routes/current-steps.js';
import type { Destination, UrlOwner } from '../../screen-space/routes/destinations.js';
import { onLinkClick } from '../../screen-space/routes/link-clicks.js';
import {
  depthOf,
  fragmentOf,
  isSameRoute,
  MAX_SCREENS,
  MAX_SEGMENTS,
  type Route,
} from '../../screen-space/routes/route.js';
import { routeOf, type Step, stepsOf } from '../../screen-space/routes/steps.js';
import { pathFormat, type UrlFormat } from '../../screen-space/routes/url-format.js';
import { isRefused, stepsAskedFor } from './back.js';
import { BrowserHistory } from './browser-history.js';
import { BrowserSwipe } from './browser-swipe.js';
import { stepsUnderDrawers } from './drawers.js';
import { entriesFor } from './entries.js';
import { Follower } from './follower.js';
import { FragmentUrls } from './fragment-urls.js';
import { isAtFirstStack, leftOpeningUrl } from './late-start.js';
import { PushLock } from './push-lock.js';
import { UnknownSpaces } from './unknown-spaces.js';

/**
 * Ties a space, with the named ones in it, to the URL. The stacks are the truth: Back and Forward
 * are requests, which go through the same guards as any call, and the URL then follows whatever
 * became of them.
 */
export class UrlSync implements UrlOwner {
  readonly #space: SpaceContext;
  readonly #follower: Follower;
  readonly #fragments: FragmentUrls;
  readonly #format: UrlFormat;
  readonly #history: BrowserHistory;
  readonly #unknown: UnknownSpaces;
  readonly #swipe = new BrowserSwipe();
  readonly #pushLock = new PushLock(() => {
    // Screens that have had to share an entry can now have their own.
    if (this.#history.current.extra) this.#sync();
  });
  readonly #cleanups: AutoCloseable[];
  /** This promise exists while the URL may differ from the stack. */
  #work?: Resolvers<void>;
  /** What was last written. It lets the many changes of a swipe cost nothing. */
  #synced?: string;

  constructor(space: SpaceContext) {
    const { host, navigator } = space;
    const onChange = () => {
      const isAwaited = this.#unknown.watch();
      if (isAwaited || this.#summaryOf(currentSteps(space)) !== this.#synced) this.#syncSoon();
    };
    this.#space = space;
    this.#follower = new Follower(space, {
      fits: (route) => this.#fitsInUrl(route),
      giveEntry: (route, entry) => {
        if (entry === 'new') this.#history.addLinkEntry(route);
        else this.#history.current.route = route;
      },
      syncSoon: () => this.#syncSoon(),
    });
    this.#fragments = new FragmentUrls(space, this.#follower);
    this.#format = pathFormat.create?.(space, this.#follower) ?? this.#fragments;
    this.#unknown = new UnknownSpaces(space, this.#follower);
    this.#history = new BrowserHistory({
      format: this.#format,
      routeUnderDrawers() {
        const steps = stepsUnderDrawers(space);
        return steps && routeOf(steps);
      },
      mayPush: () => !this.#pushLock.isOn,
      onStuck: () => this.#sync(),
      onRefused: (error) =>
        warnOnce(host, `the browser refuses to update the URL (${(error as Error).name})`),
    });
    this.#cleanups = [
      listen(window, { popstate: (event) => this.#onArrival(!this.#swipe.hasAnimated(event)) }),
      onLinkClick((href) => this.#follower.followIfToHere(href)),
      navigator.stack.changed.connect(onChange),
      nestingChanged.connect(onChange),
      paramsChanged.connect(onChange),
      spaceReset.connect((emptied) => this.#onReset(emptied)),
      () => this.#format.close?.(),
      this.#unknown,
      this.#swipe,
      this.#pushLock,
      this.#history,
    ];
    this.#syncSoon();
  }

  get hasPaths(): boolean {
    return this.#format !== this.#fragments;
  }

  followedBy(space: SpaceContext): string | undefined {
    return spacesUnder(this.#space).includes(space) ? this.#follower.url : undefined;
  }

  urlOf(destination: Destination): string {
    const steps = stepsTo(this.#space, destination);
    return steps ? this.#format.linkTo(steps) : '';
  }

  /** Takes in the URL that the page was opened with. Returns the steps that it asks for, if any. */
  deepLink(): Step[] | undefined {
    if (this.#history.rewinding) return;
    this.#history.rereadUrl();
    const { route, directions } = this.#history.current;
    const asksForRoute = this.#format.onStart(this.#history.current) || route.length > 0;
    if (!this.#fitsInUrl(route)) return;
    if (asksForRoute || this.#format.isResolving) this.#follower.begin(this.#presentUrl());
    if (asksForRoute) return stepsOf(route, directions);
  }

  /** Makes up for all that the URL has missed, in a space that has started already. */
  joinLate(isLinkMissed: boolean): void {
    const space = this.#space;
    const steps = this.deepLink();
    this.#history.unmarkedUrl = leftOpeningUrl();
    this.#fragments.keepsAnchor = isAtFirstStack(space);
    if (isLinkMissed) {
      this.#history.replayLink(entriesFor(currentSteps(space), this.#format));
      this.#onArrival(true);
    } else if (steps) {
      this.#follower.follow(steps, { url: this.#presentUrl(), animate: false });
    }
  }

  /** Resolves to whether the URL's screens show, once the space has settled. */
  async go(url: string, replace: boolean): Promise<boolean> {
    this.#format.go(url, replace);
    await this.#space.host.settled();
    return this.#follower.hasArrived;
  }

  /** Resolves once the URL agrees with the stack. `undefined` if it does already. */
  pending(waiter: Waiter): Promise<void> | undefined {
    return this.#work?.promise ?? (waiter === 'settled' ? this.#unknown.pending() : undefined);
  }

  close(): void {
    closeAll(this.#cleanups);
    this.#endWork();
  }

  #presentUrl(): string {
    const { pathname, search, hash } = location;
    return this.hasPaths ? pathname + search + hash : fragmentOf(this.#history.current.route);
  }

  #onReset(emptied: SpaceContext): void {
    if (emptied !== this.#space) return;
    this.#history.forgetVisit();
    this.#syncSoon();
  }

  #onArrival(animate: boolean): void {
    this.#history.markIfFirstEntry();
    const space = this.#space;
    const from = this.#history.current;
    const isByUser = !this.#history.traversing;
    // A link makes a new entry, which has no state yet.
    const isByLink = history.state === null;
    this.#history.arrive();
    const to = this.#history.current;
    this.#work ??= withResolvers();
    // An anchor, or an entry of other code's, changes no screen.
    if (isByUser && !isSameRoute(to.route, from.route) && this.#fitsInUrl(to.route)) {
      const traversal = { from, to, stepsBack: -this.#history.position.lastSteps };
      const steps = stepsAskedFor(space, traversal);
      const trigger = !isByLink && traversal.stepsBack >= 0 ? 'back' : 'link';
      cancelWaitsAround(space);
      if (isByLink || !isRefused(space, steps, traversal)) {
        this.#follower.request(steps, { url: this.#presentUrl(), animate }, trigger);
      }
    }
    if (isByUser && !isByLink) this.#pushLock.during(space.host.settled());
    // The sync waits for a task, so that a guard that needs only a microtask has answered.
    setTimeout(() => this.#sync());
  }

  /** Warns of a route that does not fit. */
  #fitsInUrl(route: Route): boolean {
    const fits = depthOf(route) <= MAX_SCREENS && route.length <= MAX_SEGMENTS;
    if (!fits) warnOnce(this.#space.host, `a URL can hold at most ${MAX_SCREENS} screens`);
    return fits;
  }

  #endWork(): void {
    this.#work?.resolve();
    this.#work = undefined;
  }

  /** The sync waits for a microtask, so that all the calls of one tick make one change. */
  #syncSoon(): void {
    this.#work ??= withResolvers();
    queueMicrotask(() => this.#sync());
  }

  #sync(): void {
    const isClosed = !this.#cleanups.length;
    if (isClosed) return;
    const follower = this.#follower;
    const awaitsSpace = this.#unknown.watch();
    const answer = follower.isDeciding ? this.#decisionDue() : undefined;
    // A deep link must stay in the URL while the space is empty or its guards are deciding.
    const mayWrite = !answer && !this.#format.isResolving && this.#space.navigator.stack.current();
    answer?.then(() => this.#syncSoon());
    this.#synced = mayWrite ? this.#write() : undefined;
    if (mayWrite && this.#fragments.keepsAnchor) this.#endStartSoon();
    follower.isDeciding &&= !!answer || awaitsSpace;
    if (!this.#history.traversing) this.#endWork();
  }

  /** A fragment that the page was opened with, such as a ticket, outlasts the first stack. */
  #endStartSoon(): void {
    if (this.#decisionDue()) return;
    // Nested spaces start within this task.
    setTimeout(() => {
      this.#fragments.keepsAnchor = false;
    });
  }

  /** Gives a promise while `screen-open` is deciding about a screen in any of the spaces. */
  #decisionDue(): Promise<void> | undefined {
    const answers = spacesUnder(this.#space).map(({ navigator }) => navigator.gate?.waiting());
    return answers.find(Boolean);
  }

  #summaryOf(steps: Step[]): string {
    return [...routeOf(steps), this.#format.pathOf?.(steps)].join(' ');
  }

  /** Returns the summary of what it has written. */
  #write(): string {
    const steps = currentSteps(this.#space);
    this.#fitsInUrl(routeOf(steps));
    this.#history.sync(entriesFor(steps, this.#format));
    return this.#summaryOf(steps);
  }
}
