// A tab keeps only so many entries, and Chromium drops this page's own first if no gesture made
// them. A count of steps may then lead off the page. The Navigation API, where there is one, knows
// which entries are left.
/* eslint-disable compat/compat -- each use follows a test for the API */

/** The most steps back that could stay on this page. */
export function entriesBehind(): number {
  const here = window.navigation?.currentEntry;
  if (!here) return history.length - 1;
  const earlier = navigation.entries().slice(0, here.index);
  return earlier.filter((entry) => entry.sameDocument).length;
}

/**
 * As `history.go`, but by the entry's key: news of a drop comes late, and the browser refuses a key
 * that is gone.
 */
export function traverse(delta: number): void {
  const here = window.navigation?.currentEntry;
  const target = here && navigation.entries()[here.index + delta];
  // The caller learns of a refusal as it does from `history.go`, in that nothing arrives.
  if (target) navigation.traverseTo(target.key).committed?.catch(() => {});
  else history.go(delta);
}
