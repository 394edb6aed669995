/** Faster than this, in px/ms, a release is a flick, which always moves on to another stop. */
const FLICK_SPEED = 0.25;

/**
 * The index of the stop nearest to `value`; of equally near ones, `preferred` or else the first.
 */
export function nearestStop(stops: readonly number[], value: number, preferred = 0): number {
  const away = (index: number) => Math.abs(stops[index] - value);
  return stops.reduce(
    (best, _, index) => (away(index) < away(best) ? index : best),
    preferred in stops ? preferred : 0,
  );
}

/**
 * The stop for a release at `from` that is headed for `rest`. For paging, give `from` as `rest`.
 */
export function chooseStop(
  stops: readonly number[],
  from: number,
  rest: number,
  velocity: number,
): number {
  const ahead =
    Math.abs(velocity) > FLICK_SPEED ? stops.filter((stop) => (stop - from) * velocity > 0) : [];
  const choices = ahead.length ? ahead : stops;
  return choices[nearestStop(choices, rest)];
}
