// jsdom and happy-dom, in which people test their apps. Neither lays out or paints, so each lacks
// some of what measures and animates, and happy-dom only pretends to have the rest. The tags then
// do without all of it. They define no global, since that would mislead the app's other libraries.
import type { ReactiveElement } from 'lit';

/**
 * Every browser of the floor has `CSSAnimation`. Unlike `ResizeObserver` or `matchMedia`, it is not
 * among what tests stub. Node without any DOM counts as simulated too.
 */
export const IS_SIMULATED = !globalThis.CSSAnimation;

/** jsdom has no `CSS`, and happy-dom claims to support everything, even what marks an iPhone. */
export function supports(...condition: [string] | [property: string, value: string]): boolean {
  return !IS_SIMULATED && CSS.supports(...(condition as [string]));
}

export function matchesMedia(query: string): boolean {
  return !IS_SIMULATED && matchMedia(query).matches;
}

/** Without layout, no size ever changes. */
export function resizeObserver(onResize: ResizeObserverCallback): ResizeObserver {
  if (IS_SIMULATED) return { observe() {}, unobserve() {}, disconnect() {} };
  return new ResizeObserver(onResize);
}

/** jsdom has frames only with its `pretendToBeVisual` option. */
export function requestFrame(callback: FrameRequestCallback): number {
  return (globalThis.requestAnimationFrame ?? setTimeout)(callback);
}

export function cancelFrame(request: number): void {
  (globalThis.cancelAnimationFrame ?? clearTimeout)(request);
}

/**
 * Where to hear the events of a host's children before the page's listeners on the host do. In
 * happy-dom, an event never passes through a slot.
 */
export function childEventsOf(host: Element): EventTarget {
  return IS_SIMULATED ? host : host.shadowRoot!;
}

/** happy-dom does not know `:any-link`. */
export const ANY_LINK = ':any-link, a[href]';

/** Closing a jsdom window removes its elements, and then at once the `document` itself. */
export function isWindowClosed(): boolean {
  return !globalThis.document;
}

/**
 * happy-dom tells an element nothing of the attributes that it had before its tag was defined. A
 * tag that the autoloader defines late calls this at the end of its constructor.
 */
export function readEarlyAttributes(element: ReactiveElement): void {
  if (!IS_SIMULATED) return;
  for (const { name, value } of [...element.attributes]) {
    element.attributeChangedCallback(name, null, value);
  }
}

/** How the browser came to the page. jsdom cannot even be asked. */
export function navigationTiming(): PerformanceNavigationTiming | undefined {
  if (IS_SIMULATED) return;
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}
