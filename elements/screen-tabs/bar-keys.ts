// The arrows, Home and End on a bar of tabs.
import { type Axis, mainAxisOf } from '../dom/axes.js';
import { scrollStepOf } from '../dom/scroll-steps.js';
import { isRendered, isRtl } from '../dom/tree.js';
import { IS_SIMULATED } from '../dom/workarounds/simulated-dom.js';
import { spacesAround } from '../screen-space/keys.js';
import { buttonsOf, isDisabled } from './tabs.js';

/** The axis along which the page has laid the buttons out. */
export function axisOfBar(host: Element): Axis {
  const [first, second] = buttonsOf(host)
    .filter(isRendered)
    .map((button) => button.getBoundingClientRect());
  if (!second || IS_SIMULATED) return 'x';
  return mainAxisOf({ x: second.x - first.x, y: second.y - first.y });
}

/** The button that a key leads to from another, if the key is the bar's. */
export function buttonFor(
  event: KeyboardEvent,
  from: HTMLElement,
  host: Element,
): HTMLElement | undefined {
  const step = scrollStepOf(event);
  if (!step || step.by === 'page') return;
  const isUsable = (button: Element) => isRendered(button) && !isDisabled(button);
  const buttons = buttonsOf(host).filter((button) => button === from || isUsable(button));
  if (step.by === 'all') return buttons[step.way < 0 ? 0 : buttons.length - 1];
  if (step.axis !== axisOfBar(host)) return;
  const isMirrored = step.axis === 'x' && isRtl(from);
  const index = buttons.indexOf(from) + (isMirrored ? -step.way : step.way);
  // A remote has no Tab, so its arrows must be able to leave the bar at either end.
  const wraps = !spacesAround(host).some((space) => space.host.controls);
  return buttons[wraps ? (index + buttons.length) % buttons.length : index];
}
