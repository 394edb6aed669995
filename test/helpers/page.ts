// Builds pages for the elements' tests, and clears them away after each.
import '../../elements/index.js';
import { resetInput } from '../input/index.js';

// Before version 121, Chromium has its own way to say this.
document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: `[style*='scrollbar-width:none']::-webkit-scrollbar { display: none }`,
  }),
);

export const frame = () => new Promise(requestAnimationFrame);

/** Waits for a condition, and gives its value. */
export async function until(condition, what = `${condition}`) {
  for (const start = performance.now(); performance.now() - start < 8000; await frame()) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`never came true: ${what}`);
}

export const $ = (selector) => document.querySelector(selector);

/**
 * Makes `markup` the page. Gives each named screen and each element with an id under that name, and
 * the first space.
 */
export async function page(markup) {
  const root = Object.assign(document.createElement('main'), { innerHTML: markup });
  document.body.style.margin = '0';
  document.body.append(root);
  const found = { root, space: root.querySelector('screen-space') };
  for (const element of root.querySelectorAll('[id], game-screen'))
    found[element.id || element.getAttribute('name')] = element;
  await rest();
  // Resize observers have had their turn only after a whole frame.
  await frame();
  await frame();
  return found;
}

/** A 400 by 400 space with screens A, B and C. */
export function screens({ space = '', a = '', b = '', c = '', onB = '', style = '' } = {}) {
  return page(`<screen-space ${space} style="width:400px;height:400px;${style}">
    <game-screen name="A">${a}</game-screen>
    <game-screen name="B" ${onB}>${b}</game-screen>
    <game-screen name="C">${c}</game-screen>
  </screen-space>`);
}

export const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
export const rows = (count) => many(count, (i) => `<div style="height:50px">Row ${i}</div>`);
export const tiles = (count, style = 'width:100px') =>
  many(count, (i) => `<div style="height:100px;${style}">Tile ${i}</div>`);

/** A 400 by 400 scroller, by itself. */
export async function scroller(attributes = '', content = rows(200), style = '') {
  return (
    await page(
      `<flick-scroller id="list" ${attributes} style="width:400px;height:400px;${style}">${content}</flick-scroller>`,
    )
  ).list;
}

/** Waits until no space and no scroller moves. */
export async function rest() {
  for (const space of document.querySelectorAll('screen-space')) await space.settled();
  await until(
    () => [...document.querySelectorAll('flick-scroller')].every((list) => !list.moving),
    'scrollers rest',
  );
}

/** The stack's names, bottom first. */
export const stackOf = (space) =>
  space.screens
    .map(({ name }) => name)
    .reverse()
    .join('');

/** For `drag`: in few moves, and with a rest just long enough to leave no speed. */
export const BRISK = { steps: 4, restMs: 120 };

export const NOW = { animate: false };

/** Taller than any view. */
export const TALL = '<div style="height:3000px;flex:none"></div>';

/** A 400 by 400 space that shows B, on top of A. */
export const onTop = (b, onB = '', more = {}) =>
  screens({ space: 'initial="A B"', b, onB, ...more });

/** Waits until a reading has held for some frames, and gives it. */
export async function steady(read) {
  let last;
  let frames = 0;
  await until(() => {
    const value = read();
    frames = value === last ? frames + 1 : 0;
    last = value;
    return frames > 3;
  });
  return last;
}

export const placeOf = (element) => element.getBoundingClientRect();

export const isSeen = (element) =>
  element.checkVisibility?.() !== false &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === 'visible';

/** Collects the events of some types that reach an element or anything in it. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event), true);
  return events;
}

/** Puts a running transition at a share of its time, from where it runs on. */
export function seek(space, share) {
  for (const animation of [
    ...space.getAnimations({ subtree: true }),
    ...space.shadowRoot.getAnimations(),
  ]) {
    animation.currentTime = animation.effect.getTiming().duration * share;
  }
}

/** So slow that a screen stands practically still between `seek` and a finger. */
export const CRAWL = '--screen-duration:300s;--screen-easing:linear;';

/** Lets what comes next move at the usual pace again. */
export function hurry(space) {
  space.style.removeProperty('--screen-duration');
  for (const animation of space.getAnimations({ subtree: true }))
    if (animation.playState === 'running') animation.finish();
}

afterEach(async () => {
  await resetInput();
  for (const root of document.querySelectorAll('main')) root.remove();
  document.documentElement.removeAttribute('dir');
  getSelection().removeAllRanges();
  scrollTo(0, 0);
});
