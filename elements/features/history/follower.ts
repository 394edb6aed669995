import { findLastIndex } from '../../../src/arrays.js';
import { type Trigger, triggeredBy } from '../../../src/screens/trigger.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { cancelWaitsAround } from '../../screen-space/requests.js';
import { currentSteps, spacesUnder } from '../../screen-space/routes/current-steps.js';
import {
  fragmentOf,
  hasRouteFragment,
  isScreen,
  isSameRoute,
  normalizeSegment,
  type Route,
  shownPart,
  TRANSIENT,
} from '../../screen-space/routes/route.js';
import { cutTo, routeOf, type Step, stepsWithEntries } from '../../screen-space/routes/steps.js';
import type { Link, LinkFollower } from '../../screen-space/routes/url-format.js';
import { follow } from './follow.js';
import { startOfLink, stepsByLink } from './link-start.js';

interface FollowerOwner {
  /** Tells whether a route can be followed, and warns if not. */
  fits(route: Route): boolean;
  giveEntry(route: Route, entry: NonNullable<Link['entry']>): void;
  syncSoon(): void;
}

function screensIn(steps: Step[]): Route {
  return shownPart(routeOf(steps)).filter(isScreen).map(normalizeSegment);
}

/** Takes the spaces to where a URL says, and knows of that URL until they are there. */
export class Follower implements LinkFollower {
  /** The URL that is being followed, until the spaces have settled. */
  url?: string;
  /** True from a URL's request until the page has decided about each screen in it. */
  isDeciding = false;
  readonly #space: SpaceContext;
  readonly #owner: FollowerOwner;
  /** The steps that were last asked for. */
  #asked?: Step[];
  #count = 0;

  constructor(space: SpaceContext, owner: FollowerOwner) {
    this.#space = space;
    this.#owner = owner;
  }

  /** Whether the screens that were last asked for are the ones that show. */
  get hasArrived(): boolean {
    const hasFailed = spacesUnder(this.#space).some(
      ({ navigator }) => navigator.stack.current()?.stackEntry?.failed,
    );
    return (
      !hasFailed &&
      isSameRoute(screensIn(currentSteps(this.#space)), this.#asked && screensIn(this.#asked))
    );
  }

  /** Notes a URL whose screens the caller is about to ask for. */
  begin(url: string): void {
    this.#count++;
    const count = this.#count;
    this.url = url;
    this.isDeciding = true;
    this.#space.host.settled().then(() => {
      if (count === this.#count) this.url = undefined;
    });
  }

  startOfLink(replace: boolean): Step[] {
    return startOfLink(this.#space, replace);
  }

  follow(steps: Step[], link: Link): void {
    const route = routeOf(steps);
    this.#asked = steps;
    if (!this.#owner.fits(route)) return;
    cancelWaitsAround(this.#space);
    if (link.entry) this.#owner.giveEntry(route, link.entry);
    this.request(steps, link, 'link');
    this.#owner.syncSoon();
  }

  /** Asks the spaces for the steps, and leaves the history to the caller. */
  request(steps: Step[], { url, animate }: Link, trigger: Trigger): void {
    this.begin(url);
    triggeredBy(trigger, () => follow(this.#space, steps, animate));
  }

  followFragment(route: Route, replace: boolean): void {
    const link: Link = {
      url: fragmentOf(route),
      animate: true,
      entry: replace ? undefined : 'new',
    };
    this.follow(stepsByLink(this.#space, route, replace), link);
  }

  syncSoon(): void {
    this.#owner.syncSoon();
  }

  /**
   * A transient screen has the URL of the one below. So a link in it to that screen leads to the
   * present URL, for which browsers make no new entry, and some no event. Tells whether `href` is
   * such a link, which is then followed.
   */
  followIfToHere(href: string): boolean {
    if (href !== location.href || !hasRouteFragment(location)) return false;
    const current = currentSteps(this.#space);
    const screens = stepsWithEntries(current);
    const depth = findLastIndex(screens, ({ segment }) => segment !== TRANSIENT) + 1;
    if (depth === screens.length) return false;
    this.follow(cutTo(current, depth), { url: location.hash, animate: true });
    return true;
  }
}
