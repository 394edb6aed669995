/** Exact at `t` = 0 and 1, and all the way between equal ends, where rounding would jitter. */
export function lerp(from: number, to: number, t: number): number {
  return from === to ? from : from * (1 - t) + to * t;
}
