// A page that uses every entry. Each expected error shows that a type is more than `any`.
import { Dir, frameManager, GameScreenElement, getRoot, Rect } from 'screen-space';
import type { MessageBundleElement } from 'screen-space/elements';
import 'screen-space/elements/flick-scroller.js';
import 'screen-space/elements/game-screen.js';
import 'screen-space/elements/message-bundle.js';
import 'screen-space/elements/message-text.js';
import 'screen-space/elements/screen-space.js';
import 'screen-space/features/history.js';
import type { ScreenSpaceElement } from 'screen-space/lean';
import type { CustomElements } from 'screen-space/jsx';
import './worker.js';

const space: ScreenSpaceElement = document.querySelector('screen-space')!;
export const done: boolean = await space.add('shop', { direction: Dir.UP, params: { id: 7 } });
// @ts-expect-error: not a direction
await space.add('shop', { direction: 'sideways' });
// @ts-expect-error: read-only
space.transiting = true;

space.addEventListener('screen-change', ({ to }) => console.log(to?.params.id));
space.current?.addEventListener('screen-wake', (event) => event.waitUntil(fetch('level.json')));
// @ts-expect-error: only waking and leaving can be held
space.current?.addEventListener('screen-focus', (event) => event.waitUntil(fetch('level.json')));

document
  .createElement('flick-scroller')
  .addEventListener('snap-change', ({ index }) => index.toFixed());
document.querySelector('#shop')?.addEventListener('screen-leave', ({ target }) => target.params.id);
document.addEventListener('flick-end', ({ target }) => target.index.toFixed(), true);
addEventListener('screen-change', ({ target }) => target.pop(), true);
// @ts-expect-error: a screen has no index
addEventListener('screen-wake', ({ target }) => target.index, true);
document.createElement('message-text').args = [3, 'Ann'];
export const messages: MessageBundleElement = document.createElement('message-bundle');

export class Level extends GameScreenElement {
  override wake(): void {
    this.closeOnSleep(this.onUpdate(({ dt }) => dt.toFixed()));
  }
}

getRoot(space, new Rect());
await frameManager
  .getMediaOverlay()
  .fly((context, { x, y }) => context.fillText('★', x, y), space, document.body);

// @ts-expect-error: not an axis
export const props: CustomElements['flick-scroller'] = { axis: 'z' };
