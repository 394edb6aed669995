import { findLastIndex } from '../../../src/arrays.js';
import { elementsInPath } from '../../dom/listen.js';
import { warnOnce } from '../../dom/warn.js';
import { actionOf } from '../../screen-space/buttons.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { folderOf } from '../../screen-space/routes/base.js';
import { onLinkClick } from '../../screen-space/routes/link-clicks.js';
import {
  fragmentOf,
  hasRouteFragment,
  pageOf,
  type Route,
  routeIn,
} from '../../screen-space/routes/route.js';
import { encodeSegment, splitOnce } from '../../screen-space/routes/segment.js';
import { routeOf, type Step } from '../../screen-space/routes/steps.js';
import type {
  LinkFollower,
  UrlFormat,
  WrittenEntry,
} from '../../screen-space/routes/url-format.js';
import { type Address, addressIn, isSameAddress, isSamePath } from './address.js';
import { revealAnchor } from './anchor.js';
import { stepsAfresh } from './link-steps.js';
import { PathOpener } from './path-opener.js';
import { REST } from './pattern.js';
import { type Match, SiteMap } from './site-map.js';
import { ownPathOf, topPathOf } from './top-path.js';

/** Gives nothing for a space without `base`, and warns of one that the page is not under. */
export function createPathUrls(space: SpaceContext, follower: LinkFollower): PathUrls | undefined {
  const { host } = space;
  const folder = folderOf(host);
  if (folder && addressIn(folder, location.href)) return new PathUrls(space, follower, folder);
  if (host.base == null) return;
  const cause = `the page ${location.pathname} is not under it`;
  warnOnce(host, `base="${host.base}" is ignored, since ${cause}. The screens get #/ URLs`);
}

/** A link that is also one of our buttons leads where the button does. */
function isButton(element: Element): boolean {
  return !!actionOf(element) || element.hasAttribute('data-screen-tab');
}

/** The URLs of a space with `base`: the top screen's path. Only the state has the whole route. */
export class PathUrls implements UrlFormat {
  readonly scope: string;
  readonly #space: SpaceContext;
  readonly #follower: LinkFollower;
  readonly #folder: URL;
  readonly #opener: PathOpener;
  readonly #stopListening: () => void;
  /** The URL that is being opened, as the link or the visitor spelled it, with its fragment. */
  #spelling?: URL;
  #hasStarted = false;

  constructor(space: SpaceContext, follower: LinkFollower, folder: URL) {
    this.scope = folder.pathname;
    this.#space = space;
    this.#follower = follower;
    this.#folder = folder;
    this.#opener = new PathOpener(space, follower);
    this.#stopListening = onLinkClick((href, click) => this.#onLink(href, click));
  }

  get isResolving(): boolean {
    return this.#opener.isUndecided;
  }

  pending(): Promise<void> | undefined {
    return this.#opener.resolving;
  }

