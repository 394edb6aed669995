import { hasLeavingQuestion } from './key-target.js';
import { spacesInFocus } from './keys.js';

/** Acts on a gamepad's press, once the page has acted on any question that was just answered. */
export function afterAnswers(press: () => void): void {
  const asking = spacesInFocus().filter(hasLeavingQuestion);
  if (!asking.length) return press();
  for (const space of asking) space.finishTransition();
  // The page cannot go on from its `ask` within an event that a script sends.
  setTimeout(press);
}
