import type { Curve } from '../../../src/flick/curve.js';
import type { Playback, Sheet } from '../../../src/screens/sheet.js';
import type { Panel } from './panel.js';
import { isTopAnchored } from './top-anchored.js';

/** Keyframes are joined by straight lines, and this many look like a glide's curve. */
const KEYFRAMES = 20;

/** Whether what is moved down is hidden beyond the space's edge, and leaves no gap there. */
function isDockedAtBottom({ host, side }: Panel): boolean {
  const { bottom, marginBottom, transform } = getComputedStyle(host);
  const isFlush = bottom === '0px' && marginBottom === '0px';
  return side.name === 'bottom' && isFlush && transform === 'none';
}

/**
 * Moves a sheet between stops with no layout in each frame, where that looks the same. The sheet
 * has the size of its largest stop, and a transform takes it down to its share.
 */
export class Slide {
  readonly #panel: Panel;
  readonly #sheet: Sheet;
  /** This is chosen at the first step of each movement. */
  #way?: 'slide' | 'resize';
  /** It is paused, with the part of the sheet that is in sight as its time. */
  #held?: Animation;

  constructor(panel: Panel, sheet: Sheet) {
    this.#panel = panel;
    this.#sheet = sheet;
  }

  get isSliding(): boolean {
    return this.#way === 'slide';
  }

  /** Chooses the way for this movement, unless that has been done. The sheet must be shown next. */
  choose(): void {
    this.#way ??= this.#looksTheSame() ? 'slide' : 'resize';
  }

  /** Shows the sheet's present share. */
  show(): void {
    const { share, largest } = this.#sheet;
    if (!this.#held) {
      this.#held = this.#animate([0, largest], 1);
      this.#held.pause();
    }
    this.#held.currentTime = share / largest;
  }

  /** Has the compositor show a glide. */
  play(curve: Curve, done: () => void): Playback {
    const { duration } = curve;
    const shareAt = (_: unknown, step: number) => curve.at((duration * step) / KEYFRAMES);
    this.#release();
    const animation = this.#animate(Array.from({ length: KEYFRAMES + 1 }, shareAt), duration);
    // The page may finish or cancel any animation.
    animation.onfinish = done;
    animation.oncancel = done;
    return {
      elapsed: () => Number(animation.currentTime ?? duration),
      stop() {
        animation.onfinish = null;
        animation.oncancel = null;
        animation.cancel();
      },
    };
  }

  /** Leaves the rest of this movement to changes of size. */
  giveUp(): void {
    this.#release();
    this.#way = 'resize';
  }

  /** Ends the movement. */
  close(): void {
    this.#release();
    this.#way = undefined;
  }

  #looksTheSame(): boolean {
    const panel = this.#panel;
    const { smallest, largest } = this.#sheet;
    return isDockedAtBottom(panel) && !panel.hasNotches && isTopAnchored(panel, smallest, largest);
  }

  #animate(shares: number[], duration: number): Animation {
    const { largest } = this.#sheet;
    const transform = shares.map((share) => `translateY(${100 * (1 - share / largest)}%)`);
    return this.#panel.host.animate({ transform }, { duration, fill: 'both' });
  }

  #release(): void {
    this.#held?.cancel();
    this.#held = undefined;
  }
}
