// A page has one history of edits, which no call empties, and which outlasts a change of a field's
// value. Undo or Redo would type the last visitor's text again.
import { elementsOn, listen } from '../../dom/listen.js';
import { focusedElement } from '../../dom/tree.js';
import { dropEditHistory } from '../../dom/workarounds/webkit.js';

/** As many as Chromium keeps. */
const MOST_STEPS = 1000;

/**
 * Takes back the edits, which leaves the fields with any text at all. It stops at one that was made
 * outside the space.
 */
export function useUpUndo(space: Element): void {
  let isOutside = false;
  const onEvent = (event: Event) => {
    isOutside ||= event.type === 'input' && !elementsOn(event).includes(space);
  };
  const undoAll = () => {
    for (let step = 0; step < MOST_STEPS && !isOutside; step++) {
      if (!document.queryCommandEnabled('undo')) break;
      document.execCommand('undo');
    }
    if (isOutside) document.execCommand('redo');
  };
  unheard(undoAll, onEvent);
}

/** A new edit, of any field, leaves nothing to redo. No modal dialog may be open. */
export function dropRedo(): void {
  dropEditHistory();
  if (!document.queryCommandEnabled('redo')) return;
  // Firefox has a history for each input, which a reset empties, and one for all rich text.
  const scratch = document.createElement('div');
  scratch.contentEditable = 'true';
  scratch.inputMode = 'none';
  document.body.append(scratch);
  unheard(() => {
    scratch.focus({ preventScroll: true });
    if (focusedElement() === scratch) document.execCommand('insertText', false, '-');
  });
  scratch.remove();
}

/** Edits without the page's listeners hearing of it, and leaves the focus where it was. */
function unheard(edit: () => void, onEvent?: (event: Event) => void): void {
  const focused = focusedElement();
  const mute = (event: Event) => {
    event.stopImmediatePropagation();
    onEvent?.(event);
  };
  const types = ['beforeinput', 'input', 'change', 'focus', 'focusin', 'blur', 'focusout'];
  const listeners = Object.fromEntries(types.map((type) => [type, mute]));
  const unlisten = listen(window, listeners, { capture: true });
  edit();
  if (focused) focused.focus({ preventScroll: true });
  else focusedElement()?.blur();
  unlisten();
}
