import { noteOffsets } from './offsets.js';
import { listen } from '../../dom/listen.js';
import { subtreeOf } from '../../dom/tree.js';

/**
 * On paper, lists are laid out whole and so lose their offsets. This gives them back, until the
 * result is called.
 */
export function keepOffsetsThroughPrinting(space: Element): () => void {
  const beforeprint = () => {
    const notes = noteOffsets(subtreeOf(space));
    const afterprint = () => notes.forEach((note, box) => note(box, 'woken'));
    listen(window, { afterprint }, { once: true });
  };
  return listen(window, { beforeprint });
}
