import {
  type RefObject,
  useCallback,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { inside } from '../inside.js';
import { bundleElementFor, followBundle, messagesOf, waitForBundle } from '../messages.js';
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
  const parent = from ? undefined : (stay ?? inside('Space', 'useMessages()', space));
  const [found, setFound] = useState<{ element?: Element | null }>({});
  const start = (parent ?? found).element;
  const element = useMemo(() => start && bundleElementFor(start), [start]);

  useLayoutEffect(() => {
    const mounted = from ? from.current : stay?.element;
    if (mounted) waitForBundle(stay?.rendering, bundleElementFor(mounted));
    // Neither a ref nor a space has its element during the first render.
    if (from || !start) setFound({ element: mounted });
  }, [from, stay]);

  const subscribe = useCallback(
    (listener: () => void) => (element ? followBundle(element, listener) : () => {}),
    [element],
  );
  const read = () => element?.bundle;
  const bundle = useSyncExternalStore(subscribe, read, read);
  return useMemo(() => messagesOf(bundle), [bundle]);
}
