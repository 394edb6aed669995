import type { Quaternion } from '../math/quaternion.js';

/** How a screen differs from lying squarely in its space. What is left out stays as it is. */
export interface Pose {
  /** In widths of the screen. */
  x?: number;
  /** In heights of the screen. */
  y?: number;
  scale?: number;
  alpha?: number;
  /** About the screen's center, with z toward the viewer. */
  rotation?: Quaternion;
  visible?: boolean;
}

/** Gives a pose for how far the new screen is in, from 0 to 1. */
export type PoseAt = (progress: number) => Pose;

export interface DirOptions {
  name?: string;
  /**
   * Where the new screen lies, in screens, and so the way that a finger takes it back. With 0 and
   * 0, none can.
   */
  x?: number;
  y?: number;
  /** The new screen's pose. Default: it slides in from where it lies. */
  enter?: PoseAt;
  /** The old screen's pose. Default: it slides out the opposite way. */
  cover?: PoseAt;
}

/** Where a new screen lies, and how it and the old one move. */
export class Dir {
  static readonly UP = new Dir({ name: 'up', y: -1 });
  static readonly DOWN = new Dir({ name: 'down', y: 1 });
  static readonly LEFT = new Dir({ name: 'left', x: -1 });
  static readonly RIGHT = new Dir({ name: 'right', x: 1 });
  /** The view moves inward: the new screen grows from the distance. */
  static readonly IN = new Dir({
    name: 'in',
    enter: (p) => ({ scale: 0.5 + p / 2, alpha: p }),
    cover: (p) => ({ scale: 1 + p / 4 }),
  });
  /** The view backs away: the new screen shrinks into place. */
  static readonly OUT = new Dir({
    name: 'out',
    enter: (p) => ({ scale: 1.5 - p / 2, alpha: p }),
    cover: (p) => ({ scale: 1 - p / 4 }),
  });

  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly enter: PoseAt;
  readonly cover: PoseAt;

  constructor({ name = 'custom', x = 0, y = 0, enter, cover }: DirOptions) {
    if (!Number.isFinite(x + y)) {
      throw new RangeError(`x and y must be finite numbers, not ${x} and ${y}`);
    }
    this.name = name;
    this.x = x;
    this.y = y;
    this.enter = enter ?? ((p) => ({ x: x * (1 - p), y: y * (1 - p) }));
    this.cover = cover ?? ((p) => ({ x: -x * p, y: -y * p }));
  }

  toString(): string {
    return this.name;
  }
}
