// A finger on an iPhone, as WebKit's source describes it. Nothing here was seen on a device.
//
// 1. Every move is sent, with no slop: the pointer event, and then the touch event.
// 2. Only a prevented `touchstart` or first `touchmove` keeps the browser from panning (WebKit pull
//    2785). Otherwise it pans, as far as `touch-action` allows, and cancels the pointer.
// 3. Any prevented touch event ends the browser's tap, long press and pinch, until all fingers have
//    lifted (`_webTouchEvent:preventsNativeGestures:` in WKContentViewInteraction.mm).
import { Finger, type Point, type Step } from './pointers.js';

/** UIKit's pan begins, and its tap fails, after this much travel. */
const PAN_PX = 10;
const LONG_PRESS_MS = 500;
const FIRST_MOVE_PX = 2;
const FIRST_POINTER_ID = 100;

type Gesture = 'tap' | 'long press' | 'pan' | 'pinch';
type Axis = keyof Point;

interface Contact {
  id: number;
  target: Element;
  start: Point;
  at: Point;
  isCancelled: boolean;
}

/** From the first finger's landing until the last one's lift. */
interface Sequence {
  startTime: number;
  hasMoved: boolean;
  mayPan: boolean;
  wasPrevented: boolean;
  hasLeftSlop: boolean;
  panned?: { box: Element; axis: Axis };
}

const wait = setTimeout.bind(window);

function elementAt({ x, y }: Point): Element {
  let element = document.elementFromPoint(x, y)!;
  for (;;) {
    const inner = element.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner === element || !element.shadowRoot!.contains(inner)) return element;
    element = inner;
  }
}

function ancestorsOf(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const host = (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...ancestorsOf(element.assignedSlot ?? element.parentElement ?? host)];
}

function scrolls(box: Element, axis: Axis): boolean {
  const room =
    axis === 'x' ? box.scrollWidth - box.clientWidth : box.scrollHeight - box.clientHeight;
  const overflow = getComputedStyle(box).getPropertyValue(`overflow-${axis}`);
  return room > 0 && (box === document.scrollingElement || /auto|scroll/.test(overflow));
}

/** A scroll box starts afresh: no `touch-action` around it counts for its own panning. */
function allowsPan(target: Element, axis: Axis): boolean {
  for (const element of ancestorsOf(target)) {
    const { touchAction } = getComputedStyle(element);
    if (!new RegExp(`auto|manipulation|pan-${axis}`).test(touchAction)) return false;
    if (scrolls(element, axis)) break;
  }
  return true;
}

function allowsPinch(target: Element): boolean {
  return ancestorsOf(target).every((element) =>
    /auto|manipulation|pinch-zoom/.test(getComputedStyle(element).touchAction),
  );
}

function touchOf({ id, target, at }: Contact) {
  return { identifier: id, target, clientX: at.x, clientY: at.y };
}

export class IosFinger extends Finger {
  /** Where the next touch goes first. If unset, it goes 2 px along its way. */
  firstMove?: Partial<Point>;
  /** What the browser itself made of the last touch. */
  gesture?: Gesture;
  /** Whether the page prevented anything of the last touch. */
  get wasPrevented(): boolean {
    return this.#sequence.wasPrevented;
  }

  readonly #contacts = new Map<number, Contact>();
  #sequence!: Sequence;
  #time = 0;

  override async reset(): Promise<void> {
    this.firstMove = undefined;
    if (this.held.size) await this.cancel();
  }

  protected override async send(steps: Step[], continues: boolean): Promise<void> {
    if (!continues) this.#time = Math.max(this.#time, performance.now());
    for (const step of steps) {
      // Each event is stamped with the time at which it was due, so speeds are exact under load.
      this.#time += step.afterMs;
      do await new Promise((resolve) => wait(resolve, this.#time - performance.now()));
      while (performance.now() < this.#time);
      this.#noteLongPress();
      const { type, id = 0, x, y } = step;
      if (type === 'down') this.#land(id, { x, y });
      else if (type === 'move') this.#moveWithoutSlop(this.#contacts.get(id)!, { x, y });
      else this.#lift(id, type);
    }
  }

  #land(id: number, at: Point): void {
    if (!this.#contacts.size) {
      this.gesture = undefined;
      this.#sequence = {
        startTime: this.#time,
        hasMoved: false,
        mayPan: true,
        wasPrevented: false,
        hasLeftSlop: false,
      };
    }
    const contact = { id, target: elementAt(at), start: at, at, isCancelled: false };
    this.#contacts.set(id, contact);
    this.#firePointer('pointerdown', contact);
    if (!this.#fireTouch('touchstart', contact)) this.#sequence.mayPan = false;
  }

  #moveWithoutSlop(contact: Contact, to: Point): void {
    if (!this.#sequence.hasMoved) {
      const { start } = contact;
      const share = Math.min(1, FIRST_MOVE_PX / Math.hypot(to.x - start.x, to.y - start.y));
      const along = { x: (to.x - start.x) * share, y: (to.y - start.y) * share };
      const { x = 0, y = 0 } = this.firstMove ?? along;
      this.#move(contact, { x: start.x + x, y: start.y + y });
    }
    this.#move(contact, to);
  }

  #move(contact: Contact, to: Point): void {
    const sequence = this.#sequence;
    const from = contact.at;
    contact.at = to;
    this.#firePointer('pointermove', contact);
    const isAllowed = this.#fireTouch('touchmove', contact);
    if (!sequence.hasMoved && !isAllowed) sequence.mayPan = false;
    sequence.hasMoved = true;

    const travel = { x: to.x - contact.start.x, y: to.y - contact.start.y };
    sequence.hasLeftSlop ||= Math.hypot(travel.x, travel.y) >= PAN_PX;
    if (sequence.hasLeftSlop && !this.gesture) this.#recognize(contact, travel);
    if (!sequence.panned) return;
    const { box, axis } = sequence.panned;
    box.scrollBy({ [axis === 'x' ? 'left' : 'top']: from[axis] - to[axis], behavior: 'instant' });
  }

