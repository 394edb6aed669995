// Notes of how far each box is scrolled.
import type { Vector2Like } from '../../../src/math/vector2.js';
import { listen } from '../../dom/listen.js';
import { jumpTo, ownReading } from '../../dom/scrolling.js';
import { isRendered } from '../../dom/tree.js';
import type { Note } from './note.js';

/**
 * Content is taken to be all there once its size has held for some frames: fewer if it is near its
 * old size.
 */
const NEAR_OLD_SIZE = 0.1;
const STEADY_FRAMES = { near: 2, far: 8 };

interface Reading extends Vector2Like {
  size: number;
}

type Scrolled = Pick<Element, 'scrollLeft' | 'scrollTop'>;

const sizeOf = (box: Element) => ownReading(box, 'scrollWidth') + ownReading(box, 'scrollHeight');

function read(box: Element, { scrollLeft: x, scrollTop: y }: Scrolled = box): Reading | undefined {
  return x || y ? { x, y, size: sizeOf(box) } : undefined;
}

/**
 * A box that is not rendered reads as not scrolled. This holds its offsets from when it last
 * scrolled.
 */
const lastSeen = new WeakMap<Element, Reading | undefined>();

export function watchOffsets(screen: Element): () => void {
  const note = ({ target }: Event) => {
    const box = target as Element;
    const scrollLeft = ownReading(box, 'scrollLeft');
    const scrollTop = ownReading(box, 'scrollTop');
    const reading = read(box, { scrollLeft, scrollTop });
    if (reading || isRendered(box)) lastSeen.set(box, reading);
  };
  // Once a movement is enough, where the browser tells of its end.
  const type = 'onscrollend' in screen ? 'scrollend' : 'scroll';
  return listen(screen, { [type]: note }, { capture: true, passive: true });
}

/** A note for each of these elements that is scrolled. */
export function noteOffsets(elements: Element[]): Map<Element, Note> {
  const readings = new Map<Element, Reading | undefined>();
  for (const box of elements) {
    const isUnreadable = lastSeen.has(box) && !isRendered(box);
    readings.set(box, isUnreadable ? lastSeen.get(box) : read(box));
  }

  // A list that is scrolled and hidden within one frame has had no event. The browser still has its
  // offsets, once it shows.
  const isHiddenList = (each: Element) =>
    each.getAttribute('hidden') === '' && each.firstElementChild;
  const hidden = elements.filter(isHiddenList);
  for (const each of hidden) each.removeAttribute('hidden');
  for (const box of hidden.flatMap((each) => [each, ...each.querySelectorAll('*')])) {
    readings.set(box, read(box) ?? readings.get(box));
  }
  for (const each of hidden) each.toggleAttribute('hidden');

  const notes = new Map<Element, Note>();
  for (const [box, reading] of readings) {
    if (reading) notes.set(box, noteOf(reading));
  }
  return notes;
}

/**
 * On a later frame, a box must first have stopped changing: a virtual list begins with a guess, by
 * which the offset is another row.
 */
function noteOf(wanted: Reading): Note {
  /** The box at the last try, and for how many frames it has had that size. */
  let seen: { box: Element; size: number; offset: number; frames: number } | undefined;
  return (box, moment) => {
    if (moment === 'stamped' || seen?.box !== box) seen = undefined;
    if (!isRendered(box)) return 'hidden';
    const size = sizeOf(box);
    const offset = () => box.scrollLeft + box.scrollTop;
    // Someone else has scrolled it.
    if (seen && seen.offset !== offset()) return 'done';
    const frames = seen?.size === size ? seen.frames + 1 : 0;
    const isNear = Math.abs(size / wanted.size - 1) < NEAR_OLD_SIZE;
    if (moment !== 'later' || frames >= STEADY_FRAMES[isNear ? 'near' : 'far']) jumpTo(box, wanted);
    seen = { box, size, frames, offset: offset() };
    return Math.abs(wanted.x + wanted.y - offset()) < 1 ? 'done' : 'retry';
  };
}

export function forgetOffsets(elements: Element[]): void {
  for (const box of elements) lastSeen.delete(box);
}
