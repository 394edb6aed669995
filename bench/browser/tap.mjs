// The time from a tap to the first frame on the display in which a screen has moved.
import { setTimeout as sleep } from 'node:timers/promises';
import { FRAME_SHOWN, check } from './measure.mjs';

export const SLOWDOWN = 6;
const PRESS_MS = 80;
/** For the last round's work to end, and for the trace to take its first picture. */
const QUIET_MS = 150;
/** Long enough for any contender to have taken the tap. */
const TAKEN_MS = 300;
/** Of the page's width. Ionic's screen waits with half as much in sight, before it moves. */
const MOVED_SHARE = 0.01;
/** A first step as long as this is no slide. */
const JUMPED_SHARE = 0.9;
const CATEGORIES = ['-*', 'viz', 'blink.user_timing', 'disabled-by-default-devtools.screenshot'];

/** Runs in a page. The share of each picture's width that is red, at a share of its height. */
async function redShares(pictures, heightShare) {
  const shares = [];
  for (const picture of pictures) {
    const bytes = Uint8Array.from(atob(picture), (letter) => letter.charCodeAt(0));
    const bitmap = await globalThis.createImageBitmap(new Blob([bytes]));
    const canvas = new globalThis.OffscreenCanvas(bitmap.width, 1).getContext('2d');
    canvas.drawImage(bitmap, 0, -Math.round(bitmap.height * heightShare));
    const { data } = canvas.getImageData(0, 0, bitmap.width, 1);
    // Some contenders dim the screen that they cover.
    const reds = data.filter((red, i) => i % 4 === 0 && red - data[i + 1] > 100);
    shares.push(reds.length / bitmap.width);
  }
  return shares;
}

async function traceTap(tab, button) {
  const slowBy = (rate) => tab.session.send('Emulation.setCPUThrottlingRate', { rate });
  // The last round's rows and pictures are not this tap's garbage.
  await tab.session.send('HeapProfiler.collectGarbage');
  await tab.page.tracing.start({ categories: CATEGORIES });
  await slowBy(SLOWDOWN);
  await sleep(QUIET_MS);
  await tab.pointers.play('finger', [
    { type: 'down', afterMs: 0, ...button },
    { type: 'up', afterMs: PRESS_MS },
  ]);
  await sleep(TAKEN_MS);
  await tab.call('settled');
  await slowBy(1);
  const { traceEvents } = JSON.parse(Buffer.from(await tab.page.tracing.stop()));
  await tab.call('pop');
  return traceEvents.sort((a, b) => a.ts - b.ts);
}

/** Taps the page's red button, which is at `{ x, y }`, and gives the milliseconds from the lift. */
export async function timeTap(tab, button) {
  const events = await traceTap(tab, button);
  const named = (name) => events.filter((event) => event.name === name);
  const [lift] = named('lift');
  check(lift, `${tab.name} heard no tap`);

  const pictures = named('Screenshot');
  const shares = await tab.page.evaluate(
    redShares,
    pictures.map(({ args }) => args.snapshot),
    button.y / tab.page.viewport().height,
  );
  const moved = shares.findIndex((share) => share < 1 - MOVED_SHARE);
  const slides = moved > 0 && shares[moved] > 1 - JUMPED_SHARE && shares.at(-1) === 0;
  check(slides, `${tab.name} did not slide over its button: ${shares.join(', ')}`);

  // A picture is copied from its frame as soon as that has been drawn.
  const shownAt = named(FRAME_SHOWN)
    .map(({ ts, dur }) => ts + dur)
    .findLast((end) => end <= pictures[moved].ts);
  check(shownAt > lift.ts, `${tab.name} showed no frame after the tap`);
  return (shownAt - lift.ts) / 1000;
}
