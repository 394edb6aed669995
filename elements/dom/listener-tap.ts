// The DOM does not tell whether an element has listeners, so this notes them as they come and go.

interface Notes {
  onAdd(listener: unknown): void;
  /** Is not told of one that goes by `once` or by a signal. */
  onRemove?(listener: unknown): void;
}

export function tapListeners(host: Element, type: string, { onAdd, onRemove }: Notes): void {
  const tap = (name: 'addEventListener' | 'removeEventListener', note: Notes['onAdd']) => {
    const value = (...args: Parameters<EventTarget[typeof name]>) => {
      if (args[0] === type) note(args[1]);
      (Object.getPrototypeOf(host) as EventTarget)[name].apply(host, args);
    };
    Object.defineProperty(host, name, { value, configurable: true, writable: true });
  };
  tap('addEventListener', onAdd);
  if (onRemove) tap('removeEventListener', onRemove);
}
