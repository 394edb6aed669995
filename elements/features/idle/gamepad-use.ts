import { connectedPads } from '../../dom/gamepads.js';
import { listen } from '../../dom/listen.js';

/** Shorter than a quick press. A timer, since frames would keep an idle page drawing. */
const POLL_MS = 40;
/** A worn stick rests this far from its centre, of 1. */
const DRIFT = 0.3;

/** Calls back while a gamepad's button or stick is in use. Returns the way to stop. */
export function onGamepadUse(onUse: () => void): () => void {
  let interval: number | undefined;
  /** Each button and axis, where it last counted. A pedal or a switch may rest anywhere. */
  let counted: number[] = [];

  const stop = () => {
    clearInterval(interval);
    interval = undefined;
  };
  const poll = () => {
    const pads = connectedPads();
    const now = readingsOf(pads);
    const hasMoved = now.some((value, index) => Math.abs(value - counted[index]) > DRIFT);
    if (hasMoved || now.length !== counted.length) counted = now;
    if (hasMoved || pads.some(isHeld)) onUse();
    if (!pads.length) stop();
  };
  const start = () => {
    counted = readingsOf(connectedPads());
    if (counted.length) interval ??= setInterval(poll, POLL_MS);
  };

  start();
  const unlisten = listen(window, { gamepadconnected: start });
  return () => {
    unlisten();
    stop();
  };
}

function readingsOf(pads: Gamepad[]): number[] {
  return pads.flatMap(({ buttons, axes }) => [
    ...buttons.map(({ pressed }) => Number(pressed)),
    ...axes,
  ]);
}

/** Only in the standard layout is it known what a pad at rest reads. */
function isHeld({ mapping, buttons, axes }: Gamepad): boolean {
  if (mapping !== 'standard') return false;
  return buttons.some(({ pressed }) => pressed) || axes.some((axis) => Math.abs(axis) > 2 * DRIFT);
}
