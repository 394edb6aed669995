// The DOM does not tell whether an element has listeners, so the scroller counts them as they come.

const listenersOf = new WeakMap<Element, Set<unknown>>();

/** One that has gone by `once` or by a signal still counts, which only costs time. */
export function noteScrollListeners(host: Element): void {
  const listeners = new Set<unknown>();
  listenersOf.set(host, listeners);
  const tap = (name: 'addEventListener' | 'removeEventListener', note: 'add' | 'delete') => {
    const value = (...args: Parameters<EventTarget[typeof name]>) => {
      const [type, listener] = args;
      if (type === 'scroll') listeners[note](listener);
      (Object.getPrototypeOf(host) as EventTarget)[name].apply(host, args);
    };
    Object.defineProperty(host, name, { value, configurable: true, writable: true });
  };
  tap('addEventListener', 'add');
  tap('removeEventListener', 'delete');
}

export function hasScrollListener(host: HTMLElement): boolean {
  return !!(host.onscroll || listenersOf.get(host)?.size);
}
