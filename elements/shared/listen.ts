type Events = WindowEventMap & DocumentEventMap;
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/** Adds a listener for each event type. Returns a function that removes them all. */
export function listen(target: EventTarget, listeners: Listeners, options?: AddEventListenerOptions): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options));
}

/** The elements that an event passes, innermost first. */
export function elementsOn(event: Event): Element[] {
  return event.composedPath().filter((target) => target instanceof Element);
}
