import { lastOf } from '../../src/arrays.js';
import { call, lacks, wholeFrame } from './driver.js';

export interface Point {
  x: number;
  y: number;
}

/** A point of the viewport, or an element's centre. */
export type Place = Point | Element;

export interface Step extends Point {
  type: 'down' | 'move' | 'up' | 'cancel';
  afterMs: number;
  id?: number;
  button?: number;
}

/** A 60 Hz digitizer reports this often. */
const MOVE_INTERVAL_MS = 16;
/** So that one move outlasts the 100 ms over which a release speed is fitted. */
const MOVE_STEPS = 8;
/** Well past any velocity tracker's memory, and short of a long press. */
const REST_MS = 300;
const FLICK_MS = 80;
/** Gives even a short flick several samples. */
const FLICK_INTERVAL_MS = 10;
/** A tap that comes later than this after another, or farther from it, is no double tap. */
const DOUBLE_TAP = { ms: 500, px: 50 };
/** How far each finger of a pinch starts from its centre. */
const PINCH_RADIUS_PX = 60;

export function pointOf(place: Place): Point {
  if (!('getBoundingClientRect' in place)) return { x: place.x, y: place.y };
  const box = place.getBoundingClientRect();
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  for (let view = place.ownerDocument.defaultView; view && view !== window && view.frameElement;) {
    const frame = view.frameElement;
    const { x, y } = frame.getBoundingClientRect();
    point.x += x + frame.clientLeft;
    point.y += y + frame.clientTop;
    view = frame.ownerDocument.defaultView;
  }
  return point;
}

const offset = (from: Point, { x = 0, y = 0 }: Partial<Point>): Point => ({
  x: from.x + x,
  y: from.y + y,
});

function line(from: Point, to: Point, steps: number, afterMs = MOVE_INTERVAL_MS): Step[] {
  return Array.from({ length: steps }, (_, i) => {
    const part = (i + 1) / steps;
    return {
      type: 'move',
      afterMs,
      x: from.x + (to.x - from.x) * part,
      y: from.y + (to.y - from.y) * part,
    };
  });
}

abstract class Pointer {
  abstract readonly name: 'finger' | 'mouse' | 'pen';
  protected at: Point = { x: 0, y: 0 };
  /** The buttons that are down; a finger's is 0. */
  protected held = new Set<number>();
  #idleSince = 0;
  #lastTap?: Point & { time: number };

  async down(place: Place, { button = 0 } = {}): Promise<void> {
    await this.play(this.press(await this.aim(place), button));
  }

  moveBy(delta: Partial<Point>, options?: { steps?: number }): Promise<void> {
    return this.moveTo(offset(this.at, delta), options);
  }

  moveTo(place: Place, { steps = MOVE_STEPS } = {}): Promise<void> {
    return this.play(line(this.at, pointOf(place), steps));
  }

  /** Straight after a move, and without `restMs`, it lifts at the speed of that move. */
  up({ restMs = 0, button = lastOf([...this.held]) ?? 0 } = {}): Promise<void> {
    // Only the test's own pause counts as a rest. The driver's round trip would make the speed
    // depend on the load.
    const afterMs = restMs || performance.now() - this.#idleSince;
    return this.play([{ type: 'up', afterMs, button, ...this.at }], !restMs);
  }

  /**
   * A tap by itself: after another in the same place, it pauses as a person does to look.
   * `wobble` is how many pixels it slips, to the right, while it is down.
   */
  async tap(place: Place, { wobble = 0 } = {}): Promise<void> {
    while (this.#wouldDoubleTap(pointOf(place))) await wholeFrame();
    await this.drag(place, { x: wobble, steps: wobble ? 2 : 0, restMs: MOVE_INTERVAL_MS });
    this.#lastTap = { ...this.at, time: performance.now() };
  }

  /** Taps one spot several times, with `gapMs` from each lift to the next landing. */
  async tapFast(place: Place, { times = 2, gapMs = 120 } = {}): Promise<void> {
    while (this.#wouldDoubleTap(pointOf(place))) await wholeFrame();
    const point = await this.aim(place);
    const tap = (afterMs: number): Step[] => [
      { type: 'down', afterMs, button: 0, ...point },
      { type: 'up', afterMs: MOVE_INTERVAL_MS, button: 0, ...point },
    ];
    const later = Array.from({ length: times - 1 }, () => tap(gapMs)).flat();
    await this.play([...this.press(point, 0), tap(0)[1], ...later]);
    this.#lastTap = { ...point, time: performance.now() };
  }

  drag(place: Place, { x = 0, y = 0, steps = MOVE_STEPS, restMs = REST_MS } = {}): Promise<void> {
    return this.#stroke(place, { x, y }, steps, MOVE_INTERVAL_MS, restMs);
  }

  /** Covers the distance in `ms` at a steady speed, and lifts at once. */
  flick(place: Place, { x = 0, y = 0, ms = FLICK_MS } = {}): Promise<void> {
    const steps = Math.max(2, Math.round(ms / FLICK_INTERVAL_MS));
    return this.#stroke(place, { x, y }, steps, ms / steps, 0);
  }

  async reset(): Promise<void> {
    for (const button of [...this.held]) await this.up({ button });
  }

  #wouldDoubleTap({ x, y }: Point): boolean {
    const last = this.#lastTap;
    if (!last || performance.now() - last.time > DOUBLE_TAP.ms) return false;
    return Math.hypot(x - last.x, y - last.y) < DOUBLE_TAP.px;
  }

  async #stroke(
    place: Place,
    delta: Point,
    steps: number,
    intervalMs: number,
    restMs: number,
  ): Promise<void> {
    const from = await this.aim(place);
    const to = offset(from, delta);
    await this.play([
      ...this.press(from, 0),
      ...line(from, to, steps, intervalMs),
      { type: 'up', afterMs: restMs, button: 0, ...to },
    ]);
  }

