import { warnOnce } from '../../dom/warn.js';
import { ChildWatch } from '../../flick-scroller/child-watch.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';
import { Carousel } from './carousel.js';
import { measureRing } from './ring.js';

/** Makes a carousel of a scroller, for as long as it asks for that and has enough to go round. */
export class Loop implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  #carousel?: Carousel;
  #children?: ChildWatch;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
    scroller.measure();
  }

  /** By now, a script that sets one attribute after another has set them all. */
  onResize(): void {
    const { host } = this.#scroller;
    if (!host.loop) return;
    if (host.snap === 'none') warnOnce(host, 'loop needs snap to be start, center or page');
    else if (host.axis === 'both') warnOnce(host, 'loop needs axis to be x or y, not "both"');
  }

  onMeasure(): void {
    const { host, onContentChange } = this.#scroller;
    const { axis } = host;
    if (!host.loop || host.snap === 'none' || axis === 'both') {
      this.#children?.close();
      this.#stopLooping();
      return;
    }
    this.#children ??= new ChildWatch(onContentChange);
    this.#children.update(host);
    if (!host.clientWidth) return;

    const ring = measureRing(host, axis);
    if (!ring) {
      this.#stopLooping();
    } else if (!this.#carousel) {
      // Overscroll has its own use for the strut.
      host.stop();
      this.#carousel ??= new Carousel(this.#scroller, ring);
    } else if (!ring.equals(this.#carousel.ring)) {
      this.#carousel.reshape(ring);
    }
  }

  /** A gap or the direction of the text may have changed, which no observer sees. */
  onPress(): undefined {
    if (this.#carousel) this.onMeasure();
  }

  onChange(): void {
    this.#carousel?.follow();
  }

  /** Children change sides in mid-glide. */
  needsFrames(): boolean {
    return !!this.#carousel;
  }

  close(): void {
    this.#children?.close();
    this.#carousel?.close();
  }

  #stopLooping(): void {
    const { host } = this.#scroller;
    const carousel = this.#carousel;
    if (!carousel) return;
    host.stop();
    const { index } = host;
    this.#carousel = undefined;
    carousel.close();
    if (host.firstElementChild) host.goTo(index, { animate: false });
  }
}