  routeInUrl(known: WrittenEntry): Route | undefined {
    if (hasRouteFragment(location)) return routeIn(location.href, this.#space.navigator);
    const address = this.#addressOf(location.href);
    if (!address || this.#isWrittenFor(known, address)) return;
    const hasOtherQuery = !!known.url && isSamePath(address, this.#addressOf(known.url));
    // Only a page load reads a query that other code has written.
    if (hasOtherQuery && this.#hasStarted) return;
    const map = new SiteMap(this.#space);
    const match = map.match(address);
    if (!match || match.kind === 'lastResort') return;
    return (hasOtherQuery && withParamsOf(match, known.route)) || routeOf(stepsAfresh(map, match));
  }

  onStart(entry: WrittenEntry): boolean {
    this.#hasStarted = true;
    const address = this.#addressOf(location.href);
    const match = address && new SiteMap(this.#space).match(address);
    if (!address || hasRouteFragment(location)) return true;
    const url = new URL(location.href);
    const isWritten = this.#isWrittenFor(entry, address);
    // An unknown path may have been given a screen since its entry was written.
    const wasUnknown = entry.route.some((segment) => segment.includes(`?${REST}=`));
    if (isWritten && !(wasUnknown && match?.kind === 'exact')) return true;
    this.#spelling = url;
    const shown = isWritten || match?.kind === 'lastResort' ? undefined : match;
    if (shown?.kind !== 'exact') this.#opener.openAfresh(localPartOf(url), address, shown);
    revealAnchor(this.#space, url);
    return !!shown?.place.pattern;
  }

  pathOf(steps: Step[]): string | undefined {
    const path = topPathOf(steps);
    return path === undefined ? path : this.scope + path;
  }

  isMisspelled(): boolean {
    return hasRouteFragment(location);
  }

  hrefFor({ url }: WrittenEntry, current: WrittenEntry): string {
    // A `#/` URL stays until the screen that it names is there, and so has a path.
    if (!url) return location.href;
    const address = this.#addressOf(url);
    const spelling = this.#spelling;
    if (spelling && isSameAddress(address, this.#addressOf(spelling.href))) {
      this.#spelling = undefined;
      return spelling.href;
    }
    const isHere = url === current.url || isSameAddress(address, this.#addressOf(location.href));
    return isHere && !hasRouteFragment(location) ? location.href : new URL(url, this.#folder).href;
  }

  emptyHref(): string {
    this.#spelling = undefined;
    return this.#folder.href;
  }

  linkTo(steps: Step[]): string {
    return this.scope + (ownPathOf(steps) ?? fragmentOf(routeOf(steps)));
  }

  go(given: string, replace: boolean): void {
    const url = new URL(given, document.baseURI);
    if (this.#open(url, replace, true)) return;
    const cause = this.#addressOf(url.href)
      ? 'no screen has that path'
      : `it is not in ${this.scope}`;
    throw new RangeError(`Cannot go to ${given}: ${cause}`);
  }

  close(): void {
    this.#stopListening();
    this.#opener.close();
  }

  #onLink(href: string, click: Event): boolean {
    // Once a click's dispatch is over, the browser has followed the link.
    if (!click.eventPhase || elementsInPath(click).some(isButton)) return false;
    const isInPage = href.includes('#') && pageOf(href) === pageOf(location.href);
    if (!this.#addressOf(href)) return false;
    const url = new URL(href);
    return (!isInPage || hasRouteFragment(url)) && this.#open(url, false, false);
  }

  /** Tells whether the URL is one of the app's. */
  #open(url: URL, replace: boolean, takesUnknown: boolean): boolean {
    const address = this.#addressOf(url.href);
    if (!address) return false;
    if (hasRouteFragment(url)) {
      this.#opener.close();
      this.#follower.followFragment(routeIn(url.href, this.#space.navigator)!, replace);
      return true;
    }
    const map = new SiteMap(this.#space);
    const match = map.match(address);
    if (!match || (match.isFallback && !takesUnknown)) return false;
    this.#spelling = url;
    this.#opener.openLink(localPartOf(url), address, map, match, replace);
    revealAnchor(this.#space, url);
    return true;
  }

  #isWrittenFor({ route, url }: WrittenEntry, address: Address): boolean {
    if (url) return isSameAddress(address, this.#addressOf(url));
    // An anchor's entry from before the space had a `base` has its route in the state alone.
    return route.length > 0 && !address.segments.length && !!location.hash;
  }

  #addressOf(href: string): Address | undefined {
    return addressIn(this.#folder, href);
  }
}

function localPartOf({ pathname, search, hash }: URL): string {
  return pathname + search + hash;
}

/** Other code has changed an entry's query, which leaves the screens below as they were. */
function withParamsOf({ place, params }: Match, route: Route): Route | undefined {
  const name = encodeSegment(place.name, {});
  const at = findLastIndex(route, (segment) => splitOnce(segment, '?')[0] === name);
  if (at >= 0) {
    return route.map((it, index) => (index === at ? encodeSegment(place.name, params) : it));
  }
}
