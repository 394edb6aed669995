import { quickTransitions } from '../../../../test/helpers/pace.js';
import { page } from '../../../../test/helpers/page.js';

quickTransitions();

export const CANVAS = '<canvas id="field" style="flex:1;min-height:0"></canvas>';
export const PAUSE_BUTTON = '<button id="pause" data-screen-add="P">Pause</button>';
export const MENU = `<button id="resume" data-screen-pop autofocus>Resume</button>
  <button id="settings" data-screen-add="S">Settings</button>
  <button id="restart" data-screen-restart="G">Restart</button><input id="player">`;

/** A 400 by 400 space: a title T, a game G on top of it, a pause menu P, and settings S and U. */
export function game({
  space = 'controls',
  onGame = 'pause="P"',
  content = PAUSE_BUTTON + CANVAS,
  menu = MENU,
  onMenu = '',
  more = '',
} = {}) {
  return page(`<screen-space ${space} initial="T G" style="width:400px;height:400px">${more}
    <game-screen name="T"></game-screen>
    <game-screen name="G" gameplay ${onGame}>${content}</game-screen>
    <game-screen name="P" overlay transient direction="in" ${onMenu}>${menu}</game-screen>
    <game-screen name="S"></game-screen>
    <game-screen name="U"></game-screen>
  </screen-space>`);
}

const removers = [];
afterEach(() => removers.splice(0).forEach((remove) => remove()));

/** Listens for the length of the test. */
export function on(target, type, listener, options = {}) {
  target.addEventListener(type, listener, options);
  removers.push(() => target.removeEventListener(type, listener, options));
}

const INPUT = `keydown keypress keyup pointerdown pointerup mousedown mouseup click touchstart
  touchmove touchend wheel`.split(/\s+/);

/** Collects the input that reaches these targets, as an engine's listeners would. */
export function heardBy(...targets) {
  const heard = [];
  for (const target of targets) {
    for (const type of INPUT)
      on(target, type, ({ key }) => heard.push(key ? `${type} ${key}` : type));
  }
  return heard;
}
