// Other code may replace an entry's state with its own, as htmx does. Ours is then taken from here.
import { navigationTiming } from '../../dom/workarounds/simulated-dom.js';
import { storedIn, type StoredState, withStored } from './stored-state.js';

/** This is twice as many entries as Chromium keeps for a tab. */
const MAX_COPIES = 100;

interface Copy {
  /** The entry's key, in a browser that has the Navigation API. */
  key?: string;
  href: string;
  state: StoredState;
  /** Whether the entry was seen to have lost our state. Only such copies outlast the page. */
  isNeeded?: boolean;
}

function currentKey(): string | undefined {
  return window.navigation?.currentEntry?.key || undefined;
}

/** Without a key, a new entry cannot be told from an old one with the same address. */
function isOnOldEntry(): boolean {
  const timing = navigationTiming();
  return !!timing && timing.type !== 'navigate';
}

export class StateBackup {
  readonly #storageKey: string;
  /** The latest comes first. */
  #copies: Copy[];

  constructor(scope: string) {
    this.#storageKey = `screen-space entries ${scope}`;
    this.#copies = currentKey() || isOnOldEntry() ? this.#load() : [];
  }

  /** Notes the state of the entry that the browser is on. */
  keep(state: StoredState): void {
    const key = currentKey();
    const { href } = location;
    const isSame = (copy: Copy) =>
      key ? copy.key === key : copy.href === href && copy.state.behind === state.behind;
    const others = this.#copies.filter((copy) => !isSame(copy));
    const copy = { key, href, state, isNeeded: !storedIn(history.state) };
    this.#copies = [copy, ...others].slice(0, MAX_COPIES);
  }

  /**
   * Our state for the entry that the browser is on.
   * @param from The entry that it has come from, unless the page has just loaded.
   */
  find(from?: StoredState): StoredState | undefined {
    const key = currentKey();
    const atAddress = this.#copies.filter(({ href }) => href === location.href);
    if (key) return atAddress.find((copy) => copy.key === key)?.state;
    const states = atAddress.map(({ state }) => state);
    if (!from) return states[0];
    // A link's new entry has no state either.
    if (history.state === null && location.href.includes('#')) return;
    // Counting too few steps back is harmless, and counting too many would leave the page.
    const before = states.find(({ behind }) => behind === from.behind - 1);
    return before ?? states.sort((one, other) => one.behind - other.behind)[0];
  }

  clear(): void {
    this.#copies = [];
    this.save();
  }

  /** Call this as the page is left. */
  save(): void {
    const needed = this.#copies
      .filter(({ isNeeded }) => isNeeded)
      .map(({ key, href, state }) => ({ key, href, state: withStored(null, state) }));
    try {
      if (needed.length) sessionStorage.setItem(this.#storageKey, JSON.stringify(needed));
      else sessionStorage.removeItem(this.#storageKey);
    } catch {
      // The browser may deny a page its storage. The URL alone must then suffice.
    }
  }

  #load(): Copy[] {
    try {
      const saved: Copy[] = JSON.parse(sessionStorage.getItem(this.#storageKey) ?? '[]');
      return saved.flatMap(({ key, href, state: whole }) => {
        const state = storedIn(whole);
        return state ? { key, href, state, isNeeded: true } : [];
      });
    } catch {
      return [];
    }
  }
}
