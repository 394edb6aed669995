// What the browser would do with a press besides panning: select, lift an image, focus and click.
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { listen } from '../listen.js';

/** What a press means, as far as is known so far. */
export interface PressMeaning {
  /** Whether it has left the slop, or was ended. */
  isDecided(): boolean;
  /** Whether it is, or may yet become, a drag of ours. */
  isOurs(): boolean;
  /** Whether it came down to stop something that moved. */
  stopsMovement(): boolean;
  swallowsClick(): boolean;
}

/** A browser may hold a click back this long after the lift, to see whether a double tap zooms. */
const CLICK_DELAY_MS = 400;

function prevent(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

function swallowClick(event: MouseEvent): void {
  // A click from a key or a script has no count.
  if (!event.detail) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps the press that is going down from focusing or clicking anything. */
export function swallowNextTap(): void {
  const end = () => stop();
  const listeners = {
    mousedown: prevent,
    click: swallowClick,
    pointerup: () => setTimeout(end, CLICK_DELAY_MS),
    pointercancel: end,
    pointerdown: end,
  };
  const stop: () => void = listen(window, listeners, { capture: true });
}

/** Holds back the defaults that do not fit a press's meaning, until the result is called. */
export function holdBackDefaults(target: Element, press: PressMeaning): () => void {
  let selectsWord = false;

  const mousedown = (event: MouseEvent) => {
    if (event.detail > 1) selectsWord = true;
    // A press that stops a glide must not focus a field.
    if (press.stopsMovement()) event.preventDefault();
  };
  const dragstart = (event: Event) => {
    if (press.isOurs()) prevent(event);
  };
  const selectstart = (event: Event) => {
    if (selectsWord && !press.isDecided()) return;
    if (press.isOurs()) prevent(event);
  };
  const click = (event: MouseEvent) => {
    if (press.swallowsClick()) swallowClick(event);
  };
  const touchend = (event: Event) => {
    if (press.swallowsClick()) prevent(event);
  };

  const cleanups: AutoCloseable[] = [
    listen(window, { mousedown, dragstart, selectstart, click }, { capture: true }),
    // This event does not leave a shadow root.
    listen(target.getRootNode(), { selectstart }, { capture: true }),
    listen(target, { touchend }, { passive: false }),
  ];
  return () => closeAll(cleanups);
}
