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

/**
 * Whether each page around has its focus on the frame, as far as can be seen. Unlike `hasFocus()`,
 * that holds while the browser's window is not the active one.
 */
function isActiveFrame(view: Window): boolean {
  if (view === top) return true;
  const frame = view.frameElement;
  return (
    !!frame &&
    (frame.getRootNode() as Document).activeElement === frame &&
    isActiveFrame(view.parent)
  );
}

/** While this holds, a call of `focus()` would take the keyboard from the host. */
export function isFocusOutsideFrame(): boolean {
  return !document.hasFocus() && (hasForeignHost() || !isActiveFrame(window));
}
