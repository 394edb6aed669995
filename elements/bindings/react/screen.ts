import {
  createElement,
  type ReactNode,
  useContext,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { createPortal } from 'react-dom';
import { inside } from '../inside.js';
import { type Content, ScreenLink } from '../screen-link.js';
import type { GameScreenElement } from '../types.js';
import { SpaceContext } from './contexts.js';
import { StayContent } from './stay-content.js';
import { splitProps, type TagProps } from './tag-props.js';

export type ScreenProps = TagProps<GameScreenElement>;

/** A `<game-screen>`, whose children are rendered once for each of its stays in the stack. */
export function Screen({ children, ref, ...props }: ScreenProps): ReactNode {
  const space = inside('Space', '<Screen>', useContext(SpaceContext));
  const [link] = useState(() => new ScreenLink(space));
  const element = useRef<GameScreenElement>(null);
  // React renders a store's change in a microtask, so a screen's content costs it no frame.
  const contents = useSyncExternalStore(link.contents.subscribe, link.contents.get);
  const { written, handlers } = splitProps(props);
  useLayoutEffect(() => {
    const names = Object.keys(written).filter((name) => !name.startsWith('on'));
    link.update(element.current!, names, handlers);
  });
  // Unlike other effects, this kind ends only with the component, and not when that is hidden.
  useInsertionEffect(() => () => link.close(), [link]);
  useImperativeHandle(ref, () => element.current!, []);

  const render = ({ stay, rendering, isInCopy }: Content) => {
    const { key } = rendering;
    const content = createElement(StayContent, { key, stay, rendering }, children);
    return isInCopy ? createPortal(content, stay.element, key) : content;
  };
  return createElement('game-screen', { ...written, ref: element }, contents.map(render));
}
