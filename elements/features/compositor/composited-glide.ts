import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../../dom/axes.js';
import { listen } from '../../dom/listen.js';
import { isSmooth } from '../../dom/scrolling.js';
import { holdStyles } from '../../flick-scroller/content-shift.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import { Flight } from './flight.js';
import { FrameScheduler } from './frame-scheduler.js';
import { FRAME_MS, type GlidePath } from './glide-path.js';
import { mayHaveScrollListener } from './scroll-listeners.js';
import { overrideScrollMembers } from './scroll-overrides.js';
import { Takeover } from './takeover.js';

/** A scroll that begins this soon after a click is taken to be the page's response to the click. */
const RESPONSE_MS = 150;

/** One glide, as a series of flights. Between two flights, the offsets catch up. */
export class CompositedGlide {
  flight?: Flight;
  readonly #scroller: ScrollerContext;
  readonly #frames: FrameScheduler;
  readonly #takeover: Takeover;
  readonly #isAnchored: boolean;
  readonly #cleanups: AutoCloseable[];
  #flightAfterClick?: Flight;
  /** How far the flight had got when script was last known to run. */
  #lastSeen = 0;
  /** Our own `scroll` event is answered from the plan, since measuring would cost a style pass. */
  #isNotifying = false;

  /** @param reportChanges Deals now with the mutations that a microtask would report. */
  constructor(scroller: ScrollerContext, path: GlidePath, reportChanges: () => void) {
    const { host } = scroller;
    this.#scroller = scroller;
    this.#frames = new FrameScheduler(host, path, () => this.#onFrame());
    this.#takeover = new Takeover(scroller);
    this.#isAnchored = getComputedStyle(host).overflowAnchor === 'auto';
    // The browser's anchoring would take the movement for a change of content.
    const unanchored = holdStyles(host, { overflowAnchor: 'none' });
    // The page's response to a key or a click may scroll, or hide the scroller.
    const keydown = () => this.catchUp();
    const click = () => {
      this.catchUp();
      this.#flightAfterClick = this.flight;
    };
    const scroll = (event: Event) => this.#onScroll(event);
    const current = () => {
      if (this.flight) reportChanges();
      return this.flight;
    };
    const length = (axis: Axis) => {
      if (current() && !this.#isNotifying && this.flight!.wasResized) this.catchUp();
      return this.flight?.lengths[axis];
    };
    this.#cleanups = [
      () => unanchored.cancel(),
      this.#takeover,
      listen(window, { keydown, click }, { capture: true }),
      // This captures, so that the offsets are right before the page's listeners run.
      listen(host.getRootNode(), { scroll }, { capture: true }),
      overrideScrollMembers(host, {
        offset: (axis) => current() && this.#readOffset(this.flight!, axis),
        length,
        scroll: (action, behavior) => this.#runScriptScroll(action, behavior),
      }),
    ];
  }

  takeOff(path: GlidePath, boxes: Element[], isFirst: boolean): void {
    const { host } = this.#scroller;
    this.#frames.isEveryFrame ||= mayHaveScrollListener(host);
    this.#frames.plan(path, 0);
    this.flight = new Flight(host, boxes, path, isFirst);
    this.#lastSeen = 0;
  }

  land(isTakenOver?: boolean): void {
    const { flight } = this;
    const { axes, overscroll } = this.#scroller.motion;
    if (!flight) return;
    const ms = isTakenOver ? this.#takeover.timeOf(flight) : flight.elapsed;
    this.flight = undefined;
    this.#frames.stop();
    flight.end(ms, axes, this.#isAnchored);
    const beyond = (axis: Axis) => axes.find((each) => each.axis === axis)?.beyond ?? 0;
    if (isTakenOver) overscroll.set(beyond('x'), beyond('y'));
  }

  /** Ends any flight, updates the offsets, and begins the next. */
  catchUp(): void {
    if (this.flight) this.#scroller.motion.step();
  }

  close(): void {
    this.#frames.stop();
    closeAll(this.#cleanups);
  }

  #onFrame(): void {
    const { host } = this.#scroller;
    const { path, elapsed } = this.flight!;
    const isLast = this.#frames.isOver(path, elapsed);
    this.#frames.plan(path, elapsed);
    this.#lastSeen = elapsed;
    // The browser fires no `scroll` event while the offsets stand still, so this does.
    const hasBrowserFired = elapsed < 1.5 * FRAME_MS;
    const willBrowserFire = isLast && !this.#frames.isEveryFrame;
    this.#isNotifying = true;
    if (!hasBrowserFired && !willBrowserFire) host.dispatchEvent(new Event('scroll'));
    this.#isNotifying = false;
    if (isLast) this.catchUp();
  }

  /** A script's scroll that is noticed in one frame had happened by the frame before. */
  #noteEarlierScroll(): void {
    const flight = this.flight;
    if (!flight) return;
    // A smooth scroll shows only some frames after it was asked for, and a correction would end it.
    if (flight === this.#flightAfterClick && flight.elapsed < RESPONSE_MS) flight.noteScroll(0);
    const guess = Math.max(this.#lastSeen, flight.elapsed - FRAME_MS);
    flight.noteScroll(this.#frames.isEveryFrame ? this.#lastSeen : guess);
  }

  #onScroll({ target, isTrusted }: Event): void {
    const { host } = this.#scroller;
    if (target !== host) return;
    if (isTrusted) this.#noteEarlierScroll();
    if (isTrusted && this.flight?.wasScrolled) this.catchUp();
    else if (mayHaveScrollListener(host)) this.#runEveryFrame();
  }

  /** Whoever reads the offset may be a listener that the scroller cannot know of. */
  #readOffset(flight: Flight, axis: Axis): number {
    this.#runEveryFrame();
    this.#takeover.noteReading();
    if (this.#isNotifying) return flight.plannedOffset(axis, this.#lastSeen);
    this.#lastSeen = flight.elapsed;
    return flight.offset(axis);
  }

  #runEveryFrame(): void {
    if (this.#frames.isEveryFrame || !this.flight) return;
    this.#frames.isEveryFrame = true;
    this.#frames.plan(this.flight.path, 0);
  }

  #runScriptScroll(action: () => void, behavior?: ScrollBehavior): void {
    const { host, motion } = this.#scroller;
    if (!this.flight) return action();
    if (isSmooth(host, behavior)) motion.stop();
    else this.catchUp();
    this.#isNotifying = false;
    action();
    this.flight?.noteScroll(0);
  }
}
