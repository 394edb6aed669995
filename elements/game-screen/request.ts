import type { Dir } from '../../src/screens/dir.js';
import type { Resolvers } from '../../src/signals/promises.js';

export type Params = Readonly<Record<string, string>>;

/** What `ask` waits for. */
export interface Question {
  /** It resolves when the screen is disposed of. */
  closed: Resolvers<void>;
  answer?: unknown;
}

/** What a call that adds a screen asks for. */
export interface AddRequest {
  params: Params;
  /** Whether the params came from `setParams` or a URL. Only then are a bottom screen's in one. */
  hasUrlParams?: boolean;
  dir: Dir;
  /** Puts an unattached screen in the page. It is then removed again on dispose. */
  attach?(): void;
  question?: Question;
  /** Closes the screen with an answer. */
  answer?(value: unknown): Promise<boolean>;
  /** Whether the space allows back swipes. It is asked if the screen has no setting of its own. */
  swipeable?(): boolean;
  /** Whether the space lets a finger bring this screen back once it is closed. */
  mayReturn?(): boolean;
  /** Tells the space that the screen takes input now. Returns whether it takes the focus too. */
  onActive?(): boolean;
}
