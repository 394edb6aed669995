import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../../dom/axes.js';
import { listen } from '../../dom/listen.js';
import type { Flight, ScrollerContext } from '../../flick-scroller/plugins.js';
import { noteAnchor } from './anchor.js';
import type { Course } from './course.js';
import { AnimatedFlight, FRAME_MS } from './flight.js';
import type { Layer } from './layer.js';
import { Pulse } from './pulse.js';
import { standIn } from './stand-ins.js';

function drivesAnimations(host: Element, roots: (Document | ShadowRoot)[]): boolean {
  const isDriven = ({ timeline }: Animation) => (timeline as { source?: Element })?.source === host;
  return 'ScrollTimeline' in window && roots.some((root) => root.getAnimations().some(isDriven));
}

/** One glide, as a run of flights. Between two, the offsets catch up. */
export class Journey {
  readonly #scroller: ScrollerContext;
  readonly #pulse: Pulse;
  readonly #anchors: boolean;
  readonly #resizes: ResizeObserver;
  readonly #cleanups: AutoCloseable[];
  #flight?: AnimatedFlight;
  #boxes: Element[] = [];
  /** Whether something follows the offsets, which must then catch up in every frame. */
  #isWatched = false;
  #wasJustRead = false;
  #lastInput?: Event;

  constructor(scroller: ScrollerContext) {
    const { host, motion } = scroller;
    this.#scroller = scroller;
    this.#pulse = new Pulse(host, () => this.#onFrame());
    this.#anchors = getComputedStyle(host).overflowAnchor === 'auto';
    const sizes = new WeakSet<Element>();
    this.#resizes = new ResizeObserver((entries) => {
      const hasChanged = entries.some(({ target }) => sizes.has(target));
      for (const { target } of entries) sizes.add(target);
      if (!hasChanged) return;
      this.watch();
      motion.catchUp();
    });
    // The browser's anchoring would take the movement for a change of content, and undo it.
    const unanchored = host.animate(
      { overflowAnchor: ['none', 'none'] },
      { duration: 1, fill: 'both' },
    );
    unanchored.pause();
    // The answer to a key or a click may scroll, or hide the scroller.
    const catchUp = () => motion.catchUp();
    const onInput = (event: Event) => {
      this.#lastInput = event;
    };
    this.#cleanups = [
      () => unanchored.cancel(),
      listen(
        window,
        { pointerdown: onInput, wheel: onInput, keydown: catchUp, click: catchUp },
        { capture: true, passive: true },
      ),
      this.#listenToScroll(),
      standIn(host, {
        offset: (axis) => this.#readOffset(axis),
        size: (read) => this.#flight?.unmoved(read) ?? read(),
        scroll: (action, behavior) => this.#letScroll(action, behavior),
      }),
    ];
  }

  get isFlying(): boolean {
    return !!this.#flight;
  }

  /** @param isNew Whether the layer has yet to be painted. */
  fly(layer: Layer, course: Course, isNew: boolean): Flight {
    const { host } = this.#scroller;
    const { boxes } = layer.raised;
    const keepAnchor =
      this.#anchors && course.legs.some(({ axis }) => axis === 'y') ? noteAnchor(host) : undefined;
    this.#isWatched ||= this.#scroller.isListenedTo() || drivesAnimations(host, layer.roots);
    // Before the content is moved, so that no style is worked out twice.
    if (this.#isWatched) this.#pulse.hurry();
    else this.#pulse.keepUp(course);
    const flight = new AnimatedFlight(host, boxes, course, isNew);
    this.#flight = flight;
    if (boxes !== this.#boxes) for (const box of boxes) this.#resizes.observe(box);
    this.#boxes = boxes;
    return {
      flown: () => flight.flown,
      land: (isTakenOver) => this.#land(flight, isTakenOver, keepAnchor),
    };
  }

  watch(): void {
    if (this.#isWatched) return;
    this.#isWatched = true;
    if (this.#flight) this.#pulse.hurry();
  }

  close(): void {
    this.#pulse.stop();
    this.#resizes.disconnect();
    closeAll(this.#cleanups);
  }

  #land(flight: AnimatedFlight, isTakenOver: boolean, keepAnchor?: () => void): number {
    const { wasScrolled } = flight;
    // A script that has just read the offset means that one.
    const goesByDisplay = isTakenOver && !this.#wasJustRead;
    const flown = goesByDisplay ? flight.shownBy(flight.flown + FRAME_MS) : flight.flown;
    if (goesByDisplay && this.#lastInput?.eventPhase) {
      flight.noteWheel(flown);
      this.#makeUp(flight, flown);
    }
    this.#flight = undefined;
    this.#pulse.stop();
    flight.end();
    if (!wasScrolled) keepAnchor?.();
    return flown;
  }

  /**
   * If the page is slow to answer the press or wheel that caught a glide, the content is left where
   * it was seen meanwhile, so that it does not jump back.
   */
  #makeUp(flight: AnimatedFlight, flown: number): void {
    const { host, motion } = this.#scroller;
    requestAnimationFrame(() => {
      const caught = flight.course.lagAt(flown);
      const shown = flight.course.lagAt(flight.shownBy(flown));
      const left = shown.x - caught.x;
      const top = shown.y - caught.y;
      const glidesAgain = motion.moving && !motion.dragging;
      if ((left || top) && !glidesAgain) host.scrollBy({ left, top, behavior: 'instant' });
    });
  }

  #onFrame(): void {
    const flight = this.#flight!;
    this.#noteEarlierScroll();
    // Begun anew, it would wait for its first frame for ever.
    if (flight.isPending && !flight.wasScrolled) this.#pulse.hurry();
    else this.#scroller.motion.catchUp();
  }

  /** A scroll that comes to light in a frame was made before it, by the time of the last one. */
  #noteEarlierScroll(): void {
    const flight = this.#flight;
    flight?.noteScroll(this.#isWatched ? 0 : Math.max(0, flight.flown - FRAME_MS));
  }

  /** On the way in, so that the page's listeners find all in order. */
  #listenToScroll(): () => void {
    const { host, motion } = this.#scroller;
    const scroll = ({ target, isTrusted }: Event) => {
      if (target !== host) return;
      if (isTrusted) this.#noteEarlierScroll();
      if (isTrusted && this.#flight?.wasScrolled) motion.catchUp();
      else if (this.#scroller.isListenedTo()) this.watch();
    };
    return listen(host.getRootNode(), { scroll }, { capture: true });
  }

  #readOffset(axis: Axis): number | undefined {
    if (!this.#flight) return;
    this.watch();
    this.#wasJustRead = true;
    queueMicrotask(() => (this.#wasJustRead = false));
    return this.#flight.offset(axis);
  }

  #letScroll(action: () => void, behavior: ScrollBehavior = 'auto'): void {
    const { host, motion } = this.#scroller;
    if (!this.#flight) return action();
    const asked = behavior === 'auto' ? getComputedStyle(host).scrollBehavior : behavior;
    this.watch();
    if (asked === 'smooth') motion.stop();
    else motion.catchUp();
    action();
    this.#flight?.noteScroll(0);
  }
}
