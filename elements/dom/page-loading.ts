let loading: Promise<void> | undefined;

function isLoading(): boolean {
  if (document.readyState !== 'interactive') return document.readyState === 'loading';
  // Module scripts run when the page is already "interactive", so only the timing tells them from
  // later ones.
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !timing?.domContentLoadedEventStart;
}

/**
 * While the page is loading, a promise for the moment when all its own scripts have had their turn.
 */
export function pageLoading(): Promise<void> | undefined {
  if (loading || !isLoading()) return loading;
  loading = new Promise((resolve) => {
    const end = () => {
      loading = undefined;
      resolve();
    };
    const once = { once: true };
    // Added as the event leaves the document, this is the last of the window's listeners.
    const listenLast = () => addEventListener('DOMContentLoaded', end, once);
    document.addEventListener('DOMContentLoaded', listenLast, once);
    addEventListener('load', end, once);
  });
  return loading;
}
