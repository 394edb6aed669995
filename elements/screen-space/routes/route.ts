// The URL form of a stack: `#/shop?tab=hats/item?id=7` lists the screens above the bottom one, and
// `#/@search/item/@/filter` goes into the nested space "search" and out again. It is a stored
// format.

import { lastOf } from '../../../src/arrays.js';
import type { Params } from '../../game-screen/request.js';
import {
  decodeSegment,
  encodeQuery,
  encodeSegment,
  type NamedScreen,
  splitOnce,
} from './segment.js';

/** A segment for each screen above the bottom one, bottom first, and the marks between them. */
export type Route = string[];

/**
 * Stands in a route for a transient screen, which has a history entry but no place in the URL. No
 * segment of a URL can be this.
 */
export const TRANSIENT = '/';

/**
 * Alone, this mark leaves a nested space. Before a name, it enters one. In a name, it is encoded.
 */
export const EXIT = '@';

export const MAX_SCREENS = 64;
/** This leaves room for the marks around each screen. */
export const MAX_SEGMENTS = 4 * MAX_SCREENS;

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

export function isScreen(segment: string): boolean {
  return !segment.startsWith(EXIT) && !isBottomMark(segment);
}

/**
 * A bottom mark comes first in its space, and tells how the bottom screen differs from the initial
 * one: `/?q=hat`, or `/home?q=hat`. A URL shows only the params.
 */
export function isBottomMark(segment: string): boolean {
  return segment.startsWith(TRANSIENT) && segment !== TRANSIENT;
}

/** Empty if there is nothing to tell. */
export function bottomMark(name: string, params: Params): string {
  const text = name ? encodeSegment(name, params) : encodeQuery(params);
  return text && TRANSIENT + text;
}

/** A missing or a badly encoded mark gives no name and no params. */
export function decodeBottomMark(mark: string): NamedScreen {
  try {
    return decodeSegment(mark.slice(TRANSIENT.length));
  } catch {
    return { name: '', params: {} };
  }
}

export function isEnterMark(segment: string): boolean {
  return segment.startsWith(EXIT) && segment !== EXIT;
}

export function enterMark(spaceName: string): string {
  return EXIT + encodeSegment(spaceName, {});
}

export function spaceNameIn(mark: string): string {
  return nameIn(mark.slice(EXIT.length));
}

/** A badly encoded segment is left as it is. */
function nameIn(segment: string): string {
  try {
    return decodeSegment(segment).name;
  } catch {
    return segment;
  }
}

/** Spells a segment so that it stands for a screen, though it may look like a mark. */
export function asScreen(segment: string): string {
  return segment.replace(/^@/, encodeURIComponent);
}

/** The number of screens in a route, which is that of the history entries below its own. */
export function depthOf(route: Route): number {
  return route.filter(isScreen).length;
}

/** The start of a route, with `depth` screens in it. */
export function startOf(route: Route, depth: number): Route {
  const screenIndexes = [...route.keys()].filter((index) => isScreen(route[index]));
  const end = screenIndexes[depth];
  return end === undefined ? route : withoutLastExits(route.slice(0, end));
}

/** Exit marks at the end of a route mean nothing. */
export function withoutLastExits(route: Route): Route {
  const trimmed = [...route];
  while (lastOf(trimmed) === EXIT) trimmed.pop();
  return trimmed;
}

/** An address without its fragment. */
export function pageOf(href: string): string {
  return splitOnce(href, '#')[0];
}

export function hasRouteFragment({ hash }: URL | Location): boolean {
  return hash.startsWith('#/');
}

/**
 * The segments in an address: none if it has no fragment, and `undefined` if its fragment is an
 * ordinary anchor. What looks like a mark is a screen if one has that name, or if it has nothing
 * to lead out of.
 */
export function routeIn(
  href: string,
  screens: { knows(name: string): boolean },
): Route | undefined {
  if (!href.includes('#')) return [];
  const [, fragment] = splitOnce(href, '#');
  if (!fragment.startsWith('/')) return;
  const route: Route = [];
  let level = 0;
  for (const segment of fragment.split('/').filter(Boolean)) {
    const isFirstInSpace = !route.length || isEnterMark(lastOf(route)!);
    if (isFirstInSpace && segment.startsWith('?')) {
      route.push(TRANSIENT + segment);
      continue;
    }
    const isExit = segment === EXIT && level > 0;
    const isEntrance = isEnterMark(segment) && (level > 0 || !screens.knows(nameIn(segment)));
    if (isExit) level--;
    if (isEntrance) level++;
    route.push(isExit || isEntrance ? segment : asScreen(segment));
  }
  return withoutLastExits(route);
}

/** The part of a route that a URL shows. */
export function shownPart(route: Route): Route {
  return withoutLastExits(route.filter((segment) => segment !== TRANSIENT));
}

/** An entry's whole route: the `known` one, unless the one `shown` in its address is another. */
export function wholeRoute(shown: Route | undefined, known: Route): Route {
  return !shown || isSameRoute(shown, shownPart(known)) ? known : shown;
}

/** A route as the fragment of a URL, with its `#`. */
export function fragmentOf(route: Route): string {
  const spell = (segment: string) =>
    isBottomMark(segment) ? encodeQuery(decodeBottomMark(segment).params) : segment;
  return `#/${shownPart(route).map(spell).filter(Boolean).join('/')}`;
}

/** How many segments two routes share from the bottom up. */
export function sharedLength(one: Route, other: Route): number {
  const index = one.findIndex((segment, at) => segment !== other[at]);
  return index < 0 ? one.length : index;
}

export function isSameRoute(one: Route, other: Route | undefined): boolean {
  return one.length === other?.length && sharedLength(one, other) === one.length;
}
