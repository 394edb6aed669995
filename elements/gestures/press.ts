import type { PointerSample } from '../../src/flick/velocity.js';
import type { Transform2D } from '../../src/math/transform2d.js';
import { Vector2 } from '../../src/math/vector2.js';
import { type AutoCloseable, closeAll } from '../../src/react/closeable.js';
import { fromViewport } from '../shared/coordinates.js';
import { afterListeners, elementsOn, listen } from '../shared/listen.js';
import type { Contender, OnPress, Round } from './contender.js';
import { isOnBrowserPart, keepsFromSwipes, withinReach } from './keepers.js';
import { type Case, decide, type Verdict } from './rules.js';

/** Travel within which a press is still a tap. A finger's is no more than any browser's, so that we decide first. */
const TOUCH_SLOP_PX = 8;
const MOUSE_SLOP_PX = 5;

/** The `pointercancel` events that we send ourselves. */
const notices = new WeakSet<Event>();

function sampleOf(event: PointerEvent, toLocal: Transform2D): PointerSample {
  return { ...toLocal.transformPoint(event), time: event.timeStamp };
}

/** One pointer, from going down to lifting. It hands the drag to a contender, and keeps the browser out of it. */
export class Press {
  readonly down: PointerEvent;
  readonly #isMouse: boolean;
  /** As opposed to a mouse or a pen, which select text by dragging. */
  readonly #isFinger: boolean;
  readonly #target: Element;
  readonly #path: Element[];
  readonly #behind: Element[];
  readonly #contenders = new Map<Element, { contender: Contender; toLocal: Transform2D }>();
  readonly #cleanups: AutoCloseable[];
  /** Unset while the pointer is within the slop. */
  #verdict?: Verdict;
  /** Whether it may become a drag of ours, which must not begin a selection or a ghost image. */
  #mayDrag = false;
  #selectsWord = false;
  #swallowsClick = false;
  #lifted = false;
  /** Whether the target has been told that the pointer is no longer its own. */
  #takenOver = false;

