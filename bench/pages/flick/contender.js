import { block, rows, watch } from '../common.js';

const ROWS = 2000;

/**
 * Fills the element with the list, and makes it available to the benchmark. `start()` returns a way
 * back to the top.
 */
export function enter(holder, start) {
  holder.innerHTML = rows(ROWS, 'first');
  const rewind = start();
  const first = holder.firstChild;
  const offset = () => -first.getBoundingClientRect().top;
  globalThis.contender = {
    offset,
    watch: () => watch(offset),
    block,
    rewind() {
      rewind();
    },
  };
}
