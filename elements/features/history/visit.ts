// The number of the present visit to a page with `idle-timeout`. It is kept with the tab, as the
// history's entries are, so that it outlasts a reload.

const keyFor = (scope: string) => `screen-space visit ${scope}`;

export function loadVisit(scope: string): number {
  try {
    return Number(sessionStorage.getItem(keyFor(scope))) || 0;
  } catch {
    // The browser may deny a page its storage.
    return 0;
  }
}

export function saveVisit(scope: string, visit: number): void {
  try {
    sessionStorage.setItem(keyFor(scope), `${visit}`);
  } catch {
    // The current entry's state has the number too.
  }
}
