import { initialNames } from '../../screen-space/first-stack.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import {
  fragmentOf,
  hasRouteFragment,
  pageOf,
  type Route,
  routeIn,
  shownPart,
} from '../../screen-space/routes/route.js';
import { routeOf, type Step } from '../../screen-space/routes/steps.js';
import type {
  LinkFollower,
  UrlFormat,
  WrittenEntry,
} from '../../screen-space/routes/url-format.js';

/** The URLs of a space without `base`: the whole route is in the fragment. */
export class FragmentUrls implements UrlFormat {
  /** Whether a fragment that is no route stays in the URL, so that only the state has the stack. */
  keepsAnchor = true;
  readonly #space: SpaceContext;
  readonly #follower: LinkFollower;
  /**
   * Whether the bottom screen alone needs a URL of its own, since the bare one means the `initial`
   * stack.
   */
  #marksBottom = false;

  constructor(space: SpaceContext, follower: LinkFollower) {
    this.#space = space;
    this.#follower = follower;
  }

  get scope(): string {
    return location.pathname;
  }

  routeInUrl(): Route | undefined {
    return routeIn(location.href, this.#space.navigator);
  }

  onStart(): boolean {
    this.#marksBottom = initialNames(this.#space.host).length > 1;
    return hasRouteFragment(location);
  }

  isMisspelled(): boolean {
    return this.#marksBottom && !location.href.includes('#');
  }

  hrefFor({ route }: WrittenEntry): string {
    if (this.keepsAnchor && !this.routeInUrl()) return location.href;
    const hasFragment = shownPart(route).length || this.#marksBottom;
    return this.emptyHref() + (hasFragment ? fragmentOf(route) : '');
  }

  emptyHref(): string {
    return pageOf(location.href);
  }

  linkTo(steps: Step[]): string {
    return fragmentOf(routeOf(steps));
  }

  go(url: string, replace: boolean): void {
    const { href } = new URL(url, location.href);
    const route = pageOf(href) === this.emptyHref() && routeIn(href, this.#space.navigator);
    if (!route) throw new RangeError(`go takes a URL of this page, such as #/shop, not ${url}`);
    this.#follower.followFragment(route, replace);
  }
}
