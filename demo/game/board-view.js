// Draws a board, and owns what is only for show: shards, the trail and the ball's spin.
import { drawBrick, drawCoin, drawGem, polygon } from './art.js';
import { BALL_RADIUS, FIELD_WIDTH } from './board.js';

const { Quaternion } = globalThis.screenSpace;

const STEP_MS = 1000 / 60;
const SHARD_MS = 700;
const SHARDS_PER_BRICK = 7;
const GRAVITY = 0.0007;
const TRAIL_STEPS = 12;

export class BoardView {
  #shards = [];
  #trail = [];
  #spin = new Quaternion();
  /** From the field's units to the canvas's CSS pixels. */
  #toCanvas = new DOMMatrix();
  /** Whether the field lies on its side, with the paddle at the left. */
  isSideways = false;

  constructor(canvas, board) {
    Object.assign(this, { canvas, board, context: canvas.getContext('2d') });
  }

  /** Lays the field along the canvas's longer side, and makes it as long as that. */
  fit() {
    const { canvas, board } = this;
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!width || !height) return;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const scale = Math.min(width, height) / FIELD_WIDTH;
    this.isSideways = width > height;
    this.#toCanvas = new DOMMatrix().scale(scale);
    if (this.isSideways) {
      this.#toCanvas.preMultiplySelf(new DOMMatrix().translate(width).rotate(90));
    }
    board.resize(Math.max(width, height) / scale);
    this.#trail = [];
    this.paint();
  }

  /** Where a point of the field is in the viewport. */
  toViewport(point) {
    const box = this.canvas.getBoundingClientRect();
    const { x, y } = this.#toCanvas.transformPoint(point);
    return { x: box.x + x, y: box.y + y };
  }

  /** Where a pointer is on the field. */
  toField({ clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect();
    return this.#toCanvas.inverse().transformPoint({ x: clientX - box.x, y: clientY - box.y });
  }

  burst({ bounds, hue, isSpark }) {
    const { x, y } = bounds.getCenter();
    const scatter = () => (Math.random() - 0.5) * 0.34;
    for (let count = 0; count < SHARDS_PER_BRICK; count++) {
      this.#shards.push({
        x,
        y,
        vx: scatter(),
        vy: scatter() - 0.05,
        age: 0,
        hue: isSpark ? 46 : hue,
      });
    }
  }

  step(dt) {
    const { x, y, vx, vy } = this.board.ball;
    this.#trail = vy ? [{ x, y }, ...this.#trail].slice(0, TRAIL_STEPS) : [];
    this.#spin.integrateLocal({ x: -vy / 50, y: vx / 50 + 0.002, z: 0 }, dt).normalizeLocal();
    for (const shard of this.#shards) shard.age += dt;
    this.#shards = this.#shards.filter((shard) => shard.age < SHARD_MS);
  }

  /**
   * `alpha` is how far the time is toward the next step, which keeps the ball smooth on a fast
   * display.
   */
  paint(alpha = 0) {
    const { context, canvas, board } = this;
    context.resetTransform();
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.setTransform(new DOMMatrix().scale(devicePixelRatio).multiply(this.#toCanvas));
    for (const brick of board.bricks) drawBrick(context, brick);
    for (const { x, y } of board.coins) drawCoin(context, { x: x - 9, y: y - 9, width: 18 });
    this.#paintShards();
    this.#paintPaddle();
    this.#paintBall((alpha - 1) * STEP_MS);
  }

  #paintShards() {
    for (const { x, y, vx, vy, age, hue } of this.#shards) {
      const size = 8 * (1 - age / SHARD_MS);
      const corner = (angle) => [
        x + vx * age + size * Math.cos(angle + (vx * age) / 9),
        y + vy * age + (GRAVITY * age ** 2) / 2 + size * Math.sin(angle + (vx * age) / 9),
      ];
      polygon(this.context, [0, 2.4, 3.9].map(corner), `hsl(${hue} 95% 70%)`);
    }
  }

  #paintPaddle() {
    const { x, y, width } = this.board.paddle;
    const left = x - width / 2;
    const right = x + width / 2;
    polygon(
      this.context,
      [
        [left, y + 6],
        [left + 6, y],
        [right - 6, y],
        [right, y + 6],
      ],
      '#fff',
    );
    polygon(
      this.context,
      [
        [left, y + 6],
        [right, y + 6],
        [right - 10, y + 15],
        [left + 10, y + 15],
      ],
      '#a99bf5',
    );
  }

  #paintBall(lagMs) {
    const { ball, gem } = this.board;
    for (const [index, { x, y }] of this.#trail.entries()) {
      const left = 1 - index / TRAIL_STEPS;
      const size = BALL_RADIUS * left;
      polygon(
        this.context,
        [
          [x, y - size],
          [x + size, y],
          [x, y + size],
          [x - size, y],
        ],
        `hsl(${gem.hue} 95% 70% / ${left / 4})`,
      );
    }
    drawGem(
      this.context,
      gem,
      this.#spin,
      ball.x + ball.vx * lagMs,
      ball.y + ball.vy * lagMs,
      BALL_RADIUS * 1.2,
    );
  }
}
