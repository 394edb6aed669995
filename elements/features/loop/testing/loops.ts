// Looping scrollers, and what a viewer sees of them.
import { frame, many, placeOf, rest, scroller } from '../../../../test/helpers/page.js';

export const pages = (count: number, style = '') =>
  many(count, (i) => `<div style="${style}">${i}</div>`);

export const pager = (count: number, attributes = '', style = '') =>
  scroller(`loop axis="x" snap="page" ${attributes}`, pages(count), style);

/** Each child in view with its distance from the left or the top, in that order: `4@-100 0@300`. */
export function seen(list): string {
  const [side, length] = list.axis === 'x' ? ['x', 'width'] : ['y', 'height'];
  const view = placeOf(list);
  return [...list.querySelectorAll('div')]
    .map((child) => ({
      name: child.textContent,
      at: Math.round(placeOf(child)[side] - view[side]),
      size: placeOf(child)[length],
    }))
    .filter(({ at, size }) => size && at + size > 1 && at < view[length] - 1)
    .sort((one, other) => one.at - other.at)
    .map(({ name, at }) => `${name}@${at}`)
    .join(' ');
}

export async function seenAtRest(list): Promise<string> {
  await frame();
  await rest();
  return seen(list);
}

/** The ways that a row with no gaps scrolls in answer to an action: `on`, `back` or both. */
export async function wayOf(list, action: () => unknown): Promise<string> {
  const ways = new Set<string>();
  let last = list.scrollLeft;
  const lap = [...list.children].reduce((sum, child) => sum + child.offsetWidth, 0);
  const note = () => {
    const step = list.scrollLeft - last;
    const moved = step - Math.round(step / lap) * lap;
    last = list.scrollLeft;
    if (moved) ways.add(moved > 0 ? 'on' : 'back');
  };
  list.addEventListener('scroll', note);
  await action();
  await seenAtRest(list);
  list.removeEventListener('scroll', note);
  return [...ways].join();
}
