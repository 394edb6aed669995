// The tiles that every contender's page shows. The query has `layout` and `tiles`.
import { frame } from '../common.js';

const TILES_IN_SHELF = 50;
const query = new URLSearchParams(location.search);
const count = Number(query.get('tiles'));

const many = (length, make) => Array.from({ length }, (_, i) => make(i)).join('');
const tiles = (length) => many(length, (i) => `<button class="tile">${i}</button>`);

/** @param shelf Gives the markup of a row that scrolls sideways, around that of its tiles. */
export function markup(shelf) {
  if (query.get('layout') === 'grid') return `<div class="grid">${tiles(count)}</div>`;
  return many(count / TILES_IN_SHELF, () => shelf(tiles(TILES_IN_SHELF)));
}

/** @param page The box that scrolls up and down. */
export async function enter(page) {
  const placeOf = (tile) => {
    const { x, y } = tile.getBoundingClientRect();
    return { x, y: y + page.scrollTop };
  };
  const all = [...page.querySelectorAll('.tile')];
  await frame();
  const second = all.find((tile) => placeOf(tile).y > placeOf(all[0]).y);
  const rowHeight = placeOf(second).y - placeOf(all[0]).y;
  // The third tile of a row in the middle.
  const inRow = all.indexOf(second);
  const start = all[Math.floor(all.length / inRow / 2) * inRow + 2];
  return {
    /** Leaves the focus at the foot of the view, so that every Down scrolls. */
    async rewind() {
      start.focus({ preventScroll: true });
      start.scrollIntoView({ block: 'end' });
      await frame();
      await frame();
    },
    progress() {
      const { top, bottom } = document.activeElement.getBoundingClientRect();
      const { x, y } = placeOf(document.activeElement);
      return {
        rows: Math.round((y - placeOf(start).y) / rowHeight),
        isInColumn: Math.abs(x - placeOf(start).x) < 1,
        isInSight: top > -1 && bottom < innerHeight + 1,
      };
    },
  };
}
