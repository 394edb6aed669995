// How the browser has moved through the tab's entries, which it tells only by the Navigation API.
import { reachableTop } from '../../dom/embedding.js';
import { entryDepthOf, isBackWithinRun, type StoredState } from './stored-state.js';

function entryIndex(): number {
  return window.navigation?.currentEntry?.index ?? NaN;
}

/** It changes when the page around our frame adds an entry. */
function hostMark(): unknown {
  if (window === top) return;
  return reachableTop()?.navigation?.currentEntry?.key ?? history.length;
}

/** Without the API, entries that do not tell how far apart they are count as neighbours. */
function guessSteps(from: StoredState, to: StoredState): number {
  if (isBackWithinRun(from, to) || isBackWithinRun(to, from)) return to.behind - from.behind;
  return Math.sign(entryDepthOf(to) - entryDepthOf(from));
}

export class Position {
  /** The steps of the last traversal, with a minus for back. */
  lastSteps = 0;
  /** How many entries the browser has come back over. */
  ahead = 0;
  #index = entryIndex();
  #hostMark = hostMark();

  /** If so, a step back would undo the host's entry too. */
  get hasHostMoved(): boolean {
    return hostMark() !== this.#hostMark;
  }

  noteTraversal(from: StoredState, to: StoredState): void {
    this.lastSteps = entryIndex() - this.#index || guessSteps(from, to);
    this.ahead = Math.max(0, this.ahead - this.lastSteps);
    this.#mark();
  }

  noteNewEntry(): void {
    this.lastSteps = 1;
    this.ahead = 0;
    this.#mark();
  }

  #mark(): void {
    this.#index = entryIndex();
    this.#hostMark = hostMark();
  }
}
