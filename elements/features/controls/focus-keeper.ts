// A viewer with a remote must always see where the focus is. When the control that has it is
// removed, disabled or hidden, it goes to a neighbour.
import { keyOf } from '../../dom/key-names.js';
import { listen } from '../../dom/listen.js';
import { focusedElement, isInert, isVisible, lineOf } from '../../dom/tree.js';
import type { GameScreenElement } from '../../game-screen/game-screen.js';
import type { ScreenSpaceElement } from '../../screen-space/screen-space.js';
import { moveTo, rootOf } from './move.js';
import { Place } from './place.js';
import { isBeingRevealed } from './scroll-plan.js';
import { noteInGroups } from './steering.js';

/** The control that last had focus. All is weak, so that it keeps no removed content alive. */
interface Noted {
  control: WeakRef<HTMLElement>;
  /** The innermost around it. */
  screen: WeakRef<GameScreenElement>;
  space: WeakRef<ScreenSpaceElement>;
  place: Place;
  /** Whether it has been taken out of the page, if only to be put elsewhere. */
  wasMoved?: boolean;
}

function canKeepFocus(control: Element): boolean {
  return !isInert(control) && !control.matches(':disabled') && isVisible(control);
}

/** A space that changes its screen places the focus itself, and a game needs none. */
function isLeftToSpace(noted: Noted): boolean {
  const space = noted.space.deref();
  const screen = noted.screen.deref();
  if (!space || !canKeepFocus(space)) return false;
  return space.focused !== screen || !!screen?.gameplay;
}

export class FocusKeeper {
  /** Whether the focus was passed on since Enter last went down. */
  hasPassedOn = false;
  /** Whether the input before the last key was a pointer's or a wheel's. */
  wasPointing = false;
  readonly #host: Element;
  /** The screen that the arrows work in now, if any. */
  readonly #screenOf: () => Element | undefined;
  readonly #unlisten: (() => void)[];
  readonly #changes = new MutationObserver((records) => this.#onChange(records));
  readonly #resizes = new ResizeObserver(() => this.#onChange([]));
  #last?: Noted;
  /** Someone who points needs no focus, and a field that got it might bring up a keyboard. */
  #isPointing = false;
  #frame = 0;

  constructor(host: Element, screenOf: () => Element | undefined) {
    const point = () => {
      this.#isPointing = true;
    };
    const keydown = (event: KeyboardEvent) => {
      this.wasPointing = this.#isPointing;
      this.#isPointing = false;
      // The layout may have shifted since the control got focus, and this key may remove it.
      if (!keyOf(event)?.startsWith('Arrow')) this.#note();
    };
    const options = { capture: true, passive: true };
    this.#host = host;
    this.#screenOf = screenOf;
    this.#unlisten = [
      listen(
        host,
        { focusin: () => this.#note(), focusout: (event) => this.#onBlur(event) },
        options,
      ),
      listen(window, { pointerdown: point, wheel: point, keydown }, options),
    ];
    this.#note();
  }

  /** No `focusin` leaves a shadow root that the focus stays in. */
  noteIfMoved(): void {
    if (focusedElement() !== this.#last?.control.deref()) this.#note();
  }

  /** If the focus is lost, gives it to the nearest control. Tells whether it did. */
  recover(screen: Element): boolean {
    const last = this.#last;
    if (!last || !this.#isLost() || isLeftToSpace(last)) return false;
    const root = rootOf(screen);
    const lost = last.control.deref();
    const isStillThere = lost && lineOf(lost).includes(root) && canKeepFocus(lost);
    const heir = isStillThere ? lost : last.place.findHeir(root);
    if (!heir) return false;
    // The same control may lie in other boxes now.
    this.#forget();
    moveTo(heir);
    this.noteIfMoved();
    this.hasPassedOn = true;
    return true;
  }

  close(): void {
    for (const unlisten of this.#unlisten) unlisten();
    cancelAnimationFrame(this.#frame);
    this.#forget();
  }

  /** Remembers the focused control, and watches it and all around it. */
  #note(): void {
    const control = focusedElement();
    const line = lineOf(control);
    if (!control || !line.includes(this.#host) || !canKeepFocus(control)) return;
    const isNew = control !== this.#last?.control.deref();
    if (isNew) this.#forget();
    const screen = line.find((each) => each.hasAttribute('data-screen-state'));
    const space = lineOf(screen).find((each) => 'focused' in each && 'screens' in each);
    if (!screen || !space || screen === control) return;
    this.#last = {
      control: new WeakRef(control),
      screen: new WeakRef(screen as GameScreenElement),
      space: new WeakRef(space as ScreenSpaceElement),
      place: new Place(control, this.#host),
    };
    if (!isNew) return;
    noteInGroups(control);
    this.#resizes.observe(control);
    this.#changes.observe(control, { attributes: true });
    for (const element of line.slice(0, line.indexOf(this.#host))) {
      this.#changes.observe(element.parentNode!, { attributes: true, childList: true });
    }
  }

  #forget(): void {
    this.#last = undefined;
    this.#changes.disconnect();
    this.#resizes.disconnect();
  }

  #isLost(): boolean {
    if (!this.#last) return false;
    const focused = focusedElement();
    // Browsers take their time to blur a control that is disabled or hidden, if they do at all.
    return !focused || (focused === this.#last.control.deref() && !canKeepFocus(focused));
  }

  #onBlur({ relatedTarget }: FocusEvent): void {
    if (this.#last && !relatedTarget) this.#checkSoon();
  }

  #onChange(records: MutationRecord[]): void {
    const last = this.#last;
    if (!last) return;
    const line: Node[] = lineOf(last.control.deref());
    const removed = records.flatMap((record) => [...record.removedNodes]);
    last.wasMoved ||= removed.some((node) => line.includes(node));
    if (records.some(({ type }) => type === 'childList') || this.#isLost()) this.#checkSoon();
  }

  /** By the next frame the page has finished its change, and may have placed the focus itself. */
  #checkSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#isLost()) this.#recoverIfWanted(this.#last!);
      else this.#note();
    });
  }

  #recoverIfWanted({ control, place, wasMoved }: Noted): void {
    const screen = this.#screenOf();
    const lost = control.deref();
    // A script's `blur()`, or a press outside the page, means that nothing should have focus.
    const wasLetGo = lost && canKeepFocus(lost) && !wasMoved;
    const isInOtherFrame = window !== top && !document.hasFocus();
    if (!screen || wasLetGo || isInOtherFrame || this.#isPointing) return;
    if (isBeingRevealed(lost) || !place.isScrolledAway(screen)) this.recover(screen);
  }
}
