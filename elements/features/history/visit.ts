// The number of the present visit to a page with `idle-timeout`. It is kept with the tab, as the
// history's entries are, so that it outlasts a reload.

const key = () => `screen-space visit ${location.pathname}`;

export function loadVisit(): number {
  try {
    return Number(sessionStorage.getItem(key())) || 0;
  } catch {
    // The browser may deny a page its storage.
    return 0;
  }
}

export function saveVisit(visit: number): void {
  try {
    sessionStorage.setItem(key(), `${visit}`);
  } catch {
    // The current entry's state has the number too.
  }
}
