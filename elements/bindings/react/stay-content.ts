// Renders a screen's content for one stay, and tells when that is committed or has failed.
import {
  Component,
  createElement,
  type ReactNode,
  Suspense,
  useDeferredValue,
  useLayoutEffect,
  useState,
} from 'react';
import type { Rendering, Stay } from '../stay.js';
import { StayContext } from './contexts.js';

interface ContentProps {
  rendering: Rendering;
  children?: ReactNode;
}

export function StayContent({
  stay,
  rendering,
  children,
}: ContentProps & { stay: Stay }): ReactNode {
  // React keeps a fallback for at least 300 ms, however soon the content is ready. So content that
  // suspends is rendered again as a deferred update, for which no fallback shows.
  const [hasSuspended, setHasSuspended] = useState(false);
  const isRenderedAgain = useDeferredValue(hasSuspended);
  const onFallback = () => {
    if (rendering.status === 'pending') setHasSuspended(true);
  };
  const content =
    hasSuspended === isRenderedAgain && createElement(Committed, { rendering }, children);
  const fallback = createElement(Fallback, { onShown: onFallback });
  return createElement(
    StayContext,
    { value: stay },
    createElement(LoadBoundary, { rendering }, createElement(Suspense, { fallback }, content)),
  );
}

function Committed({ rendering, children }: ContentProps): ReactNode {
  useLayoutEffect(() => rendering.commit(), [rendering]);
  return children;
}

function Fallback({ onShown }: { onShown(): void }): ReactNode {
  useLayoutEffect(onShown, []);
  return null;
}

interface Caught {
  failure?: { error: unknown };
}

/** Takes an error from before the content's first commit. A later one is the app's. */
class LoadBoundary extends Component<ContentProps, Caught> {
  override state: Caught = {};

  static getDerivedStateFromError(error: unknown): Caught {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown): void {
    this.props.rendering.fail(error);
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    if (this.props.rendering.status === 'committed') throw failure.error;
    return null;
  }
}
