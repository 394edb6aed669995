import { lastOf } from '../../src/arrays.js';
import { type AutoCloseable, closeAll } from '../../src/signals/closeable.js';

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

/**
 * Shares listeners that many elements need. The first call of the result runs `start`, and
 * releasing the last call runs the clean-ups that `start` returned.
 */
export function refCounted(start: () => AutoCloseable[]): () => () => void {
  const users = new Set<() => void>();
  let cleanups: AutoCloseable[];
  return () => {
    const release = () => {
      if (users.delete(release) && !users.size) closeAll(cleanups);
    };
    if (!users.size) cleanups = start();
    users.add(release);
    return release;
  };
}

/** As `dispatchEvent`, but a listener that throws counts as one that prevents the default. */
export function dispatchToGuards(target: EventTarget, event: Event): boolean {
  // The browser reports a listener's error, and that is the only way to learn of it.
  const unlisten = listen(window, { error: () => event.preventDefault() }, { capture: true });
  const isAllowed = target.dispatchEvent(event);
  unlisten();
  return isAllowed;
}

/** Keeps an event from its default action, and from every later listener. */
export function mute(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The elements that an event passes, innermost first. */
export function elementsInPath(event: Event): Element[] {
  return event.composedPath().filter((target) => target instanceof Element);
}

interface AfterListenersOptions {
  /** The last target whose listeners are waited for. */
  last?: EventTarget | null;
  /** Whether `then` will leave the default action alone. */
  passive?: boolean;
}

/**
 * Call this from a listener of a bubbling event. It calls `then` after the page's other listeners,
 * and before the default action.
 */
export function afterListeners(
  event: Event,
  then: () => void,
  { last, passive = false }: AfterListenersOptions = {},
): void {
  const path = event.composedPath();
  const end = last && path.includes(last) ? path.indexOf(last) + 1 : path.length;
  const isCapturing = event.eventPhase === Event.CAPTURING_PHASE;
  const ahead = path.slice(isCapturing ? 0 : path.indexOf(event.currentTarget!) + 1, end);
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
  // After `stopImmediatePropagation`, the event reaches none of the listeners below.
  const timeout = setTimeout(finish);
  for (const target of ahead) {
    target.addEventListener(event.type, onArrival, { passive });
  }
}
