// The main job, done to a Puppeteer page with a real finger.
import { CdpPointers } from '../browsers/cdp-pointers.mjs';

const PATIENCE_MS = 10_000;
const MOVES = 8;
const MOVE_MS = 16;
/** The share of a box that a stroke crosses: well beyond the 30% that takes a screen back. */
const STROKE = 0.5;
/** The way that a finger moves to take back a screen of each direction, in left-to-right text. */
const BACK = {
  forward: [1, 0],
  right: [1, 0],
  backward: [-1, 0],
  left: [-1, 0],
  up: [0, -1],
  down: [0, 1],
};

async function until(page, what, condition, ...args) {
  try {
    return await page.waitForFunction(condition, { timeout: PATIENCE_MS }, ...args);
  } catch (cause) {
    throw new Error(`Waited in vain until ${what}`, { cause });
  }
}

/**
 * Crosses the middle of an element, one way along each axis, and lifts at speed. With no way, it
 * taps.
 */
async function stroke(finger, element, [right, down] = [0, 0]) {
  const { x, y, width, height } = await element.boundingBox();
  const at = (part) => ({
    x: x + width * (0.5 + right * STROKE * (part - 0.5)),
    y: y + height * (0.5 + down * STROKE * (part - 0.5)),
  });
  const moves = Array.from({ length: right || down ? MOVES : 0 }, (_, i) => ({
    type: 'move',
    afterMs: MOVE_MS,
    ...at((i + 1) / MOVES),
  }));
  await finger.play('finger', [
    { type: 'down', afterMs: 0, ...at(0) },
    ...moves,
    { type: 'up', afterMs: MOVE_MS },
  ]);
}

async function flickList(page, finger, screen) {
  const list = await screen.$('flick-scroller');
  await stroke(finger, list, [0, -1]);
  await until(
    page,
    'the list glided on and stopped',
    (list, part) => list.scrollTop > list.clientHeight * part && !list.moving,
    list,
    STROKE,
  );
}

/**
 * Taps the first screen's first `data-screen-add`, flicks the list there if asked to, and swipes
 * back.
 */
export async function playMainJob(page, { flick = true } = {}) {
  const finger = new CdpPointers(await page.createCDPSession());
  const home = await until(
    page,
    'a screen had focus',
    () => document.querySelector('screen-space')?.focused,
  );
  const button = await home.$('[data-screen-add]');
  if (!button) throw new Error('The first screen has no data-screen-add');
  await stroke(finger, button);

  const opened = ({ dataset }) => {
    const { focused } = document.querySelector('screen-space');
    return focused?.name === dataset.screenAdd && focused;
  };
  const screen = await until(page, 'the next screen had focus', opened, button);
  if (flick) await flickList(page, finger, screen);

  await stroke(finger, screen, BACK[await screen.evaluate(({ direction }) => direction)]);
  await until(
    page,
    'the swipe had gone back',
    (home) => document.querySelector('screen-space').focused === home,
    home,
  );
}
