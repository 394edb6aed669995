import { clamp } from '../../../src/math/clamp.js';
import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { innerBoxOf } from '../../dom/coordinates.js';
import { setHeightLostToKeyboard } from '../../dom/keyboard.js';
import { listen } from '../../dom/listen.js';
import { withoutTransitions } from '../../dom/transitions.js';
import { ancestorsOf } from '../../dom/tree.js';
import { cancelFrame, requestFrame } from '../../dom/workarounds/simulated-dom.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';
import type { SpacePlugin } from '../../screen-space/plugins.js';
import { focusedFieldIn, isUnclipped, reveal } from './field.js';
import { type Room, RoomMeter } from './room.js';
import { makeScrollable, restoreAlignment } from './short-screen.js';
import { coveredHeight, isZoomed } from './viewport.js';

/**
 * Keeps a space's screens out of the keyboard's way. They shrink to the room that is left, and
 * scroll to the field. If that cannot show the field, as when it is positioned at a fixed place,
 * they keep their height and slide up.
 */
export class KeyboardAvoider implements SpacePlugin {
  readonly #space: HTMLElement;
  /** The slot is made a box only while the screens need other bounds than the space's. */
  readonly #slot: HTMLElement;
  readonly #meter: RoomMeter;
  readonly #shortScreens = new Set<Element>();
  readonly #cleanups: AutoCloseable[];
  #room?: Room;
  /** How far the screens begin above the room, if they have slid and not shrunk. */
  #slide?: number;
  #frame = 0;

  constructor(space: HTMLElement) {
    this.#space = space;
    this.#slot = space.shadowRoot!.querySelector('slot')!;
    this.#meter = new RoomMeter(space);
    const follow = () => this.#follow();
    const followIfOpen = () => this.#room && follow();
    this.#cleanups = [
      listen(window, { resize: follow, scroll: followIfOpen }),
      listen(document, { focusin: () => this.#onFocus() }, { capture: true }),
      // The window's `blur` is the only sign of a focus that goes into a frame.
      listen(window, { blur: () => this.#revealNextFrame() }),
    ];
    const viewport = window.visualViewport;
    if (viewport) this.#cleanups.push(listen(viewport, { resize: follow, scroll: follow }));
    // The feature may have been loaded with the keyboard already up.
    queueMicrotask(follow);
  }

  layOut(): undefined {
    // By the microtask, a stage has taken its new size too.
    queueMicrotask(() => this.#follow());
  }

  close(): void {
    closeAll(this.#cleanups);
    cancelFrame(this.#frame);
    this.#room = undefined;
    this.#arrange();
  }

  #onFocus(): void {
    const isField = !!focusedFieldIn(this.#space);
    if (isField || this.#room) this.#follow(isField);
  }

  #follow(mustReveal = false): void {
    if (!this.#cleanups.length) return;
    // In a zoomed page the user pans, and the screens would only run away from the finger.
    if (isZoomed() && coveredHeight()) return;
    const before = this.#room;
    const room = this.#meter.measure();
    this.#room = room;
    if (!before && !room) return;
    if (room?.height === before?.height && !mustReveal) return this.#place();
    if (room && before && room.height > before.height) this.#restoreScreens();
    withoutTransitions(() => this.#arrange());
    this.#revealNextFrame();
  }

  #arrange(): void {
    const room = this.#room;
    const field = room && focusedFieldIn(this.#space);
    this.#slide = undefined;
    this.#place();
    if (!room) this.#restoreScreens();
    if (!field) return;
    for (const screen of ancestorsOf(field).flatMap((each) => domScreenOf(each) ?? [])) {
      this.#shortScreens.add(screen.element);
      makeScrollable(screen);
    }
    reveal(field);
    if (!isUnclipped(field, this.#space)) this.#slideTo(field, room);
  }

  #slideTo(field: Element, room: Room): void {
    this.#slide = 0;
    this.#place();
    this.#restoreScreens();
    const box = this.#slot.getBoundingClientRect();
    const { top, bottom } = field.getBoundingClientRect();
    const scale = box.height / room.fullHeight;
    const toBottom = (bottom - box.top) / scale - room.height;
    const toTop = (top - box.top) / scale;
    this.#slide = clamp(Math.ceil(Math.min(toBottom, toTop)), 0, room.fullHeight - room.height);
    this.#place();
  }

  /** Layout that follows from observers comes a frame late, and so may Safari's `offsetTop`. */
  #revealNextFrame(): void {
    if (!this.#room) return;
    this.#frame ||= requestFrame(() => {
      this.#frame = 0;
      this.#follow();
      withoutTransitions(() => this.#arrange());
    });
  }

  #restoreScreens(): void {
    for (const screen of this.#shortScreens) restoreAlignment(screen);
    this.#shortScreens.clear();
  }

  /** Gives the screens their bounds. */
  #place(): void {
    const room = this.#room;
    const slide = this.#slide;
    const { style, classList } = this.#slot;
    if (!room) {
      classList.remove('above-keyboard');
      return setHeightLostToKeyboard(this.#space, 0);
    }
    const height = slide === undefined ? room.height : room.fullHeight;
    const top = room.top - (slide ?? 0);
    const { clientHeight } = innerBoxOf(this.#space);
    style.setProperty('--_room-top', `${top}px`);
    style.setProperty('--_room-height', `${height}px`);
    style.setProperty('--_full-height', `${clientHeight}px`);
    classList.toggle('above-keyboard', top !== 0 || height !== clientHeight);
    setHeightLostToKeyboard(this.#space, room.fullHeight - height);
  }
}
