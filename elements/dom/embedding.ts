// A page may be in a frame of another, its host, whose focus and history are not ours to take.

/** The tab's own window, unless that is of another origin. */
export function reachableTop(): Window | undefined {
  try {
    return top!.document && top!;
  } catch {
    return undefined;
  }
}

/** Whether the page is in a frame of another origin's, as a game is on a portal. */
export function hasForeignHost(): boolean {
  return !reachableTop();
}

/** While this holds, a call of `focus()` would take the keyboard from the host. */
export function isFocusOutsideFrame(): boolean {
  return window !== top && !document.hasFocus();
}
