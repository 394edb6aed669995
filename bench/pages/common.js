// What every contender's page shares: its content, and the instruments.

/** The markup of a list, whose first row has the class `name`. */
export function rows(count, name) {
  const row = (_, i) =>
    `<div class="row ${i ? '' : name}"><span>Item ${i}</span><b>${i * 7} gems</b></div>`;
  return Array.from({ length: count }, row).join('');
}

export const frame = () => new Promise(requestAnimationFrame);

/** Keeps the main thread busy, between two marks that a trace can find. */
export function block(ms) {
  performance.mark('start');
  for (const end = performance.now() + ms; performance.now() < end;);
  performance.mark('end');
}

/** A movement has ended when nothing has changed for this long. */
const STILL_MS = 200;
/** How long to wait for a movement that never starts. */
const PATIENCE_MS = 3000;

/**
 * How far and how long `position()` moves; it gives `undefined` while there is nothing to see.
 * Looking every frame costs main-thread time, so no timed round does this.
 */
export async function watch(position) {
  const changes = [];
  const start = performance.now();
  const limit = () => (changes.length > 1 ? changes.at(-1).time + STILL_MS : start + PATIENCE_MS);
  for (let time = start; time < limit(); time = await frame()) {
    const value = position();
    if (value !== undefined && value !== changes.at(-1)?.value) changes.push({ time, value });
  }
  if (changes.length < 2) return { px: 0, ms: 0 };
  const values = changes.map(({ value }) => value);
  return {
    px: Math.max(...values) - Math.min(...values),
    ms: changes.at(-1).time - changes[1].time,
  };
}
