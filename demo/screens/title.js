import { RESTING, showGem } from '../game/art.js';
import { gemOf } from '../game/gems.js';
import { calm, onWake } from './page.js';

const { Quaternion, Vector3 } = globalThis.screenSpace;

const RADIANS_PER_MS = 0.0005;

onWake('title', (screen, find) => {
  const canvas = find('canvas');
  const gem = gemOf('ruby');
  const turn = new Quaternion();
  showGem(canvas, gem);
  if (calm.matches) return;
  // It is called only while the screen shows.
  screen.closeOnSleep(
    screen.onPaint(({ tick }) =>
      showGem(canvas, gem, RESTING.mult(turn.fromAngleAxis(tick * RADIANS_PER_MS, Vector3.UNIT_Y))),
    ),
  );
});
