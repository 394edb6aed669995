import { listen } from '../../dom/listen.js';
import { type Route, wholeRoute } from '../../screen-space/routes/route.js';
import type { UrlFormat } from '../../screen-space/routes/url-format.js';
import { StateBackup } from './state-backup.js';
import { storedIn, type StoredState, withStored } from './stored-state.js';
import { loadVisit, saveVisit } from './visit.js';

export type Write = 'pushState' | 'replaceState';

export interface EntryOwner {
  readonly format: UrlFormat;
  onRefused(error: unknown): void;
}

/** Reads and writes the history entry that the browser is on. */
export class CurrentEntry {
  state: StoredState = { route: [], directions: [], behind: 0 };
  readonly close: () => void;
  readonly #owner: EntryOwner;
  readonly #backup: StateBackup;
  /** For each route's path, the least `behind` seen. It is used on entries of other code's. */
  readonly #leastBehind = new Map<string, number>();
  /** An entry with a lower number is an earlier visitor's. */
  #visit: number;

  constructor(owner: EntryOwner) {
    const { scope } = owner.format;
    const save = () => {
      this.#keepCopy();
      this.#backup.save();
    };
    this.#owner = owner;
    this.#backup = new StateBackup(scope);
    this.#visit = Math.max(loadVisit(scope), storedIn(history.state)?.visit ?? 0);
    this.#take(storedIn(history.state) ?? this.#backup.find());
    if (history.state === null) this.write('replaceState', this.state);
    // A phone may discard a hidden page with no further event.
    this.close = listen(window, { pagehide: save, visibilitychange: save });
  }

  /** The state's route, unless other code has put another in the URL's fragment. */
  get route(): Route {
    const { format } = this.#owner;
    const isInUrl = !format.pathOf || format.isMisspelled();
    return wholeRoute(isInUrl ? format.routeInUrl(this.state) : undefined, this.state.route);
  }

  /** Takes in the entry that the browser has gone to. */
  read(): void {
    this.#take(storedIn(history.state) ?? this.#backup.find(this.state));
  }

  /** Reads the URL again, if it named nothing, since its screens may have come meanwhile. */
  rereadUrl(): void {
    if (this.state.route.length) return;
    this.state.route = this.#owner.format.routeInUrl(this.state) ?? [];
  }

  /** Gives an entry its state again, if other code has cleared that. */
  restoreIfCleared(): void {
    const copy = history.state === null && this.#backup.find(this.state);
    if (copy) this.writeRaw('replaceState', withStored(null, copy));
  }

  /** Rewrites the entry so that it names no screen. */
  wipe(): void {
    this.state = { route: [], directions: [], behind: this.state.behind };
    this.write('replaceState', this.state, this.#owner.format.emptyHref());
  }

  /** From now on, every entry so far is wiped as it is read. */
  beginVisit(): void {
    this.#visit++;
    saveVisit(this.#owner.format.scope, this.#visit);
    this.forgetCopies();
    this.wipe();
  }

  forgetCopies(): void {
    this.#backup.clear();
  }

  /** Call this when the entries that were seen are gone. */
  forgetOthers(): void {
    this.#leastBehind.clear();
  }

  /** Tells whether the write succeeded. Past its rate limit, a browser may throw or do nothing. */
  write(method: Write, state: StoredState, url = location.href): boolean {
    const old = method === 'replaceState' ? history.state : null;
    if (method === 'pushState') this.#keepCopy();
    this.writeRaw(method, withStored(old, this.#stamped(state)), url);
    // A transient screen's entry has the URL of the one before.
    const isPushLost = method === 'pushState' && storedIn(history.state)?.behind !== state.behind;
    if (location.href !== url || isPushLost) return false;
    this.state = state;
    this.#noteBehind(state);
    this.#keepCopy();
    return true;
  }

  /** Writes any state at all, and leaves `this.state` as it is until the next `read`. */
  writeRaw(method: Write, whole: unknown, url = location.href): void {
    try {
      history[method](whole, '', url);
    } catch (error) {
      this.#owner.onRefused(error);
    }
  }

  #take(stored: StoredState | undefined): void {
    const before = stored ?? this.state;
    const inUrl = this.#owner.format.routeInUrl(before);
    const route = stored ? wholeRoute(inUrl, stored.route) : (inUrl ?? before.route);
    const url = route === before.route ? before.url : undefined;
    this.#noteBehind(this.state);
    const known = history.state === null ? undefined : this.#leastBehind.get(route.join('/'));
    this.state = { directions: [], behind: known ?? 0, ...stored, route, url };
    if (stored && (stored.visit ?? 0) < this.#visit) this.wipe();
    else if (stored) this.#keepCopy();
  }

  #stamped(state: StoredState): StoredState {
    return this.#visit ? { ...state, visit: this.#visit } : state;
  }

  #keepCopy(): void {
    this.#backup.keep(this.#stamped(this.state));
  }

  #noteBehind({ route, behind }: StoredState): void {
    const path = route.join('/');
    this.#leastBehind.set(path, Math.min(behind, this.#leastBehind.get(path) ?? behind));
  }
}