  #recognize({ target }: Contact, travel: Point): void {
    const sequence = this.#sequence;
    const axis = Math.abs(travel.x) > Math.abs(travel.y) ? 'x' : 'y';
    if (this.#contacts.size > 1) {
      if (sequence.wasPrevented || !allowsPinch(target)) return;
      this.gesture = 'pinch';
    } else {
      if (!sequence.mayPan || !allowsPan(target, axis)) return;
      this.gesture = 'pan';
      const box = ancestorsOf(target).find((element) => scrolls(element, axis));
      sequence.panned = box && { box, axis };
    }
    for (const contact of this.#contacts.values()) {
      this.#firePointer('pointercancel', contact);
      contact.isCancelled = true;
    }
  }

  #noteLongPress(): void {
    const isHeldLong =
      this.#contacts.size && this.#time - this.#sequence.startTime >= LONG_PRESS_MS;
    if (isHeldLong && this.#isStill()) this.gesture = 'long press';
  }

  #isStill(): boolean {
    const { wasPrevented, hasLeftSlop } = this.#sequence;
    return this.#contacts.size < 2 && !this.gesture && !wasPrevented && !hasLeftSlop;
  }

  /** The first finger takes the others with it. */
  #lift(id: number, type: 'up' | 'cancel'): void {
    const lifted = id ? [this.#contacts.get(id)!] : [...this.#contacts.values()];
    const mayTap = type === 'up' && this.#isStill();
    for (const contact of lifted) {
      this.#contacts.delete(contact.id);
      this.#firePointer(`pointer${type}`, contact);
      const isAllowed = this.#fireTouch(type === 'up' ? 'touchend' : 'touchcancel', contact);
      if (mayTap && isAllowed) this.#tap(contact);
    }
  }

  #tap({ start }: Contact): void {
    this.gesture = 'tap';
    const init = { clientX: start.x, clientY: start.y, detail: 1, cancelable: true };
    for (const type of ['mousedown', 'mouseup', 'click']) {
      const event = new MouseEvent(type, { ...init, bubbles: true, composed: true });
      this.#dispatch(elementAt(start), event);
    }
  }

  #firePointer(type: string, { id, target, at, isCancelled }: Contact): void {
    if (isCancelled) return;
    const event = new PointerEvent(type, {
      pointerId: FIRST_POINTER_ID + id,
      pointerType: 'touch',
      isPrimary: !id,
      buttons: /down|move/.test(type) ? 1 : 0,
      clientX: at.x,
      clientY: at.y,
      bubbles: true,
      cancelable: type !== 'pointercancel',
      composed: true,
    });
    this.#dispatch(target.isConnected ? target : elementAt(at), event);
  }

  /** Tells whether the page has allowed it. Not every desktop engine can make a `TouchEvent`. */
  #fireTouch(type: string, contact: Contact): boolean {
    const touches = [...this.#contacts.values()].map(touchOf);
    const cancelable = type !== 'touchcancel' && !contact.isCancelled;
    const event = Object.assign(new UIEvent(type, { bubbles: true, cancelable, composed: true }), {
      touches,
      targetTouches: touches.filter(({ target }) => target === contact.target),
      changedTouches: [touchOf(contact)],
    });
    const isAllowed = this.#dispatch(contact.target, event);
    this.#sequence.wasPrevented ||= !isAllowed;
    return isAllowed;
  }

  #dispatch(target: Element, event: Event): boolean {
    return target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: this.#time }));
  }
}
