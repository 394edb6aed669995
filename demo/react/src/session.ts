// What the visitor has chosen. It lasts through a reload, and ends with the browser's tab.
import { useSyncExternalStore } from 'react';

interface Session {
  /** How many of each product, by its id. */
  bag: Record<string, number>;
  /** Empty for a guest. */
  email: string;
  language: 'en' | 'de';
  /** Lets a visitor with a good connection see a failed load. */
  failsNextLoad: boolean;
}

const STORAGE_KEY = 'kiln';
const listeners = new Set<() => void>();

export let session: Session = {
  bag: {},
  email: '',
  language: navigator.language.startsWith('de') ? 'de' : 'en',
  failsNextLoad: false,
  ...JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}'),
};

export function updateSession(changes: Partial<Session>) {
  session = { ...session, ...changes };
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(session));
  for (const listener of listeners) listener();
}

export function addToBag(id: string, count: number) {
  updateSession({ bag: { ...session.bag, [id]: (session.bag[id] ?? 0) + count } });
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useSession() {
  return useSyncExternalStore(subscribe, () => session);
}
