// The one function that the binding takes from React DOM, which ships no types.
declare module 'react-dom' {
  import type { ReactNode, ReactPortal } from 'react';

  export function createPortal(children: ReactNode, container: Element, key?: number): ReactPortal;
}
