import { jumpTo } from '../../dom/scrolling.js';
import type { GlideAnimator } from '../../flick-scroller/motion.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';
import { endlessScrollingOf } from '../../flick-scroller/stops.js';
import { CompositedGlide } from './composited-glide.js';
import { Content } from './content.js';
import { GlidePath } from './glide-path.js';

/** All that a flight passes is painted as it begins. */
const LONGEST_FLIGHT_PX = 12_000;
/** Content that has had to be searched again this often in one glide goes on frame by frame. */
const MOST_SEARCHES = 4;

/** Animates a scroller's glides, where its content allows. */
export class Compositor implements ScrollerPlugin, GlideAnimator {
  readonly #scroller: ScrollerContext;
  readonly #content: Content;
  #glide?: CompositedGlide;
  #searches = 0;
  /** Whether this glide goes frame by frame to its end. */
  #isGrounded = false;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
    this.#content = new Content(scroller, () => this.#glide);
    scroller.motion.animator = this;
    this.#content.prepareSoon();
  }

  beforeMeasure(hasNewChildren: boolean): void {
    if (hasNewChildren) this.#content.onNewChildren();
  }

  onResize(): void {
    this.#glide?.catchUp();
    this.#content.prepareSoon();
  }

  onChange(): void {
    const { motion } = this.#scroller;
    if (!motion.moving || motion.dragging) this.#endGlide();
  }

  takeOff(): boolean {
    const { motion } = this.#scroller;
    if (this.#isGrounded) return false;
    const { x, y } = motion.overscroll;
    motion.overscroll.set(0, 0);
    if (this.#tryFlight()) return true;
    motion.overscroll.set(x, y);
    this.#endGlide();
    this.#isGrounded = true;
    return false;
  }

  land(isTakenOver?: boolean): void {
    if (isTakenOver) this.#isGrounded = false;
    this.#glide?.land(isTakenOver);
  }

  close(): void {
    this.#scroller.motion.animator = undefined;
    this.#endGlide();
    this.#content.close();
  }

  #tryFlight(): boolean {
    const { host, motion } = this.#scroller;
    // A loop moves its children in mid-glide, and a refresh's indicator would be left behind.
    if (endlessScrollingOf(host) || host.hasAttribute('data-refresh-state')) return false;
    const glides = motion.axes.map(({ axis, flicker }) => {
      return { axis, curve: flicker.ahead(), min: flicker.min, max: flicker.max };
    });
    const path = new GlidePath(glides);
    const isReady = this.#content.isPromoted;
    if (!isReady) this.#searches++;
    const mayFly = this.#searches <= MOST_SEARCHES && path.distance() <= LONGEST_FLIGHT_PX;
    const boxes = mayFly && this.#content.promote(path.duration);
    if (!boxes) return false;
    // Browsers round differently, and a flight counts its pixels from the offsets.
    for (const each of motion.axes) {
      jumpTo(host, { [each.axis]: Math.round(each.offset) });
      each.noteWritten();
    }
    this.#glide ??= new CompositedGlide(this.#scroller, path, () => this.#content.watch?.flush());
    this.#glide.takeOff(path, boxes, !isReady);
    return true;
  }

  #endGlide(): void {
    if (this.#glide || this.#searches) this.#content.prepareSoon();
    this.#glide?.close();
    this.#glide = undefined;
    this.#searches = 0;
  }
}
