import type { SpaceContext } from '../../screen-space/plugins.js';

/** Whether the keys are a game's, given the spaces around the focus. */
export function isPlaying(spaces: SpaceContext[]): boolean {
  return spaces.some(({ navigator: { stack } }) => stack.active()?.isGameplay());
}
