import { block, frame, rows, watch } from '../common.js';
import { showCards } from './cards.js';

export const query = new URLSearchParams(location.search);

const ROWS = Number(query.get('rows') ?? 2000);
const PAGES = 5;
const ROWS_IN_PAGE = 17;

function publish(offset, rewind) {
  globalThis.contender = {
    offset,
    watch: () => watch(offset),
    block,
    painted: () => frame().then(frame),
    rewind() {
      rewind();
    },
  };
}

/**
 * Fills the element with the list, and makes it available to the benchmark. `start()` returns a way
 * back to the top.
 */
export async function enter(holder, start) {
  holder.classList.toggle('sticky', query.has('sticky'));
  if (query.has('cards')) await showCards(holder);
  else holder.innerHTML = rows(ROWS, 'first');
  const first = holder.firstChild;
  publish(() => -first.getBoundingClientRect().top, start());
}

/** The same for pages that lie side by side, each with that class. */
export function enterPager(holder, pageClass, start) {
  holder.innerHTML = `<div class="${pageClass}">${rows(ROWS_IN_PAGE, 'first')}</div>`.repeat(PAGES);
  const first = holder.firstChild;
  publish(() => -first.getBoundingClientRect().left, start());
}
