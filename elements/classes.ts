// Every element class, unregistered.
import './entries/scroller-features.js';
import './entries/space-features.js';

export { frameManager, getRoot } from './dom/frames/frame-manager.js';
export * from './entries/main-classes.js';
export { ScreenExitEvent } from './features/controls/exit-event.js';
export { ScreenOpenEvent } from './features/entry-guards/open-event.js';
export { PlayEvent } from './features/gameplay/play-event.js';
export { ScreenIdleEvent } from './features/idle/events.js';
export { ScreenErrorEvent } from './features/load-errors/error-event.js';
export { FlickRefreshEvent } from './features/refresh/events.js';
export { SheetChangeEvent } from './features/sheet/events.js';
export { BundleChangeEvent, BundleErrorEvent } from './message-bundle/events.js';
export { MessageBundleElement } from './message-bundle/message-bundle.js';
export { MessageTextElement } from './message-text/message-text.js';
export { TabChangeEvent } from './screen-tabs/events.js';
export { ScreenTabsElement } from './screen-tabs/screen-tabs.js';