  constructor(down: PointerEvent) {
    this.down = down;
    this.#isMouse = down.pointerType === 'mouse';
    this.#isFinger = down.pointerType === 'touch';
    const path = elementsOn(down);
    this.#path = withinReach(path);
    this.#behind = path
      .slice(path.indexOf(this.#path.at(-1)!) + 1)
      .filter((element) => element !== document.scrollingElement);
    const target = (this.#target = this.#path[0]);
    const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
      if (event.pointerId === down.pointerId && !this.#lifted) handle(event);
    };
    const preventIf = (test: () => unknown) => (event: Event) =>
      test() && event.cancelable && event.preventDefault();
    // A resting finger may still select text or lift an image by a long press.
    const unlessBrowser = preventIf(
      () => this.#mayDrag && this.#verdict !== 'browser' && (this.#verdict || !this.#isFinger),
    );
    const abort = () => this.abort();
    const selectstart = (event: Event) =>
      (this.#verdict || !this.#selectsWord) && unlessBrowser(event);
    this.#cleanups = [
      listen(
        window,
        {
          pointermove: own((event) => this.#move(event)),
          pointerup: own((event) => this.#lift(event)),
          pointercancel: own((event) => !notices.has(event) && this.close()),
          lostpointercapture: own(
            (event) => this.#isMouse && this.involves(elementsOn(event)[0]) && abort(),
          ),
          pointerdown: ({ isPrimary }) => (isPrimary ? this.close() : this.abort('browser')),
          contextmenu: abort,
          blur: ({ target }) => target === window && abort(),
          dragstart: unlessBrowser,
          selectstart,
          mousedown: (event) => {
            // A double click may select a word, and a press that stops a glide must not focus a field.
            if (event.detail > 1) this.#selectsWord = true;
            if (this.#stopped(0)) event.preventDefault();
          },
          click: (event) => {
            // A click from a key or a script has no count.
            if (!this.#swallowsClick || !event.detail) return;
            event.preventDefault();
            event.stopImmediatePropagation();
          },
        },
        { capture: true },
      ),
      // This event does not leave a shadow root.
      listen(target.getRootNode(), { selectstart }, { capture: true }),
      // Touch events stay with their first target, even when a virtual list has taken it out of the page.
      listen(
        target,
        {
          touchstart: (event) => this.#yieldIfPrevented(event),
          touchmove: (event) => this.#onTouchMove(event),
          touchend: preventIf(() => this.#swallowsClick),
        },
        { passive: false },
      ),
    ];
  }

  /** Lets an element take part. Called while the `pointerdown` is on its way in, so outermost first. */
  join(host: Element, onPress: OnPress): void {
    if (!this.#path.includes(host)) return;
    if (!this.#isFinger && isOnBrowserPart(this.#target, this.down)) return;
    const kept = this.#path.slice(0, this.#path.indexOf(host)).some(keepsFromSwipes);
    const toLocal = fromViewport(host);
    const contender = onPress(sampleOf(this.down, toLocal), kept, this.down);
    if (!contender) return;
    this.#contenders.set(host, { contender, toLocal });
    this.#mayDrag ||= !kept;
  }

  involves(host: Element): boolean {
    return this.#contenders.has(host);
  }

  /** Puts everything back to rest. The pointer does nothing more, and after a drag its lift is no click. */
  abort(verdict: 'browser' | 'nobody' = 'nobody'): void {
    const old = this.#verdict;
    if (old !== 'browser') this.#verdict = verdict;
    this.#swallowsClick ||= this.#stopped(0);
    if (typeof old === 'object') old.drag.onCancel();
    this.#withdraw();
  }

  close(): void {
    this.abort();
    closeAll(this.#cleanups);
  }

  #stopped(ms: number): boolean {
    return [...this.#contenders.values()].some(({ contender }) => contender.stopped(ms));
  }

  /** Dismisses every contender but the winner. */
  #withdraw(winner?: Element): void {
    for (const [host, { contender }] of this.#contenders) {
      if (host === winner) continue;
      this.#contenders.delete(host);
      contender.withdraw();
    }
  }

  #move(event: PointerEvent): void {
    // The button was let go where we could not see it, or another one has joined it.
    if (this.#isMouse && event.buttons !== 1) return event.buttons ? this.abort() : this.close();
    if (!this.#verdict) this.#decide(event);
    const verdict = this.#verdict;
    if (typeof verdict === 'object')
      verdict.drag.onDrag(sampleOf(event, this.#contenders.get(verdict.host)!.toLocal));
  }

  #decide(event: PointerEvent): void {
    const travel = new Vector2(event.x, event.y).subtractLocal(this.down);
    if (travel.length() < (this.#isMouse ? MOUSE_SLOP_PX : TOUCH_SLOP_PX)) return;
    const ms = event.timeStamp - this.down.timeStamp;
    const claims: Case['claims'] = new Map();
    for (const [host, { contender, toLocal }] of this.#contenders) {
      const claim = (round: Round) => contender.claim(round, toLocal.transformVector(travel), ms);
      claims.set(host, { claim, locked: contender.locked });
    }
    this.#swallowsClick = this.#stopped(ms);
    const verdict = decide({
      down: this.down,
      path: this.#path,
      behind: this.#behind,
      claims,
      travel,
    });
    // A listener that the claim set off may have ended the press.
    if (this.#verdict) return typeof verdict === 'object' ? verdict.drag.onCancel() : undefined;
    this.#verdict = verdict;
    if (typeof verdict !== 'object') return this.#withdraw();
    this.#swallowsClick = true;
    this.#withdraw(verdict.host);
    // A finger's drag is ours for good only when the page has let its first `touchmove` pass.
    if (this.#isFinger) return;
    getSelection()?.removeAllRanges();
    this.#takeOver(verdict.host, event);
  }

  /** Ends the pointer for its target, as the browser does when it begins to pan. */
  #takeOver(host: Element, { clientX, clientY }: Pick<Touch, 'clientX' | 'clientY'>): void {
    if (this.#takenOver) return;
    this.#takenOver = true;
    const { pointerId, pointerType, isTrusted } = this.down;
    if (isTrusted && host.isConnected) host.setPointerCapture(pointerId);
    if (host === this.#target) return;
    const init = {
      pointerId,
      pointerType,
      clientX,
      clientY,
      isPrimary: true,
      bubbles: true,
      composed: true,
    };
    const notice = new PointerEvent('pointercancel', init);
    notices.add(notice);
    this.#target.dispatchEvent(notice);
  }

  #onTouchMove(event: TouchEvent): void {
    const keepBrowserOut = () => {
      const verdict = this.#verdict;
      if (!verdict || verdict === 'browser') return;
      if (event.cancelable) event.preventDefault();
      if (verdict !== 'nobody') this.#takeOver(verdict.host, event.changedTouches[0]);
    };
    if (this.#takenOver || this.#verdict === 'browser') return keepBrowserOut();
    this.#yieldIfPrevented(event);
    // Last, so that the page's listeners see the event as they would without us.
    afterListeners(event, keepBrowserOut);
  }

  /** Content that prevents the default of a touch keeps it from the boxes around it, as it would from plain ones. */
  #yieldIfPrevented(event: TouchEvent): void {
    for (const host of [...this.#contenders.keys()]) {
      afterListeners(event, () => event.defaultPrevented && this.#yield(host), host.shadowRoot);
    }
  }

  #yield(host: Element): void {
    const entrant = this.#contenders.get(host);
    const verdict = this.#verdict;
    if (!entrant) return;
    if (typeof verdict === 'object') {
      // Back to where it began, in the same frame.
      verdict.drag.onDrag({ ...sampleOf(this.down, entrant.toLocal), time: performance.now() });
      return this.abort('browser');
    }
    this.#contenders.delete(host);
    entrant.contender.withdraw();
  }

  #lift(event: PointerEvent): void {
    const verdict = this.#verdict;
    this.#lifted = true;
    this.#swallowsClick ||= this.#stopped(event.timeStamp - this.down.timeStamp);
    if (typeof verdict === 'object') {
      const { toLocal } = this.#contenders.get(verdict.host)!;
      this.#verdict = 'nobody';
      this.#contenders.clear();
      verdict.drag.onEnd(sampleOf(event, toLocal));
    }
    this.abort();
    // The click and the touchend that may need stopping follow in this same task.
    if (this.#swallowsClick) setTimeout(() => this.close());
    else this.close();
  }
}
