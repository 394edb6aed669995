import {
  createElement,
  type ReactNode,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { eventFor } from '../props.js';
import { SpaceLink } from '../space-link.js';
import type { ScreenSpaceElement } from '../types.js';
import { SpaceContext } from './contexts.js';
import { splitProps, type TagProps } from './tag-props.js';

export type SpaceProps = TagProps<ScreenSpaceElement>;

/** A `<screen-space>`, which takes that tag's attributes and handlers for its events. */
export function Space({ children, ref, ...props }: SpaceProps): ReactNode {
  const [link] = useState(() => new SpaceLink());
  const element = useRef<ScreenSpaceElement>(null);
  // A space starts as soon as it has a screen. If a server sent any, that could be before
  // hydration, and so before the guards are listening.
  const isLive = useSyncExternalStore(link.isDefined.subscribe, link.isDefined.get, () => false);
  useLayoutEffect(() => link.attach(element.current!), [link]);
  useImperativeHandle(ref, () => element.current!, []);

  const { written, handlers } = splitProps(props);
  // React adds no listener to a custom element that it hydrates, but does add any later ones.
  for (const prop in isLive ? handlers : {}) {
    const { type, options } = eventFor(prop);
    written[`on${type}${options.capture ? 'Capture' : ''}`] = handlers[prop];
  }
  return createElement(
    'screen-space',
    // The tags may have set attributes of their own before hydration.
    { ...written, ref: element, suppressHydrationWarning: true },
    isLive && createElement(SpaceContext, { value: link }, children),
  );
}
