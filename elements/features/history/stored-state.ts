import type { Route } from './route.js';

/** What we keep in a history entry's state, under `screenSpace`. It is a stored format. */
export interface StoredState {
  version: 1;
  /** The entry's stack. An anchor's URL shows none of it, and no URL shows a transient screen. */
  route: Route;
  /** The name of the direction in which each of those screens was added. */
  directions: string[];
  /** How many steps back stay within this page's own entries. */
  behind: number;
  /** How many visitors the page had forgotten when it was written. Left out while that is none. */
  visit?: number;
}

/** Our part of an entry's state, if it has one that we can read. */
export function storedIn(state: unknown): StoredState | undefined {
  const stored = (state as { screenSpace?: StoredState } | null)?.screenSpace;
  if (stored?.version !== 1) return;
  if (Array.isArray(stored.route) && Array.isArray(stored.directions)) return stored;
}

/** An entry's state with our part in it. A state that is wholly another's stays as it is. */
export function withStored(state: unknown, stored: StoredState): unknown {
  const isAnothers = state !== null && !storedIn(state);
  return isAnothers ? state : { ...(state as object | null), screenSpace: stored };
}
