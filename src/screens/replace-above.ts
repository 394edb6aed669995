import { lastOf, reversed } from '../arrays.js';
import type { BaseScreen } from './base-screen.js';
import type { Dir } from './dir.js';
import { exchange, stackedAbove, unstackForGood } from './edits.js';
import { Entry } from './entry.js';
import type { Stack } from './stack.js';

export interface Addition<S> {
  screen: S;
  dir: Dir;
}

/**
 * Closes every screen above `kept`, or all without one, and adds others, in one transition. If any
 * refuses to close, nothing changes.
 * @param additions Gives at least one screen, bottom first. It is called once the others have
 *   closed, so it may give one of those again.
 */
export function replaceAbove<S extends BaseScreen>(
  stack: Stack<S>,
  kept: S | undefined,
  additions: () => Addition<S>[],
  animate: boolean,
): Promise<boolean> {
  const state = stack.reconciler;
  const base = state.stack.find(({ screen }) => screen === kept);
  const closing = () => (base ? stackedAbove(state.entries, base) : reversed(state.stack));
  return state.guards.run(closing, () => {
    if (base && !base.stacked) return false;
    const closed = closing();
    const added = without(closed, additions).map(
      ({ screen, dir }) => new Entry(screen, dir, false),
    );
    // A screen cannot be in the picture twice.
    const renewed = state.entries.filter((old) => added.some((it) => it.screen === old.screen));
    const isInPlace = state.inSight.some((entry) => renewed.includes(entry));
    for (const entry of renewed) entry.drop();
    planEntrances(added, animate && !isInPlace && state.inSight.length > 0);
    const top = lastOf(added)!;
    // It is in place even while it loads, so that the screen below is not seen.
    if (isInPlace) top.jump(1);
    if (added.length === 1 && !renewed.length) {
      exchange(closed, top);
    } else {
      unstackForGood(state.entries, closed, top.animate);
      top.isFinal = true;
    }
    state.entries.push(...added);
    return stack.commitEntries([top], 'in');
  });
}

/** Runs an action as if some entries had closed. */
function without<T>(closing: Entry[], action: () => T): T {
  for (const entry of closing) entry.stacked = false;
  try {
    return action();
  } finally {
    for (const entry of closing) entry.stacked = true;
  }
}

/** Only the screens that will be in sight come in by a transition. */
function planEntrances(added: Entry[], animate: boolean): void {
  let isCovered = false;
  for (const entry of reversed(added)) {
    entry.animate = animate && !isCovered;
    entry.waitsForCover = isCovered;
    isCovered ||= !entry.screen.isOverlay();
  }
}
