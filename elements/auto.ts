// The lean entry, with an autoloader that fetches each feature when the page uses it.
import './entries/autoloader.js';
// The compositor comes late, and must know of the listeners that a scroller has by then.
import './features/compositor/scroll-listeners.js';
// A first screen needs these before it shows.
import './features/overflow/index.js';
import './features/react-focus/index.js';

// No page can be seen to have a guard, and a guard must never be skipped.
export { ScreenOpenEvent } from './features/entry-guards/index.js';
// A load fails when the network does, which is no time to fetch the code that tells of it.
export { ScreenErrorEvent } from './features/load-errors/index.js';
export * from './lean.js';
