import { lastOf } from '../../src/arrays.js';

type Events = WindowEventMap & DocumentEventMap;
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/** Adds a listener for each event type. Returns a function that removes them all. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () =>
    entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options));
}

/** The elements that an event passes, innermost first. */
export function elementsOn(event: Event): Element[] {
  return event.composedPath().filter((target) => target instanceof Element);
}

interface Waiting {
  /** It waits for no listener beyond this. */
  last?: EventTarget | null;
  /** Where it need not be able to prevent the default. */
  isPassiveAt?(target: EventTarget): boolean;
}

/**
 * From a listener of a bubbling event, calls `then` once the rest of the page's have had their
 * turn, and before the default action.
 */
export function afterListeners(event: Event, then: () => void, waiting: Waiting = {}): void {
  const { last, isPassiveAt } = waiting;
  const path = event.composedPath();
  const end = last && path.includes(last) ? path.indexOf(last) + 1 : path.length;
  const isOnWayIn = event.eventPhase === Event.CAPTURING_PHASE;
  const ahead = path.slice(isOnWayIn ? 0 : path.indexOf(event.currentTarget!) + 1, end);
  if (event.cancelBubble || !ahead.length) return then();

  const finish = () => {
    clearTimeout(timeout);
    for (const target of ahead) target.removeEventListener(event.type, onArrival);
    then();
  };
  const onArrival = (arrived: Event) => {
    const isAtEnd = event.cancelBubble || event.currentTarget === lastOf(ahead);
    if (arrived === event && isAtEnd) finish();
  };
  // After `stopImmediatePropagation`, it arrives nowhere.
  const timeout = setTimeout(finish);
  for (const target of ahead) {
    target.addEventListener(event.type, onArrival, { passive: !!isPassiveAt?.(target) });
  }
}
