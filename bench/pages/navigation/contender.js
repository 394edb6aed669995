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

/** Lays a red button across the first row, which a picture of the page can tell from all else. */
function addButton() {
  const row = document.querySelector('.home');
  const button = document.createElement('button');
  row.style.position = 'relative';
  button.className = 'fill';
  button.style.cssText = 'width: 100%; border: 0; background: red';
  button.style.webkitTapHighlightColor = 'transparent';
  // The event's own time is that of the lift, however long it waited for the main thread.
  button.addEventListener('pointerup', ({ timeStamp }) => {
    performance.mark('lift', { startTime: timeStamp });
  });
  return row.appendChild(button);
}

/**
 * Makes a page's `add` and `pop`, which resolve when their transition ends, available to the
 * benchmark. `wire` has a button add the screen, and `settled` then waits for its transition.
 */
export function enter({ add, pop, ...more }) {
  let added;
  globalThis.contender = {
    wire(button) {
      button.addEventListener('click', () => {
        added = add();
      });
    },
    async settled() {
      await added;
    },
    ...more,
    /** Returns the middle of the button. */
    addButton() {
      const button = addButton();
      this.wire(button);
      const { x, y, width, height } = button.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    },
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
      const adding = add().then(() => {
        done = true;
      });
      while (!done && !(shopLeft() > 0 && shopLeft() < innerWidth - 1)) await frame();
      for (let i = 0; i < LEAD_FRAMES; i++) await frame();
      await new Promise((resolve) => setTimeout(resolve));
      block(ms);
      await adding;
    },
    async pop() {
      await pop();
    },
  };
}