  /**
   * The browser routes input by what it last drew, so what the test has just built must be drawn
   * first.
   */
  protected async aim(place: Place): Promise<Point> {
    await wholeFrame();
    return pointOf(place);
  }

  protected press(point: Point, button: number): Step[] {
    return [{ type: 'down', afterMs: 0, button, ...point }];
  }

  protected async play(steps: Step[], continues = false): Promise<void> {
    for (const { type, id, button = 0, x, y } of steps) {
      if (!id) this.at = { x, y };
      if (type === 'down') this.held.add(button);
      else if (type !== 'move') this.held.delete(button);
    }
    await this.send(steps, continues);
    await wholeFrame();
    this.#idleSince = performance.now();
  }

  /** Time counts from now, or with `continues` from the event before. */
  protected send(steps: Step[], continues: boolean): Promise<void> {
    return call('play', this.name, steps, continues);
  }
}

export class Finger extends Pointer {
  readonly name = 'finger';

  /** The system takes the touch away, as for an incoming call. */
  cancel(): Promise<void> {
    return this.play([{ type: 'cancel', afterMs: 0, ...this.at }]);
  }

  /** Puts down another finger, which stays still while the first moves. `up` lifts both. */
  second(place: Place): Promise<void> {
    return this.play([{ type: 'down', afterMs: 0, id: 1, ...pointOf(place) }]);
  }

  /** Taps with another finger, while the first stays down. */
  async tapWithSecond(place: Place, { wobble = 0 } = {}): Promise<void> {
    const point = await this.aim(place);
    const end = offset(point, { x: wobble });
    const steps: Step[] = [
      ...this.press(point, 0),
      ...line(point, end, wobble ? 2 : 0),
      { type: 'up', afterMs: MOVE_INTERVAL_MS, ...end },
    ];
    await this.play(steps.map((step) => ({ ...step, id: 1 })));
    this.held.add(0);
  }

  /** Two fingers side by side end `scale` times as far apart as they began. */
  async pinch(place: Place, scale: number): Promise<void> {
    const centre = await this.aim(place);
    const [left, right] = [-PINCH_RADIUS_PX, PINCH_RADIUS_PX].map((x, id): Step[] => {
      const from = offset(centre, { x });
      const moves = line(from, offset(centre, { x: x * scale }), MOVE_STEPS, MOVE_INTERVAL_MS / 2);
      return [...this.press(from, 0), ...moves].map((step) => ({ ...step, id }));
    });
    await this.play(left.flatMap((step, i) => [step, right[i]]));
    await this.up({ restMs: REST_MS });
  }

  /** Cancels where it can, since lifting might click or fling. */
  override async reset(): Promise<void> {
    if (this.held.size) await (lacks['touch-cancel'] ? this.up() : this.cancel());
  }
}

export class Mouse extends Pointer {
  readonly name: 'mouse' | 'pen' = 'mouse';

  /** Turns the wheel by a number of pixels. The browser may go on scrolling smoothly afterwards. */
  async wheel(place: Place, { x = 0, y = 0 } = {}): Promise<void> {
    const point = await this.aim(place);
    await this.play([{ type: 'move', afterMs: 0, ...point }]);
    await call('wheel', point, { x, y });
    await wholeFrame();
  }

  protected override press(point: Point, button: number): Step[] {
    return [{ type: 'move', afterMs: 0, ...point }, ...super.press(point, button)];
  }
}

/** One on a graphics tablet, which hovers and selects as a mouse does. */
export class Pen extends Mouse {
  override readonly name = 'pen';
}
