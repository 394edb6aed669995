import { IS_SIMULATED } from './workarounds/simulated-dom.js';

let loading: Promise<void> | undefined;

function isLoading(): boolean {
  const { readyState } = document;
  // A simulated DOM keeps no timing, and happy-dom may stay "interactive" for good.
  if (readyState !== 'interactive' || IS_SIMULATED) return readyState === 'loading';
  // Module scripts run while the page is "interactive", as later ones do. Only the timing differs.
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !timing?.domContentLoadedEventStart;
}

/** While the page is loading, a promise that resolves once all of its own scripts have run. */
export function pageLoading(): Promise<void> | undefined {
  if (loading || !isLoading()) return loading;
  loading = new Promise((resolve) => {
    const end = () => {
      loading = undefined;
      resolve();
    };
    const once = { once: true };
    // A listener that is added as the event leaves the document is the window's last.
    const listenLast = () => addEventListener('DOMContentLoaded', end, once);
    document.addEventListener('DOMContentLoaded', listenLast, once);
    addEventListener('load', end, once);
  });
  return loading;
}
