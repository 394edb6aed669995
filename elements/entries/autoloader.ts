// Has the tags fetch a missing feature and wait for it, where they would otherwise warn.
import { autoloader } from '../dom/features.js';
import { screenFeatures } from '../game-screen/plugins.js';
import { spaces } from '../screen-space/keys.js';
import { spaceFeatures } from '../screen-space/plugins.js';
import type { ScreenSpaceElement } from '../screen-space/screen-space.js';
import { load } from './auto/loads.js';
import { Waits } from './auto/waits.js';
import { request, watchPage } from './auto/watch.js';

const name = 'autoloader';

/** For each space with a call that waits for its feature, a promise that the call has been made. */
const heldCalls = new WeakMap<Element, Promise<void>>();

autoloader.load = request;
autoloader.loadForCall = (feature, space) => {
  const loaded = load(feature);
  const made = loaded.then(async () => {
    // The caller goes on first, since its call may decide what the space starts with.
    await new Promise((resolve) => setTimeout(resolve));
    if (heldCalls.get(space) === made) heldCalls.delete(space);
    spaces.get(space)?.start();
  });
  heldCalls.set(space, made);
  return loaded;
};
autoloader.whenReady = (space) => new Waits().beforeStart(space as ScreenSpaceElement);

screenFeatures.add({
  name,
  plugInto({ host }) {
    const waits = new Waits();
    return { loading: () => waits.beforeWake(host) };
  },
});

spaceFeatures.add({
  name,
  plugInto({ host }) {
    const waits = new Waits();
    const beforeSettling = () => heldCalls.get(host) ?? waits.beforeSettling(host);
    return {
      canStart: () => !heldCalls.has(host),
      pending: (waiter) => (waiter === 'settled' ? beforeSettling() : undefined),
    };
  },
});

// The tags of a copy of the library that loaded earlier could not use this copy's features.
if (globalThis.document && !customElements.get('screen-space')) queueMicrotask(watchPage);
