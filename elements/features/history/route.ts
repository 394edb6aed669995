// The URL form of a stack: `#/shop?tab=hats/item?id=7` lists the screens above the bottom one. It
// is a stored format.

import type { Params } from '../../game-screen/dom-screen.js';

/** A segment for each screen above the bottom one, bottom first. */
export type Route = string[];

/**
 * Stands in a route for a transient screen, which has a history entry but no place in the URL. No
 * segment of a URL can be this.
 */
export const TRANSIENT = '/';

export const MAX_SCREENS = 64;

/** Stands for a screen without a name, which no URL can bring back. */
const UNNAMED = '-';

export function encodeSegment(name: string, params: Params): string {
  // Half of a surrogate pair cannot be encoded. Params lost theirs on the way in.
  const wellFormed = name.replace(/\p{Surrogate}/gu, '\ufffd');
  const encoded = encodeURIComponent(wellFormed || UNNAMED);
  const pairs = Object.entries(params).map((pair) => pair.map(encodeURIComponent).join('='));
  return pairs.length ? `${encoded}?${pairs.join('&')}` : encoded;
}

/** Throws a `URIError` if it is badly encoded. */
export function decodeSegment(segment: string): { name: string; params: Params } {
  const [name, query] = splitOnce(segment, '?');
  const pairs = query.split('&').filter(Boolean);
  const entries = pairs.map((pair) => splitOnce(pair, '=').map(decodeURIComponent));
  return { name: decodeURIComponent(name), params: Object.fromEntries(entries) };
}

/**
 * A segment as we would write it, since a typed or a browser-tidied URL may spell the same thing
 * another way.
 */
export function normalizeSegment(segment: string): string {
  if (segment === TRANSIENT) return segment;
  try {
    const { name, params } = decodeSegment(segment);
    return encodeSegment(name, params);
  } catch {
    return segment;
  }
}

/**
 * The segments in an address: none if it has no fragment, and `undefined` if its fragment is an
 * ordinary anchor.
 */
export function routeIn(href: string): Route | undefined {
  if (!href.includes('#')) return [];
  const [, fragment] = splitOnce(href, '#');
  if (fragment.startsWith('/')) return fragment.split('/').filter(Boolean);
}

/** The part of a route that a URL shows. */
export function shownPart(route: Route): Route {
  return route.filter((segment) => segment !== TRANSIENT);
}

/** An entry's whole route: the `known` one, unless its address says otherwise. */
export function routeAt(href: string, known: Route): Route {
  const shown = routeIn(href);
  return !shown || isSameRoute(shown, shownPart(known)) ? known : shown;
}

export function withRoute(href: string, route: Route, marksBottom: boolean): string {
  const [page] = splitOnce(href, '#');
  const shown = shownPart(route);
  return shown.length || marksBottom ? `${page}#/${shown.join('/')}` : page;
}

/** How many segments two routes share from the bottom up. */
export function sharedLength(one: Route, other: Route): number {
  const index = one.findIndex((segment, at) => segment !== other[at]);
  return index < 0 ? one.length : index;
}

export function isSameRoute(one: Route, other: Route | undefined): boolean {
  return one.length === other?.length && sharedLength(one, other) === one.length;
}

function splitOnce(text: string, separator: string): [before: string, after: string] {
  const [first, ...rest] = text.split(separator);
  return [first, rest.join(separator)];
}
