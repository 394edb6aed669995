import { asScreen, depthOf, isScreen, type Route } from './route.js';

/** What we keep in a history entry's state, under `screenSpace`. It is a stored format. */
export interface StoredState {
  /** The entry's stack. An anchor's URL shows none of it, and no URL shows a transient screen. */
  route: Route;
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
}

/** Version 2 adds the marks of nested spaces to the route, and `run`. */
type Versioned = StoredState & { version: 1 | 2 };

/** Our part of an entry's state, if it has one that we can read. */
export function storedIn(state: unknown): StoredState | undefined {
  const found = (state as { screenSpace?: Versioned } | null)?.screenSpace;
  if (found?.version !== 1 && found?.version !== 2) return;
  const { version, ...stored } = found;
  if (!Array.isArray(stored.route) || !Array.isArray(stored.directions)) return;
  const route = stored.route.map(String);
  return { ...stored, route: version === 1 ? route.map(asScreen) : route };
}

/**
 * An entry's state with our part in it, in the lowest version that can hold that. A state that is
 * wholly another's stays as it is.
 */
export function withStored(state: unknown, { run, ...stored }: StoredState): unknown {
  if (state !== null && !storedIn(state)) return state;
  const version = run || !stored.route.every(isScreen) ? 2 : 1;
  return { ...(state as object | null), screenSpace: { version, ...stored, ...(run && { run }) } };
}

/** Whether the browser has gone back over entries of one screen each, and over nothing else. */
export function isBackWithinRun(from: StoredState, to: StoredState): boolean {
  const steps = from.behind - to.behind;
  return steps > 0 && from.run === to.run && steps === depthOf(from.route) - depthOf(to.route);
}
