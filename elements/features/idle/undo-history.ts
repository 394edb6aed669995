// A page has one history of edits, which no call empties, and which outlasts a change of a field's
// value. Undo or Redo would type the last visitor's text again.
import { elementsInPath, listen } from '../../dom/listen.js';
import { focusedElement, subtreeOf } from '../../dom/tree.js';
import { IS_SIMULATED } from '../../dom/workarounds/simulated-dom.js';
import { dropEditHistory } from '../../dom/workarounds/webkit.js';

/** Chromium keeps this many steps. */
const MAX_UNDO_STEPS = 1000;
const MUTED_EVENTS = ['beforeinput', 'input', 'change', 'focus', 'focusin', 'blur', 'focusout'];

/**
 * Undoes every edit, back to the first that was made outside the space. The fields may hold any
 * text afterwards.
 */
export function useUpUndo(space: Element): void {
  if (!mayHave('undo', space)) return;
  let isOutside = false;
  const onEvent = (event: Event, pad: Element) => {
    const path = elementsInPath(event);
    isOutside ||= event.type === 'input' && !path.includes(space) && !path.includes(pad);
  };
  const undoAll = () => {
    for (let step = 0; step < MAX_UNDO_STEPS && !isOutside; step++) {
      if (!document.queryCommandEnabled('undo')) break;
      document.execCommand('undo');
    }
    if (isOutside) document.execCommand('redo');
  };
  fromScratchPad(undoAll, onEvent);
}

/** Empties the redo history by making a new edit. No modal dialog may be open. */
export function dropRedo(space: Element): void {
  dropEditHistory();
  if (!mayHave('redo', space)) return;
  fromScratchPad((pad) => {
    if (focusedElement() === pad) document.execCommand('insertText', false, '-');
  });
}

/** Firefox keeps the history of rich text apart, and tells of it only while such text has focus. */
function mayHave(command: 'undo' | 'redo', space: Element): boolean {
  if (IS_SIMULATED) return false;
  const isRichText = (element: Element) => element.hasAttribute('contenteditable');
  return document.queryCommandEnabled(command) || subtreeOf(space).some(isRichText);
}

/** Runs `edit` with the focus in a temporary editable element, unheard by the page's listeners. */
function fromScratchPad(
  edit: (pad: Element) => void,
  onEvent?: (event: Event, pad: Element) => void,
): void {
  const focused = focusedElement();
  const pad = document.createElement('div');
  const mute = (event: Event) => {
    event.stopImmediatePropagation();
    onEvent?.(event, pad);
  };
  const listeners = Object.fromEntries(MUTED_EVENTS.map((type) => [type, mute]));
  const unlisten = listen(window, listeners, { capture: true });
  pad.contentEditable = 'true';
  pad.inputMode = 'none';
  pad.style.position = 'fixed';
  document.body.appendChild(pad).focus({ preventScroll: true });
  edit(pad);
  pad.remove();
  if (focused) focused.focus({ preventScroll: true });
  else focusedElement()?.blur();
  unlisten();
}
