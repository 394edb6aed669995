import type { EndAnimation } from '../../flick-scroller/motion.js';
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
export class Compositor implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  readonly #content: Content;
  #glide?: CompositedGlide;
  #searches = 0;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
    this.#content = new Content(scroller, () => this.#glide?.flight);
    scroller.motion.animator = () => this.#animate();
    this.#content.prepareSoon();
  }

  beforeMeasure(hasNewChildren: boolean): void {
    if (hasNewChildren) this.#content.onNewChildren();
  }

  onResize(): void {
    this.#content.prepareSoon();
  }

  onChange(): void {
    const { motion } = this.#scroller;
    if (!motion.moving || motion.dragging) this.#endGlide();
  }

  close(): void {
    this.#scroller.motion.animator = undefined;
    this.#endGlide();
    this.#content.close();
  }

  #animate(): EndAnimation | undefined {
    const { host, motion } = this.#scroller;
    const glides = motion.axes.map(({ axis, flicker }) => {
      return { axis, curve: flicker.ahead(), min: flicker.min, max: flicker.max };
    });
    const path = new GlidePath(glides);
    const isReady = this.#content.isPromoted;
    if (!isReady) this.#searches++;
    // A loop moves its children in mid-glide, and a refresh's indicator would be left behind.
    const needsFrames = endlessScrollingOf(host) || host.hasAttribute('data-refresh-state');
    const mayFly =
      !needsFrames && this.#searches <= MOST_SEARCHES && path.distance() <= LONGEST_FLIGHT_PX;
    const boxes = mayFly && this.#content.promote(path.duration);
    if (!boxes) return void this.#endGlide();
    this.#glide ??= new CompositedGlide(this.#scroller, path, () => this.#content.watch?.flush());
    return this.#glide.fly(path, boxes, !isReady);
  }

  #endGlide(): void {
    if (this.#glide || this.#searches) this.#content.prepareSoon();
    this.#glide?.close();
    this.#glide = undefined;
    this.#searches = 0;
  }
}
