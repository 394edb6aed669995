// A browser pans for a touch unless its `touchmove` is prevented. `touch-action` cannot say "unless
// this list is at its end", so each press answers its own touch events.
import type { AutoCloseable } from '../../../src/signals/closeable.js';
import { afterListeners, elementsInPath, listen } from '../listen.js';
import { isWithin } from '../tree.js';
import { isFullscreen } from '../workarounds/fullscreen.js';
import { prevent } from './browser-defaults.js';
import type { Press } from './press.js';

const BLOCKING = { capture: true, passive: false };

const preventedByUs = new WeakSet<TouchEvent>();

/** Only this listener's presence counts. It is one function, so that no element gets it twice. */
function touchmove(): void {}

/**
 * In Chromium, an element's listener does not count for what rises out of it to the top layer.
 * Where `beforetoggle` does not reach us, a layer is found only if it takes focus.
 */
function coverLayers(event: Event): void {
  for (const element of elementsInPath(event)) {
    const mayRise = element.matches('dialog, [popover]') || isFullscreen(element);
    if (mayRise) listen(element, { touchmove }, BLOCKING);
  }
}

/** A browser waits for script before it pans only where a listener was as the touch began. */
export function blockTouchesIn(host: Element): void {
  listen(
    host,
    { touchmove, beforetoggle: coverLayers, focusin: coverLayers, fullscreenchange: coverLayers },
    BLOCKING,
  );
}

/**
 * Answers the touch events of one press in `host`, and returns the clean-ups. Chromium repaints all
 * that is in an element when that gains its first blocking listener or loses its last. So this
 * listens on `host`, which has one already.
 */
export function answerTouches(press: Press, host: Element): AutoCloseable[] {
  const { target } = press;
  const touchstart = (event: TouchEvent) => yieldIfPrevented(press, event);
  const touchmove = (event: TouchEvent) => {
    const answer = () => keepBrowserOut(press, event);
    if (press.hasCaptured || press.owner === 'browser') return answer();
    // The content may still keep the touch by preventing it. It may also stop the event anywhere,
    // so for this move each element on the way needs a blocking listener after all.
    yieldIfPrevented(press, event);
    afterListeners(event, answer, { last: press.owner && (press.active?.host ?? host) });
  };
  // Touch events stay with their first target, even when a virtual list has removed it.
  const pointermove = () => {
    if (!isWithin(target, host)) press.cleanups.push(listen(target, { touchmove }, BLOCKING));
  };
  return [
    listen(host, { touchstart, touchmove }, BLOCKING),
    listen(window, { pointermove }, { capture: true }),
  ];
}

/** Prevents a `touchmove`, if the browser must not pan. */
function keepBrowserOut(press: Press, event: TouchEvent): void {
  const isOurs = press.owner
    ? press.owner !== 'browser'
    : press.plugins.some((plugin) => plugin.reservesTouch?.(event));
  if (!isOurs) return;
  if (!event.defaultPrevented) preventedByUs.add(event);
  prevent(event);
  press.capture(event.changedTouches[0]);
}

/** Content that prevents a touch keeps it from our elements, as it would from plain boxes. */
function yieldIfPrevented(press: Press, event: TouchEvent): void {
  for (const host of [...press.participants.keys()]) {
    const check = () => {
      if (event.defaultPrevented && !preventedByUs.has(event)) press.yield(host);
    };
    afterListeners(event, check, { last: host.shadowRoot, passive: true });
  }
}
