// A viewer with a remote must always see where the focus is. When the focused control is removed,
// disabled or hidden, the focus goes to a neighbour. If there is none, the focus is parked on the
// screen, so that the screen still hears keys.
import { isFocusOutsideFrame } from '../../dom/embedding.js';
import { keyOf } from '../../dom/key-names.js';
import { listen } from '../../dom/listen.js';
import { withoutTransitions } from '../../dom/transitions.js';
import { canKeepFocus, isVisible } from '../../dom/focusable.js';
import { focusedElement, isField, ancestorsOf } from '../../dom/tree.js';
import { cancelFrame, requestFrame, resizeObserver } from '../../dom/workarounds/simulated-dom.js';
import { type DomScreen, domScreenOf } from '../../game-screen/dom-screen.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { moveTo, rootOf } from './move.js';
import { LayoutPlace } from './layout-place.js';
import { isBeingRevealed } from './scroll-plan.js';
import { rememberInGroups } from './focus-attributes.js';

/**
 * The control that last had focus. The references are weak, so no removed content is kept alive.
 */
interface LastFocus {
  control: WeakRef<HTMLElement>;
  /** The innermost screen around the control. */
  screen: WeakRef<DomScreen>;
  space: WeakRef<Element>;
  place: LayoutPlace;
  /** Whether the user has pressed the control since it got focus. */
  wasPressed?: boolean;
  /** Whether the control has been taken out of the page, if only to be put elsewhere. */
  wasMoved?: boolean;
  /** Whether the focus is waiting, on the screen or nowhere, for the control to come back. */
  isParked?: boolean;
}

/** A space that changes its screen places the focus itself, and a game needs none. */
function isLeftToSpace(last: LastFocus): boolean {
  const space = last.space.deref();
  const screen = last.screen.deref();
  if (!space || !canKeepFocus(space)) return false;
  return !screen || screen.element.inert || screen.has('ownsInput');
}

export class FocusRecovery {
  /** Whether the input before the last key was a pointer's or a wheel's. */
  wasPointing = false;
  readonly #space: SpaceContext;
  readonly #unlisten: (() => void)[];
  readonly #changes = new MutationObserver((records) => this.#onChange(records));
  readonly #resizes = resizeObserver(() => this.#onChange([]));
  #last?: LastFocus;
  /** A pointer's user needs no focus, and focusing a field might bring up a keyboard. */
  #isPointing = false;
  #frame = 0;

  constructor(space: SpaceContext) {
    const point = () => {
      this.#isPointing = true;
    };
    const notePress = () => this.#notePress();
    const focusin = () => this.#remember();
    const focusout = ({ relatedTarget }: FocusEvent) => {
      if (this.#last && !relatedTarget) this.#checkSoon();
    };
    const options = { capture: true, passive: true };
    this.#space = space;
    this.#unlisten = [
      listen(space.host, { focusin, focusout, click: notePress, change: notePress }, options),
      listen(window, { pointerdown: point, wheel: point }, options),
    ];
    this.#remember();
  }

