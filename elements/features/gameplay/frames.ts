// Games in an `<iframe>`. Only one from the page's own origin can be listened to.
import { listen } from '../../dom/listen.js';

/** Listens to the window of each frame under `root`, as that loads. Returns the way to stop. */
export function listenInFrames(
  root: Element,
  listeners: Parameters<typeof listen>[1],
  options: AddEventListenerOptions = {},
): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const listenIn = (frame: unknown) => {
    const view = frame instanceof HTMLIFrameElement && frame.contentDocument?.defaultView;
    if (view) listen(view, listeners, { ...options, signal });
  };
  root.querySelectorAll('iframe').forEach(listenIn);
  listen(root, { load: ({ target }) => listenIn(target) }, { capture: true, signal });
  return () => controller.abort();
}
