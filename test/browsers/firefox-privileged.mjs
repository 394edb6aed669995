// Functions that are sent as text to Firefox's own window, so each stands alone.
/* global Cc, Ci, Services, gBrowser */

export function setPreferences(preferences) {
  for (const [name, value] of preferences) {
    if (value === null) Services.prefs.clearUserPref(name);
    else Services.prefs.setIntPref(name, value);
  }
}

/** Sends touches as a touch screen would. */
export async function sendTouches(touches) {
  const { screenX, screenY } = gBrowser.selectedBrowser;
  const utils = window.windowUtils;
  let due = performance.now();
  for (const { state, afterMs, id, x, y } of touches) {
    due += afterMs;
    if (due > performance.now()) {
      await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
    }
    const [left, top] = [screenX + x, screenY + y].map((value) =>
      Math.round(value * devicePixelRatio),
    );
    await new Promise((resolve) =>
      utils.sendNativeTouchPoint(id, utils[state], left, top, 1, 90, resolve),
    );
  }
}

export function resetZoom() {
  gBrowser.selectedBrowser.browsingContext.resetScalingZoom();
}

export async function readAccessibleNames() {
  // The service stops when its last reference goes.
  window.accessibility ??= Cc['@mozilla.org/accessibilityService;1'].getService(
    Ci.nsIAccessibilityService,
  );
  const page = () => window.accessibility.getAccessibleFor(gBrowser.selectedBrowser)?.firstChild;
  // The page's process sends its tree some time after the service starts.
  while (!page()?.childCount) await new Promise((resolve) => setTimeout(resolve, 20));
  const namesOf = (node) => [
    node.name,
    ...Array.from({ length: node.childCount }, (_, i) => namesOf(node.getChildAt(i))).flat(),
  ];
  return namesOf(page()).filter(Boolean);
}