  beforeKey(event: KeyboardEvent): void {
    // The key may have come before the frame in which the lost focus would be recovered.
    if (this.#isLost()) this.#recoverOrPark(this.#last!);
    this.wasPointing = this.#isPointing;
    this.#isPointing = false;
    // The layout may have shifted since the control got focus, and this key may remove it.
    if (!keyOf(event)?.startsWith('Arrow')) this.#remember();
    if (keyOf(event) === 'Enter') this.#notePress();
  }

  /** A move of the focus within one shadow root fires no `focusin` outside that root. */
  rememberIfMoved(): void {
    if (focusedElement() !== this.#last?.control.deref()) this.#remember();
  }

  /**
   * The control that was disabled after the user pressed it, as during a save. The focus waits for
   * that control, or a second press would land on its neighbour.
   */
  busyControl(): HTMLElement | undefined {
    const last = this.#last;
    const screen = last?.screen.deref()?.element;
    if (!screen || !last!.wasPressed || !this.#isLost()) return;
    const own = last!.control.deref();
    const control = own?.isConnected ? own : last!.place.findCopy(screen);
    return control?.matches(':disabled') && isVisible(control) ? control : undefined;
  }

  /** If the focus is lost, gives it to the nearest control. Tells whether it did. */
  recover(screen: Element): boolean {
    const last = this.#last;
    if (!last || !this.#isLost() || isLeftToSpace(last)) return false;
    const root = rootOf(screen);
    const lost = last.control.deref();
    const isStillThere = lost && ancestorsOf(lost).includes(root) && canKeepFocus(lost);
    const next = isStillThere ? lost : last.place.findNeighbour(root);
    if (!next) return false;
    // The same control may lie in other boxes now.
    this.#forget();
    moveTo(next);
    this.rememberIfMoved();
    return true;
  }

  close(): void {
    for (const unlisten of this.#unlisten) unlisten();
    cancelFrame(this.#frame);
    this.#forget();
  }

  /** Remembers the focused control, and observes it and its ancestors. */
  #remember(): void {
    const { host } = this.#space;
    const control = focusedElement();
    const ancestors = ancestorsOf(control);
    if (!control || !ancestors.includes(host) || !canKeepFocus(control) || this.#isLost()) {
      return;
    }
    const isNew = control !== this.#last?.control.deref();
    if (isNew) this.#forget();
    const screen = ancestors.map(domScreenOf).find(Boolean);
    const space = ancestorsOf(screen?.element).find(
      (each) => 'focused' in each && 'screens' in each,
    );
    if (!screen || !space || screen.element === control) return;
    this.#last = {
      control: new WeakRef(control),
      screen: new WeakRef(screen),
      space: new WeakRef(space),
      place: new LayoutPlace(control, host),
      wasPressed: this.#last?.wasPressed,
    };
    if (!isNew) return;
    rememberInGroups(control);
    this.#resizes.observe(control);
    this.#changes.observe(control, { attributes: true });
    for (const element of ancestors.slice(0, ancestors.indexOf(host))) {
      this.#changes.observe(element.parentNode!, { attributes: true, childList: true });
    }
  }

  #notePress(): void {
    if (this.#last) this.#last.wasPressed = true;
  }

  #forget(): void {
    this.#last = undefined;
    this.#changes.disconnect();
    this.#resizes.disconnect();
  }

  #isLost(): boolean {
    const last = this.#last;
    if (!last) return false;
    const focused = focusedElement();
    if (!focused || (last.isParked && focused === last.screen.deref()?.element)) return true;
    // Browsers take their time to blur a control that is disabled or hidden, if they do at all.
    return focused === last.control.deref() && !canKeepFocus(focused);
  }

  #onChange(records: MutationRecord[]): void {
    const last = this.#last;
    if (!last) return;
    const ancestors: Node[] = ancestorsOf(last.control.deref());
    const removed = records.flatMap((record) => [...record.removedNodes]);
    last.wasMoved ||= removed.some((node) => ancestors.includes(node));
    if (records.some(({ type }) => type === 'childList') || this.#isLost()) this.#checkSoon();
  }

  /** By the next frame the page has finished its change, and may have placed the focus itself. */
  #checkSoon(): void {
    this.#frame ||= requestFrame(() => {
      this.#frame = 0;
      withoutTransitions(() =>
        this.#isLost() ? this.#recoverOrPark(this.#last!) : this.#remember(),
      );
    });
  }

  #recoverOrPark(last: LastFocus): void {
    const active = this.#space.navigator.stack.active();
    if (!active || active.has('ownsInput')) return;
    const screen = active.element;
    const lost = last.control.deref();
    const isUsable = !!lost && canKeepFocus(lost);
    // A script's `blur()`, or a press outside the page, means that nothing should have focus.
    const wasBlurredOnPurpose = isUsable && !last.wasMoved && !last.isParked;
    if (wasBlurredOnPurpose || isFocusOutsideFrame() || isLeftToSpace(last)) return;

    const isBack = isUsable && last.isParked && !isField(lost);
    const isWanted = (isBack || !this.#isPointing) && !this.busyControl();
    const isInSight = isBeingRevealed(lost) || !last.place.isScrolledAway(screen);
    if (isWanted && isInSight && this.recover(screen)) return;
    last.isParked = true;
    if (!this.#isPointing) last.screen.deref()?.focus.takeItself();
  }
}
