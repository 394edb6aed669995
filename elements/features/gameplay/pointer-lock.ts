import { findIn } from './games.js';

/** The `pointerlockchange` events that our own releases have caused. */
const released = new WeakSet<Event>();

/** Frees the pointer, whatever in the page or in the game's frames has it. */
export function releasePointerLock(game: Element): void {
  const framed = findIn<HTMLIFrameElement>(game, 'iframe').map((frame) => frame.contentDocument);
  for (const page of [document, ...framed]) {
    if (!page?.pointerLockElement) continue;
    const once = { once: true, capture: true };
    page.defaultView!.addEventListener('pointerlockchange', (event) => released.add(event), once);
    page.exitPointerLock();
  }
}

/** Whether a `pointerlockchange` tells of a lock that was lost, and not by our doing. */
export function isLockLost(event: Event): boolean {
  return !(event.target as Document).pointerLockElement && !released.has(event);
}
