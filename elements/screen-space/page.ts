// What a space needs to know of the page around it.

/** The margin that browsers give the body. */
const BODY_MARGIN_PX = 8;

let loading: Promise<void> | undefined;

/** While the page is loading, a promise for the moment when all its own scripts have had their turn. */
export function pageLoading(): Promise<void> | undefined {
  const { readyState } = document;
  // Module scripts run when the page is already "interactive", so only the timing tells them from later ones.
  const timing = () => performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
  if (readyState === 'loading' || (readyState === 'interactive' && !timing()?.domContentLoadedEventStart)) {
    loading ??= new Promise((resolve) => {
      const end = () => resolve((loading = undefined));
      const once = { once: true };
      // Added as the event leaves the document, this is the last of the window's listeners.
      document.addEventListener('DOMContentLoaded', () => addEventListener('DOMContentLoaded', end, once), once);
      addEventListener('load', end, once);
    });
  }
  return loading;
}

/**
 * If a space is the page, as opposed to a part of one, takes away the body's default margin and the browser's own
 * overscroll, and returns a function that undoes this. The page's own styles outrank these.
 */
export function claimPage(space: HTMLElement): (() => void) | undefined {
  const { x, y, width, height } = space.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  if (Math.max(x, y + scrollY, clientWidth - x - width, innerHeight - y - height) > BODY_MARGIN_PX + 1) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('@layer{:where(body){margin:0}:where(html){overscroll-behavior:none}}');
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}
