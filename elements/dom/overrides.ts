// Attributes and inline styles that we put on the page's elements for a while. What the page had
// there comes back, and what it writes meanwhile stays.

/** Returns the way to undo it. */
export function overrideAttribute(element: Element, name: string, value: string): () => void {
  const own = element.getAttribute(name);
  element.setAttribute(name, value);
  // The page may write the very value that we did, which only an observer can tell.
  let isOurs = true;
  const writes = new MutationObserver(() => {
    isOurs = false;
  });
  writes.observe(element, { attributeFilter: [name] });
  return () => {
    const isUntouched = isOurs && !writes.takeRecords().length;
    isOurs = false;
    writes.disconnect();
    if (!isUntouched) return;
    if (own === null) element.removeAttribute(name);
    else element.setAttribute(name, own);
  };
}

/** Returns the way to undo it. An empty value takes the page's own away meanwhile. */
export function overrideStyle({ style }: HTMLElement, name: string, value: string): () => void {
  const own = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  style.setProperty(name, value);
  const ours = style.getPropertyValue(name);
  return () => {
    if (style.getPropertyValue(name) === ours) style.setProperty(name, own, priority);
  };
}
