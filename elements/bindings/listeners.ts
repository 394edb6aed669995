import { eventFor } from './props.js';

export type HandlersByProp = Record<string, EventListener | undefined>;

/** Keeps a component's latest handlers listening on each of its elements. */
export class Listeners {
  readonly #elements = new Set<Element>();
  /** Each prop has one listener for good, so that a render adds and removes none. */
  readonly #listeners = new Map<string, EventListener>();
  #handlers: HandlersByProp = {};

  update(handlers: HandlersByProp): void {
    this.#handlers = handlers;
    for (const prop in handlers) {
      if (this.#listeners.has(prop)) continue;
      this.#listeners.set(prop, (event) => this.#handlers[prop]?.(event));
      for (const element of this.#elements) this.#listen(element, prop);
    }
  }

  add(element: Element): void {
    this.#elements.add(element);
    for (const prop of this.#listeners.keys()) this.#listen(element, prop);
  }

  /** Lets go of an element, which keeps its listeners for the event that is under way. */
  forget(element: Element): void {
    this.#elements.delete(element);
  }

  #listen(element: Element, prop: string): void {
    const { type, options } = eventFor(prop);
    element.addEventListener(type, this.#listeners.get(prop)!, options);
  }
}
