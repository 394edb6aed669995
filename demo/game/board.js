// The rules of the game. Lengths are in the field's own units, and times in milliseconds.
import { bricksOf } from './levels.js';

const { Rect, Signal, Value } = globalThis.screenSpace;

export const FIELD = { width: 360, height: 560 };
export const PADDLE_Y = 510;
export const BALL_RADIUS = 10;
const WALL_TOP = 84;
/** The ball turns back below the score. */
const CEILING = 40;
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

  constructor(level, gem) {
    Object.assign(this, { level, gem, speed: 0.36 + level.number * 0.008 });
    this.reset();
  }

  reset() {
    this.bricks = new Set(bricksOf(this.level, WALL_TOP));
    this.coins = new Set();
    this.paddle = { x: FIELD.width / 2, width: PADDLE_WIDTH * this.gem.paddle };
    this.broken = 0;
    this.score.update(0);
    this.lives.update(this.gem.lives);
    this.#serve();
  }

  get isOver() {
    return ['won', 'lost'].includes(this.phase.get());
  }

  get stars() {
    return this.phase.get() === 'won' ? Math.max(1, 3 - (this.gem.lives - this.lives.get())) : 0;
  }

  movePaddle(x) {
    const reach = this.paddle.width / 2;
    this.paddle.x = Math.max(reach, Math.min(FIELD.width - reach, x));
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
    this.ball = { x: this.paddle.x, y: PADDLE_Y - BALL_RADIUS, vx: 0, vy: 0 };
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
    if (Math.abs(offset) <= 1 && Math.abs(y - PADDLE_Y) <= BALL_RADIUS) return offset;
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
      if (brick || box.min.x < 0 || box.max.x > FIELD.width || box.min.y < CEILING) {
        ball[speed] *= -1;
      } else ball[axis] = next[axis];
      if (!brick) continue;
      brick.hits--;
      if (!brick.hits) this.#shatter(brick);
    }
    const landing = this.#landing(ball);
    if (ball.vy > 0 && landing !== undefined) this.#bounce(landing * WIDEST_BOUNCE);
    if (ball.y < FIELD.height + BALL_RADIUS) return;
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
    if (isCaught || coin.y > FIELD.height + BALL_RADIUS) this.coins.delete(coin);
  }
}
