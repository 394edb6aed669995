import type { Vector2Like } from '../../../src/math/vector2.js';
import { AXES, type Axis } from '../../dom/axes.js';
import { jumpTo, ownReading } from '../../dom/scrolling.js';
import { ANCHORING_FRAMES, type AxisMotion } from '../../flick-scroller/axis-motion.js';
import { partOf } from '../../flick-scroller/fit.js';
import { holdRange, releaseRange } from '../../flick-scroller/strut.js';
import { Anchors, topOf } from './anchor.js';
import { FRAME_MS, type GlidePath } from './glide-path.js';

/** Browsers run several frames as an animation ends, so ours lasts well beyond its glide. */
const SPARE_MS = 1000;
/** A virtual list that keeps its place does so within this long of a change. */
const ANCHORING_MS = 100;
/** The clip lies this far beyond what comes into view, for observers that look ahead. */
const CLIP_MARGIN_PX = 2500;

const offsetsOf = (host: Element): Vector2Like => ({
  x: ownReading(host, 'scrollLeft'),
  y: ownReading(host, 'scrollTop'),
});

const sizesOf = (boxes: Element[]) =>
  boxes.map((box) => [box.scrollWidth, box.scrollHeight]).join();

/** One stretch of a glide, in which the offsets stand still and the content is moved instead. */
export class Flight {
  readonly path: GlidePath;
  readonly anchors: Anchors;
  /** The `scrollWidth` and `scrollHeight` that the content has in its place. */
  readonly lengths: Vector2Like;
  readonly #host: HTMLElement;
  readonly #slot: HTMLElement;
  readonly #boxes: Element[];
  readonly #sizes: string;
  readonly #animations: Animation[];
  readonly #written: Vector2Like;
  /** How far the offsets were behind when someone else scrolled, which ends the flight. */
  #lagOfScroll?: Vector2Like;
  /** This is a guess until `end`, since script learns late when a pending animation began. */
  #startTime = performance.now() + FRAME_MS;

  /** @param waitsForPaint Whether the flight starts with its first frame, however late that is. */
  constructor(host: HTMLElement, boxes: Element[], path: GlidePath, waitsForPaint: boolean) {
    const content = partOf(host, 'content');
    this.path = path;
    this.#host = host;
    this.#slot = content.firstElementChild as HTMLElement;
    this.#boxes = boxes;
    // Everything is read before the content is moved, so that no style is computed twice.
    this.#sizes = sizesOf(boxes);
    this.#written = offsetsOf(host);
    this.lengths = { x: ownReading(host, 'scrollWidth'), y: ownReading(host, 'scrollHeight') };
    const travel = path.lagAt(path.duration).y;
    const from = this.#written.y + Math.min(0, travel);
    const to = this.#written.y + Math.max(0, travel) + host.clientHeight;
    this.anchors = new Anchors(host, this.#slot, from, to);
    if (content.classList.contains('persistent')) this.#clip(from, to);
    holdRange(host);

    const duration = path.duration + SPARE_MS;
    const keyframes = path.keyframes(duration);
    this.#animations = boxes.map((box) => box.animate(keyframes, { duration, fill: 'both' }));
    if (waitsForPaint) return;
    for (const animation of this.#animations) animation.startTime = document.timeline.currentTime;
  }

  /** How many milliseconds of the flight have passed, as script sees it. */
  get elapsed(): number {
    const [{ currentTime, playState }] = this.#animations;
    // The page may cancel an animation of its own children.
    return playState === 'idle' ? this.path.duration : Math.max(0, Number(currentTime));
  }

  get wasResized(): boolean {
    return sizesOf(this.#boxes) !== this.#sizes;
  }

  get wasScrolled(): boolean {
    const offsets = offsetsOf(this.#host);
    return AXES.some((axis) => Math.abs(offsets[axis] - this.#written[axis]) >= 1);
  }

  /** If a script has scrolled, records that it did so `ms` into the flight. */
  noteScroll(ms: number): void {
    if (this.#lagOfScroll || !this.wasScrolled) return;
    const offsets = offsetsOf(this.#host);
    const lag = { ...this.path.lagAt(ms) };
    for (const { axis, min, max } of this.path.glides) {
      // A script that has scrolled to an end meant that end, whatever the lag.
      if (offsets[axis] < 1 - max || offsets[axis] > -min - 1) lag[axis] = 0;
    }
    this.#lagOfScroll = lag;
  }

  /** Records the user's scrolling, which adds to the flight's movement even at an end. */
  noteWheel(ms: number): void {
    if (this.wasScrolled) this.#lagOfScroll = this.path.lagAt(ms);
  }

  plannedOffset(axis: Axis, ms: number): number {
    return this.#written[axis] + this.path.lagAt(ms)[axis];
  }

  /** The offset that the content is seen at, whoever has scrolled it. */
  offset(axis: Axis, ms = this.elapsed): number {
    this.noteScroll(this.elapsed);
    return offsetsOf(this.#host)[axis] + (this.#lagOfScroll ?? this.path.lagAt(ms))[axis];
  }

  /**
   * The display keeps moving until script's next frame. This gives how far it will have got by
   * then, which is `ms` unless script is late. It can be asked after `end`.
   */
  shownBy(ms: number): number {
    const now = performance.now() - this.#startTime;
    return now - ms > FRAME_MS ? now + FRAME_MS / 2 : ms;
  }

  /** Puts the content back, and leaves all as `ms` of frames would have. */
  end(ms: number, axes: AxisMotion[], isAnchored: boolean): void {
    const host = this.#host;
    const seen = { x: this.offset('x', ms), y: this.offset('y', ms) };
    this.#startTime = Number(this.#animations[0].startTime ?? this.#startTime);
    for (const animation of this.#animations) animation.cancel();
    this.#slot.style.clipPath = '';
    // Any scroll would end a smooth one that is under way.
    const offsets = offsetsOf(host);
    if (AXES.some((axis) => offsets[axis] !== seen[axis])) jumpTo(host, seen);
    const shift = isAnchored && !this.#lagOfScroll ? this.anchors.shiftAt(seen.y) : 0;
    for (const each of axes) {
      each.flicker.advance(ms);
      if (!this.#lagOfScroll) each.noteWritten();
      if (shift || ms > ANCHORING_MS) each.anchoringFrames = shift ? ANCHORING_FRAMES : 0;
    }
    if (shift) jumpTo(host, { y: seen.y + shift });
    releaseRange(host);
  }

  /** Chromium paints all of a layer whose transform is animated, except what is clipped. */
  #clip(from: number, to: number): void {
    const top = topOf(this.#slot, this.#host);
    const start = from - top - CLIP_MARGIN_PX;
    const end = to - top + CLIP_MARGIN_PX;
    this.#slot.style.clipPath = `inset(${start}px -100vw calc(100% - ${end}px))`;
  }
}
