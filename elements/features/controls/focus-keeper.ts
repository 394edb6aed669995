// A viewer with a remote must always see where the focus is. When the control that has it is
// removed, disabled or hidden, it goes to a neighbour.
import { listen } from '../../dom/listen.js';
import { focusedElement, isInert, isVisible, lineOf } from '../../dom/tree.js';
import { moveTo, rootOf } from './move.js';
import { Place } from './place.js';
import { noteInGroups } from './steering.js';

function canKeepFocus(control: Element): boolean {
  return !isInert(control) && !control.matches(':disabled') && isVisible(control);
}

export class FocusKeeper {
  /** Whether the focus was passed on since Enter last went down. */
  hasPassedOn = false;
  /** The screen that the arrows work in now, if any. */
  readonly #screenOf: () => Element | undefined;
  readonly #host: Element;
  readonly #unlisten: (() => void)[];
  readonly #changes = new MutationObserver((records) => this.#onChange(records));
  readonly #resizes = new ResizeObserver(() => this.#onChange([]));
  #last?: { control: WeakRef<HTMLElement>; place: Place };
  /** Someone who points needs no focus, and a field that got it might bring up a keyboard. */
  #isPointing = false;
  /** Whether the control has been taken out of the page, if only to be put elsewhere. */
  #wasMoved = false;
  #frame = 0;

  constructor(host: Element, screenOf: () => Element | undefined) {
    const point = () => (this.#isPointing = true);
    const keydown = () => (this.#isPointing = false);
    this.#host = host;
    this.#screenOf = screenOf;
    this.#unlisten = [
      listen(
        host,
        { focusin: () => this.note(), focusout: () => this.#checkSoon() },
        { capture: true },
      ),
      listen(
        window,
        { pointerdown: point, wheel: point, keydown },
        { capture: true, passive: true },
      ),
    ];
    this.note();
  }

  /** Remembers the focused control, and watches it and all around it. */
  note(): void {
    const control = focusedElement();
    const line = lineOf(control);
    if (!control || !line.includes(this.#host) || !canKeepFocus(control)) return;
    const isNew = control !== this.#last?.control.deref();
    if (isNew) this.#forget();
    if (control.hasAttribute('data-screen-state')) return;
    this.#wasMoved = false;
    this.#last = { control: new WeakRef(control), place: new Place(control) };
    if (!isNew) return;
    noteInGroups(control);
    this.#resizes.observe(control);
    for (const element of line.slice(0, line.indexOf(this.#host))) {
      this.#changes.observe(element, { attributes: true });
      this.#changes.observe(element.parentNode!, { attributes: true, childList: true });
    }
  }

  /** No `focusin` leaves a shadow root that the focus stays in. */
  noteIfMoved(): void {
    if (focusedElement() !== this.#last?.control.deref()) this.note();
  }

  /** If the focus is lost, gives it to the nearest control. Tells whether it did. */
  recover(screen: Element): boolean {
    if (!this.#isLost()) return false;
    const root = rootOf(screen);
    const lost = this.#last!.control.deref();
    const isStillThere = lost && lineOf(lost).includes(root) && canKeepFocus(lost);
    const heir = isStillThere ? lost : this.#last!.place.findHeir(root);
    if (!heir) return false;
    // It may lie in other boxes now.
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

  #onChange(records: MutationRecord[]): void {
    if (!this.#isLost()) return;
    const line: Node[] = lineOf(this.#last!.control.deref());
    const removed = records.flatMap((record) => [...record.removedNodes]);
    this.#wasMoved ||= removed.some((node) => line.includes(node));
    this.#checkSoon();
  }

  /** By the next frame the page has finished its change, and may have placed the focus itself. */
  #checkSoon(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#check();
    });
  }

  #check(): void {
    const screen = this.#screenOf();
    if (!screen || !this.#isLost()) return;
    const { control, place } = this.#last!;
    const lost = control.deref();
    // A script's `blur()`, or a press outside the page, means that nothing should have focus.
    const wasLetGo = lost && canKeepFocus(lost) && !this.#wasMoved;
    const mayRecover = !this.#isPointing && document.hasFocus() && !place.isScrolledAway(screen);
    if (!wasLetGo && mayRecover) this.recover(screen);
  }
}
