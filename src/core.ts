export { type AnimationValue, Flicker } from './flick/flicker.js';
export type { FlickerOptions } from './flick/settings.js';
export type { PointerSample } from './flick/velocity.js';
export type { Clock, FrameParticipant } from './frame/frame-loop.js';
export { FrameManager, type ManagedRoot } from './frame/frame-manager.js';
export type {
  FlightOptions,
  MediaOverlay,
  OverlaySurface,
  Place,
  Sprite,
} from './frame/media-overlay.js';
export { ManualTimer, type MediaTimer } from './frame/timers.js';
export { TrailingAverage } from './frame/trailing-average.js';
export * from './math/index.js';
export type { AutoCloseable, Closeable } from './signals/closeable.js';
export { Signal, type SignalView } from './signals/signal.js';
export { Value, type ValueView } from './signals/value.js';
export type { Size } from './screens/base-screen.js';
export type { DirOptions, Pose } from './screens/dir.js';
export { Dir } from './screens/public-dir.js';
export { ScreenSpace, type ScreenSpaceOptions } from './screens/screen-space.js';
export { type Layer, Screen, UIScreen } from './screens/screen.js';
export type { TransitionOptions } from './screens/stack.js';
export type { Swipe } from './screens/swipe.js';
