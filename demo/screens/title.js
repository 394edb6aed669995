import { RESTING, showGem } from '../game/art.js';
import { gemOf } from '../game/gems.js';
import { calm, space } from './page.js';

const { Quaternion, Vector3 } = globalThis.screenSpace;

const RADIANS_PER_MS = 0.0005;

space.onWake('title', (screen) => {
  const canvas = screen.querySelector('canvas');
  const gem = gemOf('ruby');
  const turn = new Quaternion();
  showGem(canvas, gem);
  if (calm.matches) return;
  const paint = ({ tick }) => {
    turn.fromAngleAxis(tick * RADIANS_PER_MS, Vector3.UNIT_Y);
    showGem(canvas, gem, RESTING.mult(turn));
  };
  // It is called only while the screen shows.
  screen.onPaint(paint, { signal: screen.signal });
});
