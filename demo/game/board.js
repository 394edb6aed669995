// The rules of the game. Lengths are in the field's own units, and times in milliseconds.
import { BRICK, bricksOf } from './levels.js';

const { Rect, Signal, Value } = globalThis.screenSpace;

/** From side to side, as the paddle moves. */
export const FIELD_WIDTH = 360;
export const BALL_RADIUS = 10;
/** From the ceiling to the open end, until `resize` gives another. */
const FIELD_LENGTH = 520;
const BEHIND_PADDLE = 50;
const WALL_TOP = 44;
/** However squat the window, the paddle stays clear of the wall. */
const SHORTEST_GAP = 40;
const PADDLE_WIDTH = 80;
const KEY_SPEED = 0.5;
const COIN_SPEED = 0.22;
/** From straight up, for a ball that meets the very end of the paddle. */
const WIDEST_BOUNCE = 1.05;
const FUSE_MS = 90;
const BRICKS_PER_COIN = 4;

export class Board {
  /** `ready` to launch, `flying`, `won` or `lost`. */
  phase = new Value('ready');
  score = new Value(0);
  lives = new Value(0);
  shattered = new Signal();
  caught = new Signal();
  /** -1 or 1 while a key is held. */
  steering = 0;
  coins = new Set();
  broken = 0;

  constructor(level, gem) {
    Object.assign(this, { level, gem, speed: 0.36 + level.number * 0.008 });
    this.bricks = new Set(bricksOf(level, WALL_TOP));
    this.paddle = {
      x: FIELD_WIDTH / 2,
      y: FIELD_LENGTH - BEHIND_PADDLE,
      width: PADDLE_WIDTH * gem.paddle,
    };
    this.lives.update(gem.lives);
    this.#serve();
  }

  get length() {
    return this.paddle.y + BEHIND_PADDLE;
  }

  /** Whether leaving now would throw something away. */
  get isUnderWay() {
    const hasBegun = this.phase.get() === 'flying' || this.score.get() > 0;
    return hasBegun && !this.isOver;
  }

  get isOver() {
    return ['won', 'lost'].includes(this.phase.get());
  }

  get stars() {
    return this.phase.get() === 'won' ? Math.max(1, 3 - (this.gem.lives - this.lives.get())) : 0;
  }

  /**
   * Only the gap between the wall and the paddle stretches, so that the ball ends up neither in a
   * brick nor past the paddle.
   */
  resize(length) {
    const gapStart = WALL_TOP + this.level.rows.length * BRICK.height + BALL_RADIUS;
    const gap = this.paddle.y - BALL_RADIUS - gapStart;
    const growth = Math.max(length - this.length, SHORTEST_GAP - gap);
    for (const mover of [this.ball, ...this.coins]) {
      const share = Math.max(0, Math.min(1, (mover.y - gapStart) / gap));
      mover.y += share * growth;
    }
    this.paddle.y += growth;
  }

  movePaddle(x) {
    const reach = this.paddle.width / 2;
    this.paddle.x = Math.max(reach, Math.min(FIELD_WIDTH - reach, x));
    if (this.phase.get() === 'ready') this.ball.x = this.paddle.x;
  }

  launch() {
    if (this.phase.get() !== 'ready') return;
    this.#bounce(0);
    this.phase.update('flying');
  }

  step(dt) {
    this.movePaddle(this.paddle.x + this.steering * KEY_SPEED * dt);
    for (const coin of this.coins) this.#drop(coin, dt);
    for (const brick of this.bricks) {
      if (!brick.fuse) continue;
      brick.fuse -= dt;
      if (brick.fuse <= 0) this.#shatter(brick);
    }
    if (this.isOver) return;
    if (this.bricks.size) {
      if (this.phase.get() === 'flying') this.#fly(dt);
      return;
    }
    // The ball rests while the last coins fall.
    this.ball.vx = 0;
    this.ball.vy = 0;
    if (!this.coins.size) this.phase.update('won');
  }

  #serve() {
    this.ball = { x: this.paddle.x, y: this.paddle.y - BALL_RADIUS, vx: 0, vy: 0 };
    this.phase.update('ready');
  }

  #bounce(angle) {
    Object.assign(this.ball, {
      vx: Math.sin(angle) * this.speed,
      vy: -Math.cos(angle) * this.speed,
    });
    this.combo = 0;
  }

  /** Where on the paddle something lands, from -1 to 1; `undefined` for a miss. */
  #landing({ x, y }) {
    const offset = (x - this.paddle.x) / (this.paddle.width / 2 + BALL_RADIUS);
    if (Math.abs(offset) <= 1 && Math.abs(y - this.paddle.y) <= BALL_RADIUS) return offset;
  }

  #fly(dt) {
    const { ball } = this;
    // One axis at a time, so that a hit tells which way to turn back.
    for (const [axis, speed] of [
      ['x', 'vx'],
      ['y', 'vy'],
    ]) {
      const next = { ...ball, [axis]: ball[axis] + ball[speed] * dt };
      const box = new Rect(next, next).expandLocal(BALL_RADIUS, BALL_RADIUS);
      const brick = [...this.bricks].find(({ bounds }) => bounds.intersects(box));
      if (brick || box.min.x < 0 || box.max.x > FIELD_WIDTH || box.min.y < 0) {
        ball[speed] *= -1;
      } else ball[axis] = next[axis];
      if (!brick) continue;
      brick.hits--;
      if (!brick.hits) this.#shatter(brick);
    }
    const landing = this.#landing(ball);
    if (ball.vy > 0 && landing !== undefined) this.#bounce(landing * WIDEST_BOUNCE);
    if (ball.y < this.length + BALL_RADIUS) return;
    this.lives.update(this.lives.get() - 1);
    if (this.lives.get()) this.#serve();
    else this.phase.update('lost');
  }

  #shatter(brick) {
    this.bricks.delete(brick);
    this.score.update(this.score.get() + 50 + 10 * this.combo);
    this.combo++;
    this.broken++;
    if (this.broken % BRICKS_PER_COIN === 0) this.coins.add(brick.bounds.getCenter());
    if (brick.isSpark) {
      for (const other of this.bricks) {
        if (other.bounds.intersects(brick.bounds)) other.fuse ??= FUSE_MS;
      }
    }
    this.shattered.emit(brick);
  }

  #drop(coin, dt) {
    coin.y += COIN_SPEED * dt;
    const isCaught = this.#landing(coin) !== undefined;
    if (isCaught) this.caught.emit(coin);
    if (isCaught || coin.y > this.length + BALL_RADIUS) this.coins.delete(coin);
  }
}
