import { warnOnce } from '../../dom/warn.js';
import { ChildWatch } from '../../flick-scroller/child-watch.js';
import type { ScrollerContext, ScrollerPlugin } from '../../flick-scroller/plugins.js';
import { Carousel } from './carousel.js';
import { Ring } from './ring.js';

/** Makes a carousel of a scroller, while that has `loop` and more children than fit in view. */
export class Loop implements ScrollerPlugin {
  readonly #scroller: ScrollerContext;
  #carousel?: Carousel;
  #children?: ChildWatch;
  #isOn: boolean;

  constructor(scroller: ScrollerContext) {
    this.#scroller = scroller;
    this.#isOn = scroller.host.loop;
    scroller.measureSoon();
  }

  update(): void {
    const { host, measureSoon } = this.#scroller;
    if (host.loop === this.#isOn) return;
    this.#isOn = host.loop;
    host.stop();
    measureSoon();
  }

  /** The warnings wait until now, since a script may set one attribute after another. */
  onResize(): void {
    const { host } = this.#scroller;
    if (!host.loop) return;
    if (host.snap === 'none') warnOnce(host, 'loop needs snap to be start, center or page');
    else if (host.axis === 'both') warnOnce(host, 'loop needs axis to be x or y, not "both"');
  }

  beforeMeasure(): void {
    const { host, measure } = this.#scroller;
    const { axis } = host;
    if (!host.loop || host.snap === 'none' || axis === 'both') {
      this.#children?.close();
      this.#stopLooping();
      return;
    }
    this.#children ??= new ChildWatch(measure);
    this.#children.update(host);
    if (!host.clientWidth) return;

    const ring = new Ring(host, axis);
    if (!ring.canLoop) {
      this.#stopLooping();
    } else if (!this.#carousel) {
      // Any overscroll must end first, since it uses the strut too.
      host.stop();
      this.#carousel ??= new Carousel(this.#scroller, ring);
    } else if (!ring.equals(this.#carousel.ring)) {
      this.#carousel.reshape(ring);
    }
  }

  /** A gap or the direction of the text may have changed, which no observer sees. */
  onPress(): undefined {
    if (this.#carousel) this.beforeMeasure();
  }

  onChange(): void {
    this.#carousel?.update();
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
