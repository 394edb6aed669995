// Where each entry is heading, and which are in sight. No hook runs here.
import { reversed } from '../arrays.js';
import type { BaseScreen } from './base-screen.js';
import type { Timing } from './driver.js';
import type { Entry } from './entry.js';

export interface StackState {
  readonly now: number;
  /** Until a stack has started, nothing is in sight. */
  readonly started: boolean;
  readonly top: Entry | undefined;
  timingOf(entry: Entry): Timing;
}

/** What the opaque screens above an entry do to it. */
interface Cover {
  /** An opaque screen fills the space at this moment. */
  hidden: boolean;
  /** An opaque screen fills the space, and rests there. */
  buried: boolean;
  /** An opaque screen is in, or on its way in. */
  coming: boolean;
}

/** Sets each entry moving toward its goal. Returns the entries in sight, bottom first. */
export function planMovement<S extends BaseScreen>(
  entries: Entry<S>[],
  state: StackState,
): Entry<S>[] {
  const inSight: Entry<S>[] = [];
  const cover: Cover = { hidden: !state.started, buried: !state.started, coming: false };
  for (const entry of reversed(entries)) {
    // The bulk of a deep stack has nothing to decide.
    if (cover.buried && isDormant(entry)) {
      // If the entry has just been put back, this answers the call that closed it.
      entry.arrive();
      continue;
    }
    entry.goal = goalOf(entry, cover, state);
    move(entry, cover, state);

    if (entry.phase === 'new') continue;
    if (!cover.buried && !entry.presence.restsAt(0)) inSight.unshift(entry);
    if (!entry.screen.isOverlay()) addToCover(cover, entry, state.now);
  }
  return inSight;
}

function isDormant({ stacked, arrived, phase, presence }: Entry): boolean {
  return stacked && arrived && phase === 'asleep' && presence.restsAt(1);
}

function goalOf(entry: Entry, cover: Cover, { now, top }: StackState): number {
  const isBeingCovered = cover.coming && !cover.hidden;
  if (!entry.stacked) {
    // A closed screen stays while the one below it loads, or while another comes in over it.
    const stays = entry.presence.kind === 'held' || top?.loading || isBeingCovered;
    return stays ? entry.goal : 0;
  }
  // A screen that came back from out of sight waits there too, so that the picture does not jump.
  const mayWait = entry.waitsForCover || entry.closedWith;
  const waitsOutside = isBeingCovered && mayWait && !entry.presence.at(now);
  return entry.starting || waitsOutside ? entry.goal : 1;
}

function move(entry: Entry, cover: Cover, state: StackState): void {
  const { presence, stacked } = entry;
  // Only what is in sight has a clock, so any other movement would never end.
  const isUnseen = cover.hidden || (entry.phase === 'new' && !stacked);
  if (presence.kind !== 'held' && (isUnseen || !entry.animate)) entry.jump(entry.goal);
  presence.seek(entry.goal, state.now, () => {
    entry.timing = state.timingOf(entry);
    return entry.timing;
  });
  if (presence.kind === 'still') entry.timing = undefined;
  if (stacked && presence.restsAt(1) && !entry.starting) entry.arrive();
}

function addToCover(cover: Cover, { presence, stacked, replaced }: Entry, now: number): void {
  cover.hidden ||= presence.at(now) === 1;
  cover.buried ||= presence.restsAt(1);
  cover.coming ||= stacked && (presence.kind !== 'held' || !!replaced);
}
