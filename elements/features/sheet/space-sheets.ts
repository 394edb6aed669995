import { type AutoCloseable, closeAll } from '../../../src/signals/closeable.js';
import { abortDrag, contendForDrags } from '../../dom/gestures/arbiter.js';
import { elementsInPath } from '../../dom/listen.js';
import { ancestorsOf } from '../../dom/tree.js';
import type { DomScreen } from '../../game-screen/dom-screen.js';
import type { ScreenHost } from '../../game-screen/host.js';
import { isSheet } from '../../game-screen/sheet-attribute.js';
import { closeOnOutsidePress } from '../../screen-space/outside-press.js';
import type { MovingScreen, SpaceContext, SpacePlugin, Track } from '../../screen-space/plugins.js';
import { contendForSheet } from './drag.js';
import { sheetOf } from './sheet-plugin.js';
import { readStops } from './stops.js';

/** This attribute tells the styles that the space is in a sheet that fits its content. */
const FITS = 'data-screen-fits';

function isFittingSheet(element: Element): boolean {
  const screen = element as ScreenHost;
  return element.localName === 'game-screen' && isSheet(screen) && !readStops(screen).length;
}

/** If the page has hidden the scrim, a press beside the sheet lands on the space. */
function isOutside({ element }: DomScreen, event: Event): boolean {
  const sheet = sheetOf(element);
  if (!sheet || (element.closedBy ?? 'any') !== 'any') return false;
  const path = elementsInPath(event);
  return path[0] === sheet.panel.scrim || !path.includes(element);
}

/** Fades each sheet's scrim with that sheet's presence. */
function scrimTracks(screens: MovingScreen[]): Track[] {
  return screens.flatMap(({ element, poses }) => {
    const scrim = sheetOf(element)?.panel.scrim;
    if (!scrim) return [];
    const full = Number(getComputedStyle(scrim).opacity);
    const keyframes = poses.map(({ presence }) => ({ opacity: presence * full }));
    return { element: scrim, keyframes };
  });
}

/** A space's part in its sheets. */
export function spaceSheets(space: SpaceContext): SpacePlugin {
  const { host } = space;
  const { stack } = space.navigator;
  const onChange = () => {
    for (const screen of stack.showing()) {
      const sheet = sheetOf(screen.element);
      const size = sheet?.size;
      if (screen.transiting()) sheet?.stopSliding();
      // A call on the space ends a drag, as it does a swipe.
      if (size?.motion === 'held' && screen !== stack.current()) abortDrag(host);
      // The sheet may have been caught on its way out, and brought back.
      if (screen.stackEntry?.stacked) size?.settle();
    }
  };
  const cleanups: AutoCloseable[] = [
    closeOnOutsidePress(space, isOutside),
    contendForDrags(host, (...press) => contendForSheet(space, ...press)),
    stack.changed.connect(onChange),
    () => host.removeAttribute(FITS),
  ];
  if (space.outer) {
    const markFit = () => host.toggleAttribute(FITS, ancestorsOf(host).some(isFittingSheet));
    // A screen reflects `sheet`, so the attribute tells of the property too.
    const changes = new MutationObserver(markFit);
    for (const each of ancestorsOf(host)) changes.observe(each, { attributeFilter: ['sheet'] });
    cleanups.push(() => changes.disconnect());
    markFit();
  }
  const pending = () => {
    const glides = stack.showing().map(({ element }) => sheetOf(element)?.pending());
    return glides.find(Boolean);
  };
  return { tracksWith: scrimTracks, pending, close: () => closeAll(cleanups) };
}
