// What the autoloader can fetch: each feature, `<screen-tabs>` and the message tags.
import { CAN_FLY } from '../../features/compositor/engines.js';

/**
 * What waits for a chunk: the screen that uses it, any screen on top of a first one, or nothing.
 * The last two kinds are fetched after the first paint.
 */
export type Urgency = 'screen' | 'navigation' | 'nothing';

export interface Chunk {
  load(): Promise<unknown>;
  /** A selector for the elements that use it, besides those in the tags' `uses` tables. */
  usedBy?: string;
  /** Whether this browser has any use for it. Default: true. */
  applies?: boolean;
  /** Default: `screen`. */
  readonly awaitedBy?: Urgency;
}

/** Whether the URL or its history entry may name another stack than the first. */
export function mayBeDeepLink(): boolean {
  return !!(location.hash || history.state || document.querySelector('screen-space[base]'));
}

export const CHUNKS: Record<string, Chunk> = {
  busy: {
    load: () => import('../../features/busy/index.js'),
    usedBy: 'screen-space',
    awaitedBy: 'nothing',
  },
  'close-watcher': {
    load: () => import('../../features/close-watcher/index.js'),
    usedBy: 'screen-space',
    applies: 'CloseWatcher' in globalThis,
    awaitedBy: 'navigation',
  },
  compositor: {
    load: () => import('../../features/compositor/index.js'),
    usedBy: 'flick-scroller',
    applies: CAN_FLY,
    awaitedBy: 'nothing',
  },
  controls: { load: () => import('../../features/controls/index.js') },
  dots: { load: () => import('../../features/dots/index.js') },
  gameplay: { load: () => import('../../features/gameplay/index.js') },
  history: {
    load: () => import('../../features/history/index.js'),
    get awaitedBy() {
      return mayBeDeepLink() ? 'screen' : 'navigation';
    },
  },
  'hurried-input': {
    load: () => import('../../features/hurried-input/index.js'),
    usedBy: 'screen-space',
    awaitedBy: 'navigation',
  },
  idle: { load: () => import('../../features/idle/index.js') },
  'ios-touch': {
    load: () => import('../../features/ios-touch/index.js'),
    awaitedBy: 'navigation',
  },
  keyboard: {
    load: () => import('../../features/keyboard/index.js'),
    usedBy: 'input, textarea, [contenteditable]',
    awaitedBy: 'nothing',
  },
  'light-dismiss': { load: () => import('../../features/light-dismiss/index.js') },
  loop: { load: () => import('../../features/loop/index.js') },
  memory: {
    load: () => import('../../features/memory/index.js'),
    usedBy: 'screen-space',
    awaitedBy: 'navigation',
  },
  messages: {
    load: () => import('../../message-text/define.js'),
    usedBy: 'message-bundle, message-text',
  },
  nesting: { load: () => import('../../features/nesting/index.js') },
  'other-scrolls': {
    load: () => import('../../features/other-scrolls/index.js'),
    usedBy: 'flick-scroller',
    awaitedBy: 'nothing',
  },
  'page-title': { load: () => import('../../features/page-title/index.js') },
  params: { load: () => import('../../features/params/index.js') },
  paths: { load: () => import('../../features/paths/index.js') },
  'pending-index': {
    load: () => import('../../features/pending-index/index.js'),
    awaitedBy: 'nothing',
  },
  refresh: { load: () => import('../../features/refresh/index.js') },
  'screen-tabs': { load: () => import('../screen-tabs.js'), usedBy: 'screen-tabs' },
  'scroll-keys': {
    load: () => import('../../features/scroll-keys/index.js'),
    usedBy: 'screen-space',
    awaitedBy: 'nothing',
  },
  scrollend: {
    load: () => import('../../features/scrollend/index.js'),
    usedBy: 'flick-scroller',
    applies: 'onscrollend' in globalThis,
    awaitedBy: 'nothing',
  },
  'scroll-polling': {
    load: () => import('../../features/scroll-polling/index.js'),
    usedBy: '[native-touch]',
    awaitedBy: 'nothing',
  },
  'set-stack': { load: () => import('../../features/set-stack/index.js') },
  'shared-elements': {
    load: () => import('../../features/shared-elements/index.js'),
    awaitedBy: 'navigation',
  },
  sheet: { load: () => import('../../features/sheet/index.js') },
  src: { load: () => import('../../features/src/index.js') },
  stage: { load: () => import('../../features/stage/index.js') },
};

export function urgencyOf(name: string): Urgency {
  return CHUNKS[name].awaitedBy ?? 'screen';
}
