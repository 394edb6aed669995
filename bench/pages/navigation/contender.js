import { block, frame, rows, watch } from '../common.js';

export const DURATION_MS = 400;
const ROWS = 200;
/** Frames of movement before the block, so that the compositor has the animation. */
const LEAD_FRAMES = 2;

export const screenRows = (name) => rows(ROWS, name);

export function template(markup) {
  return Object.assign(document.createElement('template'), { innerHTML: markup });
}

function shopLeft() {
  const box = document.querySelector('.shop')?.getBoundingClientRect();
  return box?.width ? box.left : undefined;
}

/**
 * Makes a page's `add` and `pop`, which resolve when their transition ends, available to the
 * benchmark.
 */
export function enter({ add, pop, ...more }) {
  globalThis.contender = {
    ...more,
    async addAndPop() {
      const start = performance.now();
      await add();
      const stamped = Boolean(document.querySelector('.shop'));
      await pop();
      return { stamped, removed: !document.querySelector('.shop'), ms: performance.now() - start };
    },
    async watchBothWays() {
      const [, inward] = await Promise.all([add(), watch(shopLeft)]);
      const [outward] = await Promise.all([watch(shopLeft), pop()]);
      return [inward, outward];
    },
    async addWhileBlocked(ms) {
      let done = false;
      const added = add().then(() => {
        done = true;
      });
      while (!done && !(shopLeft() > 0 && shopLeft() < innerWidth - 1)) await frame();
      for (let i = 0; i < LEAD_FRAMES; i++) await frame();
      await new Promise((resolve) => setTimeout(resolve));
      block(ms);
      await added;
    },
    async pop() {
      await pop();
    },
  };
}
