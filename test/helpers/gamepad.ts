import { wholeFrame } from '../input/driver.js';

/** The buttons of the standard layout. */
const BUTTONS = { A: 0, B: 1, LB: 4, RB: 5, Start: 9, Up: 12, Down: 13, Left: 14, Right: 15 };

/** No driver has a gamepad, so this one stands in at the browser's API of a page. */
export function plugGamepad(view = window, traits = {}) {
  const pad = {
    index: 0,
    id: 'A simulated gamepad',
    mapping: 'standard',
    connected: true,
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
    ...traits,
  };
  const tell = (type) => view.dispatchEvent(Object.assign(new Event(type), { gamepad: pad }));
  const set = (name, pressed) => {
    pad.buttons[BUTTONS[name]] = { pressed, value: Number(pressed) };
    return wholeFrame();
  };
  view.navigator.getGamepads = () => [null, pad.connected ? pad : null];
  tell('gamepadconnected');
  return {
    axes: pad.axes,
    down: (name) => set(name, true),
    up: (name) => set(name, false),
    async press(name) {
      await set(name, true);
      await set(name, false);
    },
    unplug() {
      if (!pad.connected) return;
      pad.connected = false;
      tell('gamepaddisconnected');
    },
  };
}
