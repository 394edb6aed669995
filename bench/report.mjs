const figure = (value) =>
  Number.isInteger(value) ? `${value}` : value.toFixed(Math.abs(value) < 10 ? 2 : 1);

/**
 * A row is `{ work, ours, peers, unit, notes? }` and at most one goal: a `ratio` with its ceiling
 * `target` or its `floor`, or a `limit` on `ours`.
 */
function verdict({ ours, unit, ratio, target, floor, limit }) {
  if (target !== undefined) {
    return { met: ratio <= target, goal: `ratio ${ratio.toFixed(3)}, at most ${target}` };
  }
  if (floor !== undefined) {
    return { met: ratio >= floor, goal: `ratio ${ratio.toFixed(3)}, at least ${floor}` };
  }
  if (limit !== undefined) return { met: ours <= limit, goal: `at most ${limit} ${unit}` };
  return undefined;
}

/** Prints a row, and returns whether it met its goal, if it has one. */
export function report(row) {
  const { met, goal } = verdict(row) ?? {};
  const figures = Object.entries({ ours: row.ours, ...row.peers }).map(
    ([name, value]) => `${name} ${figure(value)}`,
  );
  console.log(`${row.work} (${row.unit})`);
  for (const line of [figures.join(', '), ...(row.notes ?? [])]) console.log(`  ${line}`);
  if (goal) console.log(`  ${goal}: ${met ? 'met' : 'MISSED'}`);
  return met;
}
