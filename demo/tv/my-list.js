// The ids of the films that the viewer keeps. Where storage is forbidden, they last until a reload.
const KEY = 'farlight.list';

let ids = ['night-ferry', 'old-growth'];

/** It reads the storage each time, since another tab may have changed that. */
export function keptIds() {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY));
    if (Array.isArray(stored)) ids = stored;
  } catch {
    // The last list stands.
  }
  return ids;
}

export function setKept(id, isKept) {
  ids = keptIds().filter((other) => other !== id);
  if (isKept) ids.push(id);
  try {
    localStorage.setItem(KEY, JSON.stringify(ids));
  } catch {
    // It lasts until a reload.
  }
}
