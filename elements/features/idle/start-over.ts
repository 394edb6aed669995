// The reset: from whatever the last visitor has left, to the `initial` stack.
import { attempt } from '../../../src/errors.js';
import { abortDrag } from '../../dom/gestures/arbiter.js';
import { focusedElement, subtreeOf } from '../../dom/tree.js';
import { domScreenOf } from '../../game-screen/dom-screen.js';
import { toParams } from '../../game-screen/params.js';
import type { SpaceContext } from '../../screen-space/plugins.js';
import { spaceReset } from '../../screen-space/reset.js';
import type { Fields } from './fields.js';
import { applyIndexAttributes, resetScrolling } from './scrolling.js';
import { dropRedo } from './undo-history.js';

/** Every space in the page, since a nested one starts over with the one around it. */
export const spaces = new WeakMap<Element, SpaceContext>();

export function startOver(space: SpaceContext, fields: Fields): void {
  const { host } = space;
  const elements = subtreeOf(host);
  leaveFocus(elements);
  // Fields are cleared while the screens are open: a framework must hear of the change before it
  // unmounts the field, and a draft that the page saves as a screen sleeps must be blank.
  attempt(() => resetScrolling(elements));
  attempt(() => fields.clear(host));
  // A dialog gives the focus back as it closes, and an undo moves the selection.
  leaveFocus(elements);
  const selection = getSelection();
  if (selection?.containsNode(host, true)) selection.removeAllRanges();
  rebuild(elements, () => {
    for (const element of elements) forgetParams(element);
    dropRedo(host);
  });
  applyIndexAttributes(subtreeOf(host));
}

/** Blurring also closes the keyboard, and ends a composition that would put its text back. */
function leaveFocus(elements: Element[]): void {
  const focused = focusedElement();
  if (focused && elements.includes(focused)) focused.blur();
}

/** Empties each space among the elements, calls `whileEmpty`, and fills them again. */
function rebuild(elements: Element[], whileEmpty: () => void): void {
  // A space in a template has been removed with the screen around it.
  const index = elements.findIndex((element) => spaces.has(element) && element.isConnected);
  if (index < 0) return attempt(whileEmpty);
  const space = spaces.get(elements[index])!;
  abortDrag(space.host);
  space.batch(() => {
    space.stop();
    spaceReset.emit(space);
    rebuild(elements.slice(index + 1), whileEmpty);
    space.start();
  });
}

/** A closed screen still has the params of its last stay. */
function forgetParams(element: Element): void {
  const screen = domScreenOf(element);
  if (!screen || screen.stackEntry) return;
  screen.nextRequest = { params: toParams(), dir: screen.request.dir };
  screen.request = screen.nextRequest;
}
