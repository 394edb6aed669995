import {
  type RefObject,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { inside } from '../inside.js';
import { bundleElementFor, followBundle, messagesOf } from '../messages.js';
import { standInFor } from '../stand-in.js';
import type { Messages, ScreenSpaceElement, ScreenState } from '../types.js';
import { SpaceContext, StayContext } from './contexts.js';

/** The nearest `Space`'s element. The component renders again when its stack changes. */
export function useSpace(): ScreenSpaceElement {
  const link = inside('Space', 'useSpace()', useContext(SpaceContext));
  useSyncExternalStore(link.stack.subscribe, link.stack.get);
  // Only a component outside the screens can be rendered before the element is made.
  return link.element ?? standInFor(link);
}

/** The stay that the component is rendered for. The component renders again when that changes. */
export function useScreen(): ScreenState {
  const { state } = inside('Screen', 'useScreen()', useContext(StayContext));
  return useSyncExternalStore(state.subscribe, state.get);
}

/**
 * The messages of the `<message-bundle>` around the component's screen, or else its space. The
 * component renders again when they arrive, and when the language changes.
 * @param from A ref to an element of the component's, from which to look for the bundle instead.
 */
export function useMessages(from?: RefObject<Element | null>): Messages {
  const stay = useContext(StayContext);
  const space = useContext(SpaceContext);
  const ref = from ?? { current: stay?.element ?? inside('Space', 'useMessages()', space).element };
  const [bundle, setBundle] = useState(() => ref.current && bundleElementFor(ref.current).bundle);
  // A child's effect runs before React has given its parent's element to the parent.
  const [isMounted, setIsMounted] = useState(false);
  useLayoutEffect(() => {
    if (!ref.current) return setIsMounted(true);
    const element = bundleElementFor(ref.current);
    const read = () => setBundle(element.bundle);
    read();
    return followBundle(element, stay?.rendering, read);
  }, [from, stay, isMounted]);
  return useMemo(() => messagesOf(bundle ?? undefined), [bundle]);
}
