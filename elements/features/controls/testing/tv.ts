// A TV's page, and a viewer who presses arrows on it.
import { frame, page, placeOf, steady, until } from '../../../../test/helpers/page.js';
import { keys } from '../../../../test/input/index.js';
import { focusedElement } from '../../../dom/tree.js';

const STYLE = `<style>
  main button { flex: none; box-sizing: border-box; width: 200px; height: 100px; margin: 10px; vertical-align: top }
  main .row { display: flex; flex: none }
  main .wrap { display: flex; flex-wrap: wrap }
  main .list { overflow: hidden auto }
  main .list > button { display: block }
</style>`;

/** A space of 1280 by 720 with `controls`, whose first screen holds `content`. */
export function tv(content: string, attributes = '', moreScreens = '') {
  return page(`${STYLE}<screen-space controls ${attributes} style="width:1280px;height:720px">
    <game-screen name="home">${content}</game-screen>${moreScreens}
  </screen-space>`);
}

export const button = (id: string, style = '', attributes = '') =>
  `<button id="${id}" style="${style}" ${attributes}>${id}</button>`;

/** With the ids `a0`, `a1` and so on, for the name `a`. */
export const buttons = (name: string, count: number, style = '') =>
  Array.from({ length: count }, (_, i) => button(`${name}${i}`, style)).join('');

export const row = (content: string, attributes = '') =>
  `<div class="row" ${attributes}>${content}</div>`;

export const shelf = (content: string, attributes = '') =>
  `<flick-scroller axis="x" style="height:140px;flex:none" ${attributes}>${content}</flick-scroller>`;

export const focused = () => focusedElement()?.id;

/** Presses arrows, such as `Down Left`, and gives the id that has focus after each. */
export async function walk(arrows: string): Promise<string> {
  const ids = [];
  for (const arrow of arrows.split(' ')) {
    await keys.press(`Arrow${arrow}`);
    ids.push(focused());
  }
  return ids.join(' ');
}

/** The same from a control. */
export async function walkFrom(id: string, arrows: string): Promise<string> {
  document.getElementById(id)!.focus();
  // WebKit scrolls to a focused element only with the next frame.
  await frame();
  await frame();
  return walk(arrows);
}

export const comesTo = (read: () => number, value: number) =>
  until(() => Math.abs(read() - value) <= 1, `${read} comes to ${value}`);

/** Waits for a box to move away from an offset and to rest, and gives the new one. */
export async function scrolledFrom(box: Element, offset: number): Promise<number> {
  await until(() => box.scrollTop !== offset);
  return steady(() => box.scrollTop);
}

/** The share of the focused control's height that a box shows. */
export function shareInSight(box: Element): number {
  const control = placeOf(focusedElement());
  const view = placeOf(box);
  return (Math.min(control.bottom, view.bottom) - Math.max(control.top, view.top)) / control.height;
}

/** No driver can send a key that is known by its number alone. */
export function sendKeyCode(keyCode: number, init: KeyboardEventInit = {}): KeyboardEvent {
  const options = { key: 'Unidentified', keyCode, bubbles: true, cancelable: true, composed: true };
  const down = new KeyboardEvent('keydown', { ...options, ...init });
  (focusedElement() ?? document.body).dispatchEvent(down);
  return down;
}
