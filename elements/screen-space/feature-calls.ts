// The methods of `<screen-space>` that a feature carries out.
import type { TransitionOptions } from '../../src/screens/stack.js';
import type { AddOptions, ScreenRef } from './navigator.js';
import type { SpaceContext, SpaceHost } from './plugins.js';

/** One screen of the stack that `setStack` makes. */
export type SetStackItem = ScreenRef | ({ screen: ScreenRef } & Omit<AddOptions, 'animate'>);

export interface GoOptions {
  /** Whether the top screen, and so its history entry, gives way. */
  replace?: boolean;
}

/** For each such feature, the arguments of its method. */
export interface CallArguments {
  history: [url: string | URL, options?: GoOptions];
  'set-stack': [items: Iterable<SetStackItem>, options?: TransitionOptions];
}

/** What a call does once its space has started. */
export type Action<T> = (space: SpaceContext) => Promise<T>;

/** Each is called before the space has to start, and fills in its own name as it loads. */
export const featureCalls: {
  [Name in keyof CallArguments]?: (
    host: SpaceHost,
    ...given: CallArguments[Name]
  ) => Action<boolean>;
} = {};
