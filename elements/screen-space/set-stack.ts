// Makes a list of screens a space's stack. Only features use this.
import { replaceAbove } from '../../src/screens/replace-above.js';
import type { DomScreen } from '../game-screen/dom-screen.js';
import type { StackItem } from './navigator.js';
import type { SpaceContext } from './plugins.js';

/**
 * Puts the items in place of all that lies above `kept`, or of the whole stack. Each is asked about
 * first: a refusal changes nothing, and a redirect ends the stack at its screen.
 */
export async function setStackAbove(
  { navigator }: SpaceContext,
  kept: DomScreen | undefined,
  items: StackItem[],
  animate: boolean,
): Promise<boolean> {
  const { stack } = navigator;
  const admit = ([next, ...rest]: StackItem[], admitted: StackItem[]): Promise<boolean> => {
    if (next) {
      return navigator.admit(next, (item) =>
        item.screen === next.screen
          ? admit(rest, [...admitted, item])
          : change(endingAt(item, admitted)),
      );
    }
    return change(admitted);
  };
  const change = async (admitted: StackItem[]) => {
    if (kept && !navigator.screens.includes(kept)) return false;
    if (!admitted.length) return stack.popTo(kept!, { animate });
    return replaceAbove(
      stack,
      kept,
      () => admitted.map((item) => navigator.prepare(item)),
      animate,
    );
  };
  return admit(items, []);
}

/** A redirect may lead to a screen that is among the earlier items. */
function endingAt(last: StackItem, earlier: StackItem[]): StackItem[] {
  const index = earlier.findIndex(({ screen }) => screen === last.screen);
  return [...earlier.slice(0, index < 0 ? undefined : index), last];
}
