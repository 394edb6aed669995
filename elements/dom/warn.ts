const warned = new WeakMap<Element, Set<string>>();

/** Warns on the console, naming the element. Each element gives each message once. */
export function warnOnce(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (!messages.has(message)) console.warn(`<${element.localName}>: ${message}`, element);
  warned.set(element, messages.add(message));
}
