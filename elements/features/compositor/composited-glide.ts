import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import type { Axis } from '../../dom/axes.js';
import { listen } from '../../dom/listen.js';
import { holdStyles } from '../../flick-scroller/content-shift.js';
import type { GlideAnimation } from '../../flick-scroller/motion.js';
import type { ScrollerContext } from '../../flick-scroller/plugins.js';
import { Flight, FRAME_MS } from './flight.js';
import { FrameScheduler } from './frame-scheduler.js';
import type { GlidePath } from './glide-path.js';
import { mayHaveScrollListener } from './scroll-listeners.js';
import { overrideScrollMembers } from './scroll-overrides.js';
import { Takeover } from './takeover.js';

/** A scroll that begins this soon after a click is taken to be the page's response to the click. */
const RESPONSE_MS = 150;

/** One glide, as a series of flights. Between two flights, the offsets catch up. */
export class CompositedGlide {
  readonly #scroller: ScrollerContext;
  readonly #frames = new FrameScheduler((isLast) => this.#onFrame(isLast));
  readonly #takeover: Takeover;
  readonly #isAnchored: boolean;
  readonly #cleanups: AutoCloseable[];
  #flight?: Flight;
  #flightAfterClick?: Flight;
  /** How far the flight had got when script was last known to run. */
  #lastSeen = 0;

  /** @param reportChanges Deals now with the mutations that a microtask would report. */
  constructor(scroller: ScrollerContext, reportChanges: () => void) {
    const { host, motion } = scroller;
    this.#scroller = scroller;
    this.#takeover = new Takeover(scroller);
    this.#isAnchored = getComputedStyle(host).overflowAnchor === 'auto';
    // The browser's anchoring would take the movement for a change of content.
    const unanchored = holdStyles(host, { overflowAnchor: 'none' });
    // The page's response to a key or a click may scroll, or hide the scroller.
    const keydown = () => motion.catchUp();
    const click = () => {
      motion.catchUp();
      this.#flightAfterClick = this.#flight;
    };
    const scroll = (event: Event) => this.#onScroll(event);
    const length = (axis: Axis) => {
      if (this.#flight) reportChanges();
      if (this.#flight?.wasResized) motion.catchUp();
      return this.#flight?.lengths[axis];
    };
    const offset = (axis: Axis) => {
      if (this.#flight) reportChanges();
      return this.#readOffset(axis);
    };
    this.#cleanups = [
      () => unanchored.cancel(),
      this.#takeover,
      listen(window, { keydown, click }, { capture: true }),
      // This captures, so that the offsets are right before the page's listeners run.
      listen(host.getRootNode(), { scroll }, { capture: true }),
      overrideScrollMembers(host, {
        offset,
        length,
        scroll: (action, behavior) => this.#runScriptScroll(action, behavior),
      }),
    ];
  }

  get isFlying(): boolean {
    return !!this.#flight;
  }

  fly(path: GlidePath, boxes: Element[], isFirst: boolean): GlideAnimation {
    const { host, motion } = this.#scroller;
    if (mayHaveScrollListener(host)) this.#frames.runEveryFrame();
    this.#frames.start(host, path);
    const flight = new Flight(host, boxes, path, isFirst);
    this.#flight = flight;
    this.#lastSeen = 0;
    const end = (isTakenOver: boolean) => {
      const ms = isTakenOver ? this.#takeover.timeOf(flight) : flight.elapsed;
      this.#flight = undefined;
      this.#frames.stop();
      flight.end(ms, motion.axes, this.#isAnchored);
    };
    return { elapsed: () => flight.elapsed, end };
  }

  forgetAnchors(records: MutationRecord[]): void {
    this.#flight?.anchors.forget(records.flatMap(({ removedNodes }) => [...removedNodes]));
  }

  /** A flight goes on through a change that moves nothing, such as a picture's new source. */
  checkLayout(): void {
    if (this.#flight?.wasResized || this.#flight?.anchors.haveMoved)
      this.#scroller.motion.catchUp();
  }

  close(): void {
    this.#frames.stop();
    closeAll(this.#cleanups);
  }

  #onFrame(isLast: boolean): void {
    const { host, motion } = this.#scroller;
    const flight = this.#flight!;
    // If a flight were replaced before its first frame, none might ever get to start.
    if (isLast && flight.isPending && !flight.wasScrolled) return this.#frames.endNextFrame();
    this.#lastSeen = flight.elapsed;
    // The browser fires no `scroll` event while the offsets stand still, so this does.
    const hasBrowserFired = flight.elapsed < 1.5 * FRAME_MS;
    const willBrowserFire = isLast && !this.#frames.isEveryFrame;
    if (!hasBrowserFired && !willBrowserFire) host.dispatchEvent(new Event('scroll'));
    if (isLast) motion.catchUp();
  }

  /** A script's scroll that is noticed in one frame had happened by the frame before. */
  #noteEarlierScroll(): void {
    const flight = this.#flight;
    if (!flight) return;
    // A smooth scroll shows only some frames after it was asked for, and a correction would end it.
    if (flight === this.#flightAfterClick && flight.elapsed < RESPONSE_MS) flight.noteScroll(0);
    const guess = Math.max(this.#lastSeen, flight.elapsed - FRAME_MS);
    flight.noteScroll(this.#frames.isEveryFrame ? this.#lastSeen : guess);
  }

  #onScroll({ target, isTrusted }: Event): void {
    const { host, motion } = this.#scroller;
    if (target !== host) return;
    if (isTrusted) this.#noteEarlierScroll();
    if (isTrusted && this.#flight?.wasScrolled) motion.catchUp();
    else if (mayHaveScrollListener(host)) this.#frames.runEveryFrame();
  }

  /** Whoever reads the offset may be a listener that the scroller cannot know of. */
  #readOffset(axis: Axis): number | undefined {
    const flight = this.#flight;
    if (!flight) return;
    this.#lastSeen = flight.elapsed;
    this.#frames.runEveryFrame();
    this.#takeover.noteReading();
    return flight.offset(axis);
  }

  #runScriptScroll(action: () => void, behavior: ScrollBehavior = 'auto'): void {
    const { host, motion } = this.#scroller;
    if (!this.#flight) return action();
    const asked = behavior === 'auto' ? getComputedStyle(host).scrollBehavior : behavior;
    if (asked === 'smooth') motion.stop();
    else motion.catchUp();
    action();
    this.#flight?.noteScroll(0);
  }
}
