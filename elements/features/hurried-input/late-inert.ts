// A change of `inert` has the browser restyle all that a screen holds, which delays the transition.
// Once the screen is out of sight it costs nothing, so until then a shield stands in for it.
import { HAS_INERT } from '../../dom/workarounds/inert.js';
import type { ScreenContext, ScreenPlugin } from '../../game-screen/plugins.js';
import { Shield } from './shield.js';

export function lateInert({ host, screen }: ScreenContext): ScreenPlugin {
  let wasActive = !host.inert;
  let shield: Shield | undefined;
  const close = () => {
    shield?.close();
    shield = undefined;
  };
  const onShow = () => {
    // A press on a screen that is leaving must reach the one below, which no shield would allow.
    const isBeingCovered = host.inert && screen.transiting() && screen.stackEntry!.stacked;
    if (!isBeingCovered) close();
    else if (wasActive && HAS_INERT && host.assignedSlot) shield = new Shield(host);
    else shield?.restack();
    wasActive = !host.inert;
  };
  return { onShow, onSleep: close, close };
}
