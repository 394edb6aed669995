// The DOM does not tell whether an element has listeners, so this counts them as they come and go.
import { scrollerCreated } from '../../flick-scroller/plugins.js';
import { CAN_FLY } from './engines.js';

const listenersOf = new WeakMap<Element, Set<unknown>>();

/** A listener that is removed by `once` or by a signal still counts, which only costs time. */
function trackScrollListeners(host: Element): void {
  const listeners = new Set<unknown>();
  listenersOf.set(host, listeners);
  const wrap = (name: 'addEventListener' | 'removeEventListener', change: 'add' | 'delete') => {
    const value = (...args: Parameters<EventTarget[typeof name]>) => {
      if (args[0] === 'scroll') listeners[change](args[1]);
      (Object.getPrototypeOf(host) as EventTarget)[name].apply(host, args);
    };
    Object.defineProperty(host, name, { value, configurable: true, writable: true });
  };
  wrap('addEventListener', 'add');
  wrap('removeEventListener', 'delete');
}

if (CAN_FLY) scrollerCreated.connect(trackScrollListeners);

/** A scroller that was made before this feature loaded may have listeners that nobody counted. */
export function mayHaveScrollListener(host: HTMLElement): boolean {
  return !!host.onscroll || listenersOf.get(host)?.size !== 0;
}
