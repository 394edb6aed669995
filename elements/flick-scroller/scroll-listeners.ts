import { tapListeners } from '../dom/listener-tap.js';

const listenersOf = new WeakMap<Element, Set<unknown>>();

/** One that has gone by `once` or by a signal still counts, which only costs time. */
export function noteScrollListeners(host: Element): void {
  const listeners = new Set<unknown>();
  listenersOf.set(host, listeners);
  tapListeners(host, 'scroll', {
    onAdd: (listener) => listeners.add(listener),
    onRemove: (listener) => listeners.delete(listener),
  });
}

export function hasScrollListener(host: HTMLElement): boolean {
  return !!(host.onscroll || listenersOf.get(host)?.size);
}
