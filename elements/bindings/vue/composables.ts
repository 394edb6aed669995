import { computed, inject, onMounted, onScopeDispose, type Ref, shallowRef } from 'vue';
import { inside } from '../inside.js';
import { bundleElementFor, followBundle, messagesOf, waitForBundle } from '../messages.js';
import { standInFor } from '../stand-in.js';
import type { Messages, ScreenSpaceElement, ScreenState } from '../types.js';
import { SPACE, STAY } from './keys.js';
import { useStore } from './use-store.js';

/** An object in which these members are refs, so that it can be destructured. */
type WithRefs<T, Changing extends keyof T> = Omit<T, Changing> & {
  readonly [Name in Changing]: Readonly<Ref<T[Name]>>;
};

export type ScreenRefs = WithRefs<ScreenState, 'params' | 'focused' | 'playing'>;

export type MessageRefs = WithRefs<Messages, 'bundle'>;

/** A proxy for the nearest `Space`'s element, whose properties are reactive to its stack. */
export function useSpace(): ScreenSpaceElement {
  const link = inside('Space', 'useSpace()', inject(SPACE, null));
  const stack = useStore(link.stack);
  return standInFor(link, () => stack.value);
}

/** The stay that the component is rendered for. */
export function useScreen(): ScreenRefs {
  const state = useStore(inside('Screen', 'useScreen()', inject(STAY, null)).state);
  return {
    ...state.value,
    params: computed(() => state.value.params),
    focused: computed(() => state.value.focused),
    playing: computed(() => state.value.playing),
  };
}

/**
 * The messages of the `<message-bundle>` around the component's screen, or else its space. What
 * calls `t` runs again when they arrive, and when the language changes.
 * @param from A ref to an element of the component's, from which to look for the bundle instead.
 */
export function useMessages(from?: Readonly<Ref<Element | null | undefined>>): MessageRefs {
  const stay = inject(STAY, null);
  const space = from ? null : inside('Space', 'useMessages()', inject(SPACE, null));
  const bundle = shallowRef<Messages['bundle']>();
  let unfollow: (() => void) | undefined;
  const follow = (start: Element | null | undefined) => {
    if (!start) return;
    const element = bundleElementFor(start);
    const read = () => {
      bundle.value = element.bundle;
    };
    read();
    waitForBundle(stay?.rendering, element);
    unfollow = followBundle(element, read);
  };
  if (stay && !from) follow(stay.element);
  else onMounted(() => follow(from ? from.value : space!.element));
  onScopeDispose(() => unfollow?.());
  return { bundle, t: (key, ...args) => messagesOf(bundle.value).t(key, ...args) };
}
