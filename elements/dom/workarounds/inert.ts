// `inert`, which came with Chromium 102 and Safari 15.5.
import { css } from 'lit';
import { systemTimer } from '../../../src/frame/timers.js';
import { closeAll } from '../../../src/signals/closeable.js';
import { listen, mute } from '../listen.js';
import { overrideAttribute } from '../overrides.js';
import { focusedElement, isWithin } from '../tree.js';

/** Node has no elements. */
export const HAS_INERT = 'inert' in (globalThis.HTMLElement?.prototype ?? {});

/** For each element whose `inert` is emulated, the way to undo that. */
const releases = new WeakMap<Element, () => void>();

const noPointers = css`
  :host([inert][aria-hidden]),
  :host([inert][aria-hidden]) ::slotted(*),
  [inert][aria-hidden],
  [inert][aria-hidden]::slotted(*) {
    pointer-events: none !important;
  }
`;

/**
 * Styles for the shadow root of an element that `setInert` is used on, or that holds such a slot.
 * They are empty where `inert` exists, since these selectors would make Chromium work out the style
 * of all slotted content anew at each change of `inert`.
 */
export const inertToPointers = HAS_INERT ? css`` : noPointers;

/**
 * Puts an element's content out of reach of the pointer, the focus and assistive technology. Its
 * `inert` attribute and property tell of it in every engine.
 */
export function setInert(element: HTMLElement, isInert: boolean): void {
  element.inert = isInert;
  if (HAS_INERT || releases.has(element) === isInert) return;
  element.toggleAttribute('inert', isInert);
  if (isInert) {
    releases.set(element, emulateInert(element));
  } else {
    releases.get(element)!();
    releases.delete(element);
  }
}

function emulateInert(element: HTMLElement): () => void {
  // Tab passes over all that is shown in a slot with a negative `tabindex`.
  const slots = element.shadowRoot?.querySelectorAll('slot') ?? [element];
  const listeners = {
    focus: refuseFocus,
    // Content may have turned `pointer-events` back on.
    pointerdown: refusePress,
    mousedown: refusePress,
    touchstart: refusePress,
    click: refusePress,
  };
  const undoers = [
    ...[...slots].map((slot) => overrideAttribute(slot, 'tabindex', '-1')),
    overrideAttribute(element, 'aria-hidden', 'true'),
    listen(element, listeners, { capture: true }),
    dropFocusSoon(element),
  ];
  return () => closeAll(undoers);
}

/** Gives the focus back to where it came from. */
export function refuseFocus(event: FocusEvent): void {
  event.stopImmediatePropagation();
  focusedElement()?.blur();
  (event.relatedTarget as HTMLElement | null)?.focus({ preventScroll: true });
}

function refusePress(event: UIEvent): void {
  // A script may click what is inert, and so does Enter in a form.
  if (!event.isTrusted || (event.type === 'click' && !event.detail)) return;
  mute(event);
}

/** The focus goes in the next frame, as with real `inert`, so a screen can note its place. */
function dropFocusSoon(element: Element): () => void {
  const holdsFocus = () => isWithin(focusedElement(), element);
  const drop = () => {
    if (holdsFocus()) focusedElement()!.blur();
  };
  return holdsFocus() ? systemTimer.requestFrame(drop) : () => {};
}
