/** A frame that the display compositor put on screen. */
export const FRAME_SHOWN = 'Display::DrawAndSwap';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The results of `measure(contender)`, in a list for each contender. Who goes first rotates, so
 * drift in the machine falls on all alike.
 */
export async function takeTurns(contenders, { rounds, warmUps = 0 }, measure) {
  const samples = new Map(contenders.map((contender) => [contender, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const contender = contenders.at((round + turn) % contenders.length);
      const sample = await measure(contender);
      if (round >= 0) samples.get(contender).push(sample);
    }
  }
  return samples;
}

/** Each tab's median of `measure(tab)`, by name. The tabs take turns. */
export async function interleave(tabs, turns, measure) {
  const samples = await takeTurns(tabs, turns, async (tab) => {
    await tab.page.bringToFront();
    return measure(tab);
  });
  return Object.fromEntries(tabs.map((tab) => [tab.name, median(samples.get(tab))]));
}

async function taskMs({ session }) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

/** The processor time, in milliseconds, that the tab's main thread spends during `work`. */
export async function mainThreadTime(tab, work) {
  const before = await taskMs(tab);
  await work();
  return (await taskMs(tab)) - before;
}

/** The processor time, in milliseconds, of the main thread's longest task during `work`. */
export async function longestTask({ name, page }, work) {
  await page.tracing.start({ categories: ['-*', 'toplevel', 'blink.user_timing'] });
  await page.evaluate(() => performance.mark('own'));
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const { pid, tid } = traceEvents.find((event) => event.name === 'own');
  const tasks = traceEvents.filter((event) => event.pid === pid && event.tid === tid && event.tdur);
  check(tasks.length, `${name} left no tasks in the trace`);
  return Math.max(...tasks.map(({ tdur }) => tdur)) / 1000;
}

/** Traces `work`, and gives a counter of the events between the page's `start` and `end` marks. */
export async function traceBetweenMarks({ name, page }, work, categories = []) {
  await page.tracing.start({ categories: ['-*', 'viz', 'blink.user_timing', ...categories] });
  await work();
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const [start, end] = ['start', 'end'].map(
    (mark) => traceEvents.find((event) => event.name === mark)?.ts,
  );
  check(start < end, `${name} left no marks in the trace`);
  // An event that spans time may be written as a beginning and an end.
  const between = traceEvents.filter(({ ts, ph }) => ts >= start && ts < end && ph !== 'E');
  return (eventName) => between.filter((event) => event.name === eventName).length;
}

/** Stops a benchmark whose contenders did not do the same work. */
export function check(condition, problem) {
  if (!condition) throw new Error(problem);
}
