let loading: Promise<void> | undefined;

/** While the page is loading, a promise for the moment when all its own scripts have had their turn. */
export function pageLoading(): Promise<void> | undefined {
  const { readyState } = document;
  // Module scripts run when the page is already "interactive", so only the timing tells them from later ones.
  const timing = () =>
    performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
  if (
    readyState === 'loading' ||
    (readyState === 'interactive' && !timing()?.domContentLoadedEventStart)
  ) {
    loading ??= new Promise((resolve) => {
      const end = () => resolve((loading = undefined));
      const once = { once: true };
      // Added as the event leaves the document, this is the last of the window's listeners.
      document.addEventListener(
        'DOMContentLoaded',
        () => addEventListener('DOMContentLoaded', end, once),
        once,
      );
      addEventListener('load', end, once);
    });
  }
  return loading;
}
