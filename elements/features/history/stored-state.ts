import {
  asScreen,
  depthOf,
  isBottomMark,
  isScreen,
  type Route,
} from '../../screen-space/routes/route.js';

/** What we keep in a history entry's state, under `screenSpace`. It is a stored format. */
export interface StoredState {
  /** The entry's stack. An anchor's URL shows none of it, and no URL shows a transient screen. */
  route: Route;
  /** With paths: the path and the query that the entry was written for. */
  url?: string;
  /** The name of the direction in which each of those screens was added. */
  directions: string[];
  /** How many steps back stay within this page's own entries. */
  behind: number;
  /** How many visitors the page had forgotten when it was written. Left out while that is none. */
  visit?: number;
  /**
   * Entries that were pushed one on another, a screen at a time, share this number. A link into or
   * out of a nested space may begin the next run. Left out for the first.
   */
  run?: number;
  /**
   * How many screens at the top of the route share this entry, since none could be added for them.
   * Left out while that is none.
   */
  extra?: number;
}

/**
 * Version 2 adds the marks of nested spaces to the route, and `run`. Version 3 adds `extra`.
 * Version 4 adds the marks of bottom screens, and `url`.
 */
type Versioned = StoredState & { version: number };

const VERSIONS = [1, 2, 3, 4];

/** Our part of an entry's state, if it has one that we can read. */
export function storedIn(state: unknown): StoredState | undefined {
  const found = (state as { screenSpace?: Versioned } | null)?.screenSpace;
  if (!found || !VERSIONS.includes(found.version)) return;
  const { version, ...stored } = found;
  if (!Array.isArray(stored.route) || !Array.isArray(stored.directions)) return;
  const route = stored.route.map(String);
  return { ...stored, route: version === 1 ? route.map(asScreen) : route };
}

function versionFor({ route, run, extra, url }: StoredState): number {
  if (url || route.some(isBottomMark)) return 4;
  if (extra) return 3;
  return run || !route.every(isScreen) ? 2 : 1;
}

/**
 * An entry's state with our part in it, in the lowest version that can hold that. A state that is
 * wholly another's stays as it is.
 */
export function withStored(state: unknown, { run, extra, url, ...stored }: StoredState): unknown {
  if (state !== null && !storedIn(state)) return state;
  const version = versionFor({ ...stored, run, extra, url });
  const optional = { ...(run && { run }), ...(extra && { extra }), ...(url && { url }) };
  const screenSpace = { version, ...stored, ...optional };
  return { ...(state as object | null), screenSpace };
}

/** The depth of the stack that an entry was made for. */
export function entryDepthOf({ route, extra = 0 }: StoredState): number {
  return depthOf(route) - extra;
}

/** Whether the browser has gone back over entries of one screen each, and over nothing else. */
export function isBackWithinRun(from: StoredState, to: StoredState): boolean {
  const steps = from.behind - to.behind;
  return steps > 0 && from.run === to.run && steps === entryDepthOf(from) - entryDepthOf(to);
}
